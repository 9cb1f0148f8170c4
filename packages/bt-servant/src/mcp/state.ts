import type { ToolDefinition } from "../tools/provider.ts";
import type { McpServerInput } from "./api.ts";
import type { Breaker } from "./breaker.ts";

export type McpServer = McpServerInput & { enabled: boolean };

/** Bare JSON-RPC; Streamable HTTP with a handshake; or Streamable HTTP of 2026-07-28, which has none. */
export type Dialect = "bare" | "handshake" | "stateless";

/** What asking a server for its tools found out. */
export interface Catalog {
  dialect: Dialect;
  /** Sorted by name. */
  tools: ToolDefinition[];
}

/** A server as a turn needs it. Plain JSON. It holds the token, so it must never go into a step or an answer. */
export interface McpServerState {
  config: McpServer;
  /** Given in code. */
  locked: boolean;
  /** Changes with the URL, the token and the transport. What was learned under another revision is void. */
  revision: string;
  /** Holds only the allowed tools. */
  catalog: Catalog | null;
  breaker: Breaker;
}

export const allows = ({ allowedTools }: McpServer, tool: string): boolean =>
  !allowedTools?.length || allowedTools.includes(tool);

export const labelOf = (server: McpServer): string => server.name?.trim() || server.id;

const LAST = 101;

/** The enabled servers by ascending priority. Equals keep their order. */
export const inUse = (servers: McpServerState[]): McpServerState[] =>
  servers
    .filter(({ config }) => config.enabled)
    .sort((a, b) => (a.config.priority ?? LAST) - (b.config.priority ?? LAST));
