import { Client } from "@modelcontextprotocol/sdk/client/index.js";
import type { Transport } from "@modelcontextprotocol/sdk/shared/transport.js";
import {
  ErrorCode,
  isJSONRPCRequest,
  isJSONRPCResultResponse,
  type JSONRPCMessage,
  McpError,
  ResultSchema,
} from "@modelcontextprotocol/sdk/types.js";
import { CfWorkerJsonSchemaValidator } from "@modelcontextprotocol/sdk/validation/cfworker";
import { withDeadline } from "../deadline.ts";
import { mcpDeadline } from "./deadline.ts";
import { exchange, type Json, type Peer, send } from "./exchange.ts";
import { asFailure } from "./failure.ts";
import { CLIENT_INFO } from "./stateless.ts";

const NOTICE_MS = 10_000;
const GOODBYE_MS = 1000;

/**
 * Streamable HTTP for the SDK's client. The SDK's own transport cannot abort one request or cap its size,
 * opens a GET stream, follows some redirects, and leaves a call waiting when its stream breaks.
 */
class HttpTransport implements Transport {
  onmessage?: Transport["onmessage"];
  onclose?: Transport["onclose"];
  readonly #peer: Peer;
  readonly #headers: Record<string, string> = {};
  readonly #requests = new Map<unknown, AbortController>();
  #closed: Promise<void> | undefined;

  constructor(peer: Peer) {
    this.#peer = peer;
  }

  get hasSession(): boolean {
    return "mcp-session-id" in this.#headers;
  }

  async start(): Promise<void> {}

  setProtocolVersion(version: string): void {
    this.#headers["mcp-protocol-version"] = version;
  }

  async send(message: JSONRPCMessage): Promise<void> {
    if (!isJSONRPCRequest(message)) return this.#notify(message);
    const { id } = message;
    const controller = new AbortController();
    this.#requests.set(id, controller);
    try {
      const reply = { jsonrpc: "2.0", id, result: await this.#post(message, controller.signal) };
      if (!isJSONRPCResultResponse(reply)) throw new TypeError("Not a result");
      this.onmessage?.(reply);
    } catch (data) {
      // Thrown instead, it would leave the client's handler for this id behind.
      this.onmessage?.({ jsonrpc: "2.0", id, error: { code: ErrorCode.InternalError, message: "", data } });
    } finally {
      this.#requests.delete(id);
    }
  }

  close(): Promise<void> {
    this.#closed ??= this.#end();
    return this.#closed;
  }

  async #notify(message: JSONRPCMessage): Promise<void> {
    if ("method" in message && message.method === "notifications/cancelled") {
      this.#requests.get(message.params?.requestId)?.abort();
    }
    await withDeadline(this.#peer.shared.clock, mcpDeadline(NOTICE_MS), (signal) => this.#post(message, signal));
  }

  #post(message: JSONRPCMessage, signal: AbortSignal): Promise<unknown> {
    return exchange(this.#peer, message, {
      signal,
      headers: this.#headers,
      onHeaders: (headers) => {
        const id = headers.get("mcp-session-id");
        if (id) this.#headers["mcp-session-id"] ??= id;
      },
      onMessage: (incoming) => isJSONRPCRequest(incoming) && this.onmessage?.(incoming),
    });
  }

  async #end(): Promise<void> {
    for (const controller of this.#requests.values()) controller.abort();
    this.onclose?.();
    if (!this.hasSession) return;
    await withDeadline(this.#peer.shared.clock, mcpDeadline(GOODBYE_MS), async (signal) => {
      await (await send(this.#peer, { method: "DELETE", headers: this.#headers, signal })).body?.cancel();
    }).catch(() => {});
  }
}

export interface Session {
  /** Whether the server gave it an id, and so can forget it. */
  canExpire: boolean;
  request(method: string, params: Json, signal: AbortSignal): Promise<unknown>;
  close(): Promise<void>;
}

// Our own deadlines come first. This is the longest wait that a timer takes.
const timeout = 2 ** 31 - 1;

function rethrow(error: unknown): never {
  throw asFailure(error instanceof McpError ? error.data : error);
}

/** Does the handshake. Import this module lazily: the SDK is slow to load. */
export async function openSession(peer: Peer, opening: AbortSignal): Promise<Session> {
  opening.throwIfAborted();
  const transport = new HttpTransport(peer);
  const client = new Client(CLIENT_INFO, { jsonSchemaValidator: new CfWorkerJsonSchemaValidator() });
  // A handshake may not be cancelled by notification, so it is cut off.
  opening.addEventListener("abort", () => transport.close());
  await client.connect(transport, { timeout }).catch(rethrow);
  return {
    canExpire: transport.hasSession,
    request: (method, params, signal) =>
      client.request({ method, params }, ResultSchema, { signal, timeout }).catch(rethrow),
    close: () => transport.close(),
  };
}
