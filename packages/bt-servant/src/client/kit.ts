// For authors of fragments that stand beside the assistant and want hooks that sign in as its own do.
import type { Endpoint } from "../http/endpoint.ts";
import { hookBuilder } from "./builder.ts";
import { type ClientOptions, createTransport } from "./transport.ts";

export type { Mutation, Query } from "./builder.ts";
export type { ClientOptions };

/**
 * Makes hooks for Fragno's `useFragno` from the type of a fragment's endpoints. `:org` is filled in, and each
 * write refreshes what is on screen.
 *
 * @example const useNotes = createHookBuilder<typeof notesApi>(options).query("list", "/orgs/:org/notes");
 */
export const createHookBuilder = <TApi extends Record<keyof TApi, Endpoint>>(options: ClientOptions) =>
  hookBuilder<TApi>(createTransport(options));
