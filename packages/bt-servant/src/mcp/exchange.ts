import { createParser } from "eventsource-parser";
import { checkOutboundUrl } from "../http/address-guard.ts";
import type { Shared } from "../runtime.ts";
import { REDACTED } from "./api.ts";
import { excerpt, McpFailure } from "./failure.ts";
import type { McpServerState } from "./state.ts";

export type Json = Record<string, unknown>;

export const isObject = (value: unknown): value is Json =>
  typeof value === "object" && value !== null && !Array.isArray(value);

/** Where requests go, and with what. */
export interface Peer {
  shared: Pick<Shared, "fetch" | "settings" | "clock">;
  server: Pick<McpServerState, "config" | "locked">;
}

interface Outgoing {
  id?: string | number;
  method?: string;
}

interface ExchangeOptions {
  signal: AbortSignal;
  headers?: Record<string, string>;
  onHeaders?(headers: Headers): void;
  /** Gets what the server says on the stream ahead of its answer. */
  onMessage?(message: Json): void;
}

export const MAX_CATALOG_BYTES = 1_048_576;
export const INVALID_PARAMS = -32602;
// Replacing a shorter token in a result could change a word or a number of Scripture.
const SHORTEST_TOKEN_HIDDEN_IN_RESULTS = 16;

/** The only place that requests leave from. */
export async function send({ shared, server }: Peer, init: RequestInit): Promise<Response> {
  const { fetch, settings } = shared;
  const { url, authToken } = server.config;
  try {
    if (!server.locked) checkOutboundUrl(url, "The MCP server's url", settings);
  } catch (error) {
    throw new McpFailure("server", (error as Error).message);
  }
  const headers = { ...init.headers, ...(authToken && { authorization: `Bearer ${authToken}` }) };
  return fetch(url, { ...init, headers, redirect: "manual" }).catch(() => {
    throw new McpFailure("server", "The MCP server could not be reached.");
  });
}

async function* textOf(response: Response, maxBytes: number): AsyncGenerator<string> {
  const reader = response.body?.getReader();
  if (!reader) return;
  const decoder = new TextDecoder();
  let bytes = 0;
  try {
    for (;;) {
      const { done, value } = await reader.read().catch(() => {
        throw new McpFailure("server", "The MCP server's answer broke off.");
      });
      if (done) return;
      bytes += value.byteLength;
      if (bytes > maxBytes) {
        const message = `The MCP server's answer is over the limit of ${maxBytes} bytes. Ask for less.`;
        throw new McpFailure("request", message, { code: "MCP_RESPONSE_TOO_LARGE" });
      }
      yield decoder.decode(value, { stream: true });
    }
  } finally {
    reader.cancel().catch(() => {});
  }
}

/** Gives undefined for what is not JSON. A server that echoes the token does not get to pass it on. */
function parse(text: string, token = ""): unknown {
  const hide = (_key: string, value: unknown) =>
    typeof value === "string" ? value.replaceAll(token, REDACTED) : value;
  try {
    return JSON.parse(text, token.length >= SHORTEST_TOKEN_HIDDEN_IN_RESULTS ? hide : undefined);
  } catch {
    return undefined;
  }
}

/** Reads a JSON body whole, or a stream as far as the answer to `message`. */
async function readReply(peer: Peer, response: Response, message: Outgoing, options: ExchangeOptions) {
  const { authToken } = peer.server.config;
  const limit = message.method === "tools/call" ? peer.shared.settings.maxMcpResponseSizeBytes : MAX_CATALOG_BYTES;
  if (!/^text\/event-stream/i.test(response.headers.get("content-type") ?? "")) {
    let body = "";
    for await (const text of textOf(response, limit)) body += text;
    return parse(body, authToken);
  }
  let reply: Json | undefined;
  const parser = createParser({
    onEvent({ data }) {
      const incoming = parse(data, authToken);
      if (!isObject(incoming)) return;
      if ("method" in incoming) options.onMessage?.(incoming);
      else if (answers(incoming, message) || (incoming.id === null && incoming.error)) reply ??= incoming;
    },
  });
  for await (const text of textOf(response, limit)) {
    parser.feed(text);
    if (reply) break;
  }
  return reply;
}

const answers = (reply: unknown, message: Outgoing): boolean =>
  isObject(reply) && String(reply.id) === String(message.id);

/** Hides a token of any length, for the text of an error. */
export const withoutToken = (text: string, token: string | undefined): string =>
  token ? text.replaceAll(token, REDACTED) : text;

function refused(peer: Peer, { ok, status }: Response, reply: unknown, message: Outgoing): McpFailure {
  const error = isObject(reply) ? reply.error : undefined;
  const { code, message: words } = isObject(error) ? error : { code: undefined, message: error };
  const rpcCode = typeof code === "number" ? code : undefined;
  // Some servers send a tool's own error with a 400 or a 500.
  const isTools = ok || rpcCode === INVALID_PARAMS || (status === 500 && answers(reply, message));
  const what = ok ? `error ${rpcCode ?? "without a code"}` : `HTTP ${status}`;
  const why = typeof words === "string" ? `: ${excerpt(withoutToken(words, peer.server.config.authToken))}` : ".";
  const redirect = status >= 300 && status < 400 ? " Redirects are not followed." : "";
  return new McpFailure(isTools ? "request" : "server", `The MCP server answered ${what}${why}${redirect}`, {
    refusal: { status, rpcCode },
  });
}

/** Posts one JSON-RPC message. For a request, gives its result; a bare result without the envelope is accepted. */
export async function exchange(peer: Peer, message: Outgoing & Json, options: ExchangeOptions): Promise<unknown> {
  const response = await send(peer, {
    method: "POST",
    headers: { "content-type": "application/json", accept: "application/json, text/event-stream", ...options.headers },
    body: JSON.stringify({ jsonrpc: "2.0", ...message }),
    signal: options.signal,
  });
  if (!response.ok) {
    throw refused(peer, response, await readReply(peer, response, message, options).catch(() => undefined), message);
  }
  options.onHeaders?.(response.headers);
  if (message.id === undefined || message.method === undefined) return response.body?.cancel().catch(() => {});
  const reply = await readReply(peer, response, message, options);
  if (isObject(reply) && reply.error) throw refused(peer, response, reply, message);
  const result = isObject(reply) && ("result" in reply || "jsonrpc" in reply) ? reply.result : reply;
  if (result === undefined) throw new McpFailure("server", "The MCP server's answer held no JSON-RPC result.");
  return result;
}
