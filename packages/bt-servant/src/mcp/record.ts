import { rowId } from "@bt-servant/workflows/database";
import { cutChars } from "../text/cut.ts";
import { type ListedMcpServer, REDACTED } from "./api.ts";
import { advance, type Breaker, hasTripped, UNTRIED } from "./breaker.ts";
import { allows, type Catalog, type McpServer, type McpServerState } from "./state.ts";

/** How often a healthy server's latency is written down. */
export const HEALTH_EVERY_MS = 60_000;
const LISTED_DESCRIPTION_CHARS = 300;

export interface Health {
  breaker: Breaker;
  checkedAt: number;
  latencyMs: number | null;
  lastError: { message: string; at: number } | null;
}

/** All that an org knows of one server. */
export interface ServerRecord {
  config: McpServer;
  locked: boolean;
  revision: string;
  catalog: Catalog | null;
  health: Health | null;
}

/** How an exchange with a server went. A listing brings a catalog. */
export type Outcome = { error: string } | { latencyMs: number; catalog?: Catalog };

export const revisionOf = ({ url, authToken, transport }: McpServer): string =>
  rowId(url, authToken ?? "", transport ?? "");

export function healthAfter(health: Health | null, outcome: Outcome, now: number): Health {
  const { breaker = UNTRIED, latencyMs = null, lastError = null } = health ?? {};
  if ("error" in outcome) {
    const lastError = { message: outcome.error, at: now };
    return { breaker: advance(breaker, "failed", now), checkedAt: now, latencyMs, lastError };
  }
  const next = advance(breaker, outcome.catalog ? "listed" : "answered", now);
  return { breaker: next, checkedAt: now, latencyMs: outcome.latencyMs, lastError };
}

export function stateOf({ catalog, health, ...server }: ServerRecord): McpServerState {
  const { config } = server;
  const tools = catalog?.tools.filter(({ name }) => config.enabled && allows(config, name)) ?? [];
  return { ...server, catalog: catalog && { dialect: catalog.dialect, tools }, breaker: health?.breaker ?? UNTRIED };
}

function statusOf({ catalog, health }: ServerRecord): ListedMcpServer["health"]["status"] {
  if (!health) return "unknown";
  if (health.breaker.failures === 0) return "ok";
  return !catalog || hasTripped(health.breaker) ? "down" : "failing";
}

const iso = (time: number | undefined) => (time === undefined ? null : new Date(time).toISOString());

export function listingOf(record: ServerRecord): ListedMcpServer {
  const { config, locked, catalog, health } = record;
  return {
    ...config,
    authToken: config.authToken ? REDACTED : undefined,
    locked: locked || undefined,
    health: {
      status: statusOf(record),
      checked_at: iso(health?.checkedAt),
      latency_ms: health?.latencyMs ?? null,
      last_error: health?.lastError?.message ?? null,
      last_error_at: iso(health?.lastError?.at),
    },
    tools: (catalog?.tools ?? []).map(({ name, description }) => ({
      name,
      description: cutChars(description, LISTED_DESCRIPTION_CHARS),
      allowed: allows(config, name),
    })),
  };
}
