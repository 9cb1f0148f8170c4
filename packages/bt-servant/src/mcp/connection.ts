import { withDeadline } from "../deadline.ts";
import { mcpDeadline } from "./deadline.ts";
import { exchange, INVALID_PARAMS, type Json, type Peer } from "./exchange.ts";
import { McpFailure } from "./failure.ts";
import type { Session } from "./session.ts";
import type { Dialect } from "./state.ts";
import { statelessRequest } from "./stateless.ts";

const HANDSHAKE_MS = 10_000;

/** Whether the server turned a request away unread. It should say 404, but many that copy the SDK's example say 400. */
function forgotSession(error: unknown): boolean {
  if (!(error instanceof McpFailure) || error.refusal?.rpcCode === INVALID_PARAMS) return false;
  const status = error.refusal?.status;
  return status === 404 || (status === 400 && /session|not initialized/i.test(error.message));
}

/** Sends requests to one server in any dialect, and keeps the session where there is one. */
export class Connection {
  readonly peer: Peer;
  readonly #closing = new AbortController();
  #session: Promise<Session> | undefined;
  #lastId = 0;

  constructor(peer: Peer) {
    this.peer = peer;
  }

  /** Runs `work` until it ends, `ms` pass, `outer` aborts or the connection is closed. */
  within<T>(ms: number, outer: AbortSignal | undefined, work: (signal: AbortSignal) => Promise<T>): Promise<T> {
    const signal = AbortSignal.any(outer ? [outer, this.#closing.signal] : [this.#closing.signal]);
    return withDeadline(this.peer.shared.clock, mcpDeadline(ms, signal), work);
  }

  get isClosed(): boolean {
    return this.#closing.signal.aborted;
  }

  request(dialect: Dialect, method: string, params: Json, signal: AbortSignal, inputSchema?: Json): Promise<unknown> {
    if (dialect === "handshake") return this.#inSession(method, params, signal, true);
    const request = { id: ++this.#lastId, method, params };
    return dialect === "bare"
      ? exchange(this.peer, request, { signal })
      : statelessRequest(this.peer, request, signal, inputSchema);
  }

  async close(): Promise<void> {
    this.#closing.abort();
    await (await this.#session?.catch(() => undefined))?.close();
  }

  async #inSession(method: string, params: Json, signal: AbortSignal, mayRenew: boolean): Promise<unknown> {
    this.#session ??= this.#open();
    const current = this.#session;
    const session = await current;
    try {
      return await session.request(method, params, signal);
    } catch (error) {
      if (!session.canExpire || !forgotSession(error)) throw error;
      // The old session is dropped, not closed: its other calls must each hear for themselves that they did not run.
      if (this.#session === current) this.#session = undefined;
      if (!mayRenew) throw error;
      return this.#inSession(method, params, signal, false);
    }
  }

  /** Callers share one handshake, so it has a deadline of its own and none of their signals. */
  async #open(): Promise<Session> {
    try {
      return await this.within(HANDSHAKE_MS, undefined, async (signal) =>
        (await import("./session.ts")).openSession(this.peer, signal),
      );
    } catch (error) {
      this.#session = undefined;
      throw error;
    }
  }
}
