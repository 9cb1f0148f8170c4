/// <reference types="@cloudflare/workers-types" />
import { DurableObject } from "cloudflare:workers";
import { durableObjectAdapter } from "@bt-servant/workflows/cloudflare";
import type { SourcePassage } from "bt-servant";
import { createLibrary, type Library, type LibraryConfig } from "../fragment.ts";
import type { LibraryReader } from "../tools/provider.ts";

/**
 * A Durable Object that holds one org's library, so that an import never holds up a turn. Name each object
 * after its org, send the library's routes to `fetch`, and give the stub to `libraryTools`.
 *
 * @example
 * export class Library extends LibraryObject<Env> {
 *   constructor(ctx: DurableObjectState, env: Env) {
 *     super(ctx, env, { access: accessFor(env) });
 *   }
 * }
 */
export class LibraryObject<TEnv = unknown> extends DurableObject<TEnv> implements LibraryReader {
  readonly #library: Library;
  #imports: Promise<unknown> = Promise.resolve();

  constructor(ctx: DurableObjectState, env: TEnv, config: LibraryConfig) {
    super(ctx, env);
    this.#library = createLibrary(config, { databaseAdapter: durableObjectAdapter(ctx) });
    ctx.blockConcurrencyWhile(this.#library.migrate);
  }

  override fetch(request: Request): Promise<Response> {
    if (!new URL(request.url).pathname.endsWith("/import")) return this.#library.handler(request);
    // Two large files at once would not fit in an isolate's memory. A body that waits here is not yet read.
    const answer = this.#imports.then(() => this.#library.handler(request));
    this.#imports = answer.catch(() => undefined);
    return answer;
  }

  runTool(org: string, name: string, input: unknown): Promise<unknown> {
    return this.#library.runTool(org, name, input);
  }

  findPassage(org: string, reference: string): Promise<SourcePassage[]> {
    return this.#library.findPassage(org, reference);
  }
}
