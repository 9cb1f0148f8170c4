import { cutChars } from "../text/cut.ts";
import type { ToolDefinition } from "../tools/provider.ts";
import type { Connection } from "./connection.ts";
import { isObject, type Json, withoutToken } from "./exchange.ts";
import { McpFailure } from "./failure.ts";
import type { Dialect } from "./state.ts";

/** What a tool gave, and how many calls of its own it says that it made. */
export interface ToolAnswer {
  value: unknown;
  downstreamCalls?: number;
}

const MAX_ERROR_CHARS = 4000;

const textIn = (block: unknown): string | undefined =>
  isObject(block) && block.type === "text" && typeof block.text === "string" ? block.text : undefined;

/** Base64 is of no use to a script, and would crowd everything else out of the model's view. */
function withoutBinary(block: unknown): unknown {
  if (!isObject(block)) return block;
  if (block.type === "image" || block.type === "audio") return { ...block, data: "(left out)" };
  const { resource } = block;
  return isObject(resource) && "blob" in resource ? { ...block, resource: { ...resource, blob: "(left out)" } } : block;
}

function contentOf(result: unknown): unknown {
  if (!isObject(result) || !Array.isArray(result.content)) return result;
  const blocks = result.content.map(withoutBinary);
  if (blocks.some((block) => textIn(block) !== undefined)) {
    return blocks.map((block) => textIn(block) ?? JSON.stringify(block)).join("\n\n");
  }
  return JSON.stringify(result.structuredContent ?? blocks);
}

/** Calls one tool. A result marked `isError` is thrown. */
export async function callTool(
  connection: Connection,
  dialect: Dialect,
  tool: ToolDefinition,
  args: Json,
  outer?: AbortSignal,
): Promise<ToolAnswer> {
  const { shared, server } = connection.peer;
  // Short of the script's own limit, so that the script can catch the error and the breaker hears of it.
  const ms = Math.ceil((shared.settings.codeExecTimeoutMs * 5) / 6);
  const result = await connection.within(ms, outer, (signal) =>
    connection.request(dialect, "tools/call", { name: tool.name, arguments: args }, signal, tool.inputSchema),
  );
  const value = contentOf(result);
  if (isObject(result) && result.isError === true) {
    const words = withoutToken(typeof value === "string" ? value : JSON.stringify(value), server.config.authToken);
    throw new McpFailure("request", `${tool.name} failed: ${cutChars(words, MAX_ERROR_CHARS)}`);
  }
  const reported = isObject(result) && isObject(result._meta) ? result._meta.downstream_api_calls : undefined;
  return typeof reported === "number" && reported >= 0 ? { value, downstreamCalls: Math.ceil(reported) } : { value };
}
