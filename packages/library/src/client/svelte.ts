import { useFragno } from "@fragno-dev/core/svelte";
import type { ClientOptions } from "bt-servant/kit/client";
import { type LibraryHooks, libraryHooks } from "./hooks.ts";

export type { Collection, ImportedFile } from "../api.ts";

/** Svelte stores for one org's library. */
export type LibraryClient = ReturnType<typeof useFragno<LibraryHooks>>;

/**
 * Takes the options of the assistant's clients. A user token opens the look-ups, and an org key the rest.
 *
 * @example const { usePassage } = createLibraryClient({ token: fetchToken });
 */
export const createLibraryClient = (options: ClientOptions = {}): LibraryClient => useFragno(libraryHooks(options));
