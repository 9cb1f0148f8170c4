import {
  ClientBuilder,
  type FragnoClientHookData,
  type FragnoClientMutatorData,
  getCacheKey,
} from "@fragno-dev/core/client";
import { onMount } from "nanostores";
import type { z } from "zod";
import { type Endpoint, MOUNT_ROUTE } from "../http/endpoint.ts";
import { onReturn, retryDelay } from "./connection.ts";
import { isPassing, Refusal, type Transport } from "./transport.ts";

type Api<TApi> = Record<keyof TApi, Endpoint>;
type Reads<TApi extends Api<TApi>> = { [K in keyof TApi]: TApi[K]["method"] extends "GET" ? K : never }[keyof TApi];

/** The part of a path that the caller fills in. The client knows its own org and user. */
type OpenPath<TPath extends string> = TPath extends `/orgs/:org/users/:userId${infer TRest}`
  ? TRest extends "/tokens"
    ? "/:userId/tokens"
    : TRest
  : TPath extends `${string}/:org${infer TRest}`
    ? TRest
    : TPath;

type Schema<TEndpoint, TPart extends string> =
  TEndpoint extends Record<TPart, infer T extends z.ZodType> ? T : undefined;
type QueryName<TEndpoint> = TEndpoint extends { query: infer T } ? keyof z.output<T> & string : never;

/** Fragno's description of a hook that reads the endpoint `TName`. */
export type Query<TApi extends Api<TApi>, TName extends keyof TApi> = FragnoClientHookData<
  "GET",
  OpenPath<TApi[TName]["path"]>,
  NonNullable<Schema<TApi[TName], "response">>,
  string,
  QueryName<TApi[TName]>
>;

/** Fragno's description of a hook that writes to the endpoint `TName`. */
export type Mutation<TApi extends Api<TApi>, TName extends keyof TApi> = FragnoClientMutatorData<
  Exclude<TApi[TName]["method"], "GET">,
  OpenPath<TApi[TName]["path"]>,
  Schema<TApi[TName], "body">,
  Schema<TApi[TName], "response">,
  string,
  never
>;

/** Stands first in the path of a route that every conversation has. Its value is that conversation's `path`. */
export const CONVERSATION = "/:conversation";

const bind = (path: string) =>
  path.replace("/:org", "/{org}").replace(/^(\/orgs\/\{org\}\/users\/):userId(?!\/tokens)/, "$1{userId}");

const expand = (url: string) =>
  url.replace(/^\/%2F[^/?]*/, (link) => decodeURIComponent(link.slice(1)).slice(MOUNT_ROUTE.length));

function browsersOnly(): never {
  throw new Refusal({ code: "NO_BROWSER", message: "These hooks fetch in the browser only." }, 400);
}

/**
 * Makes hooks with Fragno's client builder from the type of an API, so that no schema reaches the bundle and the
 * compiler still holds each method and path to the server's.
 */
export function hookBuilder<TApi extends Api<TApi>>(transport: Transport) {
  async function fetcher(url: RequestInfo | URL, init?: RequestInit): Promise<Response> {
    try {
      if (url === "/session") return Response.json(await transport.session());
      return await transport.request(expand(String(url)), init);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      return Response.json({ code: error.code, message: error.message }, { status: error.status });
    }
  }

  // Fragno asks only whether a route has an output schema, and never runs it in the browser.
  const describe = (method: Endpoint["method"], path: string) =>
    ({ method, path: bind(path), outputSchema: {} as z.ZodType, handler: browsersOnly }) as const;
  const routes: ReturnType<typeof describe>[] = [];
  const fragment = { name: "bt-servant", mountRoute: "", routes };
  const builder = new ClientBuilder({ fetcherConfig: { type: "function", fetcher } }, fragment);
  const onScreen = new Set<() => void>();

  /** Reads again whatever is being shown. */
  function refresh(): void {
    for (const revalidate of onScreen) revalidate();
  }

  /** A `steady` hook is one that no write of this client can change. */
  function query<TName extends Reads<TApi>>(_name: TName, path: TApi[TName]["path"], { steady = false } = {}) {
    routes.push(describe("GET", path));
    const hook = builder.createHook(bind(path) as never, {
      onErrorRetry: ({ error, retryCount }) => (isPassing(error) ? retryDelay(retryCount) : undefined),
    });
    // Fragno keeps an answer for good, and blanks it when it is invalidated. Revalidating leaves it on screen.
    const store: typeof hook.store = (args) => {
      const made = hook.store(args);
      const revalidate = () => {
        // A read that is under way may have started before the write.
        const { promise } = made.value ?? {};
        if (promise) promise.catch(() => {}).then(() => setTimeout(made.revalidate));
        else made.revalidate();
      };
      if (typeof window === "undefined") return made;
      // React reads a store while rendering, before it listens. Fragno's would start a fetch there, and show nothing.
      made.get = () => {
        if (made.lc > 0 && made.value) return made.value;
        const key = getCacheKey("GET", bind(path), { pathParams: args?.path, queryParams: args?.query });
        const { data } =
          builder.cacheEntries[key.map((part) => (typeof part === "string" ? part : part.get())).join("")] ?? {};
        return { data: data as undefined, loading: data === undefined };
      };
      onMount(made, () => {
        queueMicrotask(made.revalidate);
        if (!steady) onScreen.add(revalidate);
        const stop = onReturn(revalidate);
        return () => {
          onScreen.delete(revalidate);
          stop();
        };
      });
      return made;
    };
    return { ...hook, store } as unknown as Query<TApi, TName>;
  }

  function mutation<TName extends Exclude<keyof TApi, Reads<TApi>>>(
    _name: TName,
    method: TApi[TName]["method"],
    path: TApi[TName]["path"],
  ) {
    routes.push(describe(method, path));
    return builder.createMutator(method as "POST", bind(path) as never, refresh) as unknown as Mutation<TApi, TName>;
  }

  return { query, mutation, refresh };
}
