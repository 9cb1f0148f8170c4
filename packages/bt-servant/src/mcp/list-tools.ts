import { z } from "zod";
import { cleanText, oneLine } from "../text/clean.ts";
import { byteLength } from "../text/cut.ts";
import type { ToolDefinition } from "../tools/provider.ts";
import type { Connection } from "./connection.ts";
import { MAX_CATALOG_BYTES } from "./exchange.ts";
import { asFailure, McpFailure } from "./failure.ts";
import type { Catalog, Dialect, McpServer } from "./state.ts";

const DISCOVERY_MS = 10_000;
const MAX_PAGES = 100;

const pageSchema = z.object({ tools: z.array(z.unknown()), nextCursor: z.string().nullish() });

const toolSchema = z.object({
  name: z
    .string()
    .min(1)
    .max(256)
    .refine((name) => name === oneLine(name)),
  description: z.string().transform(cleanText).catch(""),
  inputSchema: z.record(z.string(), z.unknown()).catch({ type: "object" }),
});

async function listIn(connection: Connection, dialect: Dialect, signal: AbortSignal): Promise<ToolDefinition[]> {
  const tools = new Map<string, ToolDefinition>();
  let cursor: string | null | undefined;
  let followedEmpty = false;
  let bytes = 0;
  for (let pages = 0; pages < MAX_PAGES; pages++) {
    const answer = await connection.request(dialect, "tools/list", cursor == null ? {} : { cursor }, signal);
    const page = pageSchema.safeParse(answer).data;
    if (!page) throw new McpFailure("server", "The MCP server's answer to tools/list held no list of tools.");
    for (const entry of page.tools) {
      // One malformed tool should not cost the others.
      const tool = toolSchema.safeParse(entry).data;
      if (!tool || tools.has(tool.name)) continue;
      tools.set(tool.name, tool);
      bytes += byteLength(JSON.stringify(tool));
    }
    if (bytes > MAX_CATALOG_BYTES) {
      throw new McpFailure("server", `The MCP server's list of tools is over ${MAX_CATALOG_BYTES} bytes.`);
    }
    // Even an empty cursor is followed. Some servers mean it as the end, and give a page that was seen before.
    const isLast = page.nextCursor == null || (page.nextCursor === "" && followedEmpty);
    followedEmpty ||= page.nextCursor === "";
    if (isLast) return [...tools.values()].sort((a, b) => (a.name < b.name ? -1 : 1));
    cursor = page.nextCursor;
  }
  throw new McpFailure("server", `The MCP server's list of tools did not end within ${MAX_PAGES} pages.`);
}

/** Bare posts come first: they need no handshake, now or in any later conversation. */
function dialectsOf({ transport }: McpServer): Dialect[] {
  if (transport === "json-rpc") return ["bare"];
  return transport ? ["handshake", "stateless"] : ["bare", "handshake", "stateless"];
}

/** Whether the server is there, but objects to the way that it was asked. */
const wantsAnotherDialect = ({ refusal }: McpFailure): boolean =>
  refusal !== undefined && (refusal.status === 200 || [400, 404, 405, 406, 415, 422].includes(refusal.status));

/** Asks a server for all its tools, in the dialect that worked last time or else in the first that does. */
export function listTools(connection: Connection, remembered: Dialect | undefined): Promise<Catalog> {
  const dialects = new Set([...(remembered ? [remembered] : []), ...dialectsOf(connection.peer.server.config)]);
  return connection.within(DISCOVERY_MS, undefined, async (signal) => {
    const reasons = new Set<string>();
    for (const dialect of dialects) {
      try {
        return { dialect, tools: await listIn(connection, dialect, signal) };
      } catch (error) {
        const failure = asFailure(error);
        if (!wantsAnotherDialect(failure)) throw failure;
        reasons.add(failure.message);
      }
    }
    throw new McpFailure("server", [...reasons].join(" | "));
  });
}
