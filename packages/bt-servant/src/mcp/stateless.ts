import { VERSION } from "../settings.ts";
import { exchange, isObject, type Json, type Peer } from "./exchange.ts";
import { McpFailure } from "./failure.ts";

// The SDK does not speak this revision.
const REVISION = "2026-07-28";
const HEADER_NAME = /^[\w!#$%&'*+.^`|~-]+$/;

export const CLIENT_INFO = { name: "bt-servant", version: VERSION };

function headerValue(text: string): string {
  const isPlain = /^[ -~]*$/.test(text) && text === text.trim() && !/^=\?base64\?.*\?=$/.test(text);
  return isPlain ? text : `=?base64?${Buffer.from(text).toString("base64")}?=`;
}

/** The arguments that a tool's schema asks to have repeated in headers. */
function mirrored(schema: unknown, value: unknown): [string, string][] {
  if (!isObject(schema)) return [];
  const { properties, "x-mcp-header": name } = schema;
  if (isObject(value) && isObject(properties)) {
    return Object.entries(properties).flatMap(([key, inner]) => mirrored(inner, value[key]));
  }
  const fits = ["string", "number", "boolean"].includes(typeof value);
  return fits && typeof name === "string" && HEADER_NAME.test(name)
    ? [[`mcp-param-${name}`, headerValue(String(value))]]
    : [];
}

/** One request of the revision in which each carries its own version and capabilities. */
export async function statelessRequest(
  peer: Peer,
  request: { id: number; method: string; params: Json },
  signal: AbortSignal,
  inputSchema?: Json,
): Promise<unknown> {
  const { method, params } = request;
  const headers = {
    "mcp-protocol-version": REVISION,
    "mcp-method": method,
    ...(typeof params.name === "string" && { "mcp-name": headerValue(params.name) }),
    ...Object.fromEntries(mirrored(inputSchema, params.arguments)),
  };
  const _meta = {
    "io.modelcontextprotocol/protocolVersion": REVISION,
    "io.modelcontextprotocol/clientInfo": CLIENT_INFO,
    "io.modelcontextprotocol/clientCapabilities": {},
  };
  const result = await exchange(peer, { ...request, params: { ...params, _meta } }, { signal, headers });
  if (isObject(result) && (result.resultType ?? "complete") !== "complete") {
    throw new McpFailure("request", "The tool asked for further input, which this assistant cannot give.");
  }
  return result;
}
