import type { FragnoPublicClientConfig } from "@fragno-dev/core/client";
import type { z } from "zod";
import type { sessionApi } from "../auth/api.ts";
import { MOUNT_ROUTE } from "../http/endpoint.ts";

const SESSION_TIMEOUT_MS = 30_000;

/** Where the server is, and who is calling. `baseUrl`, `mountRoute` and `fetcherConfig` are Fragno's own. */
export interface ClientOptions extends FragnoPublicClientConfig {
  /**
   * A bearer token, or a function that gets one. The function is called at first, and again whenever the server
   * refuses the last token. Leave it out if the host's own login travels in a cookie.
   */
  token?: string | (() => string | Promise<string>);
  /** By default, the org of the token. */
  org?: string;
}

/** Who the caller is, and what the server can do. */
export type Session = z.output<typeof sessionApi.whoAmI.response>;

/** A request that the server refused, or that could not be made as it stands. */
export class Refusal extends Error {
  readonly code: string;
  readonly status: number;

  constructor({ code, message }: { code: string; message: string }, status: number) {
    super(message);
    this.code = code;
    this.status = status;
  }
}

/** Whether trying again later may help. */
export const isPassing = (error: unknown): boolean => {
  const { status = 500 } = error as { status?: number };
  return status >= 500 || status === 408;
};

/** Remembers a promise until it rejects, or until it is forgotten. */
function remembered<T>(get: () => T | Promise<T>) {
  let kept: Promise<T> | undefined;
  const forget = (promise: Promise<T>) => {
    if (kept === promise) kept = undefined;
  };
  const read = () => {
    if (!kept) {
      const promise = Promise.resolve().then(get);
      promise.catch(() => forget(promise));
      kept = promise;
    }
    return kept;
  };
  return { read, forget };
}

async function refusalOf(response: Response): Promise<Refusal> {
  const body = (await response.json().catch(() => undefined)) as { code: string; message: string } | undefined;
  // A proxy on the way answers with a page of its own.
  const fallback = { code: "HTTP_ERROR", message: `The server answered with status ${response.status}.` };
  return new Refusal(typeof body?.code === "string" ? body : fallback, response.status);
}

export function createTransport(options: ClientOptions & { userId?: string }) {
  const { baseUrl = "", mountRoute = MOUNT_ROUTE, fetcherConfig, token } = options;
  const root = (baseUrl.replace(/\/$/, "") + mountRoute).replace(/\/$/, "");
  const send: typeof fetch = fetcherConfig?.type === "function" ? fetcherConfig.fetcher : (...args) => fetch(...args);
  const defaults = fetcherConfig?.type === "options" ? fetcherConfig.options : {};
  const tokens = remembered(() => (typeof token === "function" ? token() : token));

  /** Resolves with a success only. `{org}` and `{userId}` in `path` stand for the caller's own. */
  async function request(path: string, init: RequestInit = {}, mayRenew = true): Promise<Response> {
    const org = path.includes("{org}") ? encodeURIComponent(await ownOrg()) : "";
    const userId = path.includes("{userId}") ? encodeURIComponent(await ownUserId()) : "";
    const used = tokens.read();
    const bearer = await used;
    const headers = new Headers(defaults.headers);
    for (const [name, value] of new Headers(init.headers)) headers.set(name, value);
    if (bearer) headers.set("authorization", `Bearer ${bearer}`);
    if (init.body) headers.set("content-type", "application/json");
    const url = root + path.replace("{org}", org).replace("{userId}", userId);
    const response = await send(url, { ...defaults, ...init, headers });
    if (response.ok) return response;
    const refusal = await refusalOf(response);
    if (response.status !== 401 || typeof token !== "function" || !mayRenew) throw refusal;
    tokens.forget(used);
    return request(path, init, false);
  }

  const session = remembered<Session>(async () =>
    (await request("/session", { signal: AbortSignal.timeout(SESSION_TIMEOUT_MS) })).json(),
  ).read;

  const ownOrg = async () => options.org ?? (await session()).org;

  async function ownUserId(): Promise<string> {
    const userId = options.userId ?? (await session()).user_id;
    if (userId !== undefined) return userId;
    throw new Refusal({ code: "VALIDATION_ERROR", message: "userId: is required, as this token names no user" }, 400);
  }

  return { root, request, session, ownOrg, ownUserId };
}

export type Transport = ReturnType<typeof createTransport>;
