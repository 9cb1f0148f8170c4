import { describeError } from "../log.ts";
import type { Runtime } from "../runtime.ts";
import { asFailure } from "./failure.ts";
import { listTools } from "./list-tools.ts";
import { type Outcome, type ServerRecord, stateOf } from "./record.ts";
import type { McpServerState } from "./state.ts";
import type { Link } from "./tools.ts";

/** The server as its org now knows it, or null if it has been removed. */
export async function currentState(runtime: Runtime, org: string, id: string): Promise<McpServerState | null> {
  const [{ server: record }] = await runtime.transact(() => [runtime.services.mcp.find(org, id)]);
  return record && stateOf(record);
}

/** Writes down how an exchange went. The log does not get a server's words, which can quote a user's. */
export async function recordOutcome(
  runtime: Runtime,
  org: string,
  id: string,
  revision: string,
  outcome: Outcome,
): Promise<ServerRecord | null> {
  const [{ server: record }] = await runtime.transact(() => [runtime.services.mcp.record(org, id, revision, outcome)]);
  runtime.snapshots.doubt(org);
  if ("error" in outcome)
    runtime.log("warn", "mcp.failed", { org, server: id, failures: record?.health?.breaker.failures });
  return record;
}

/**
 * Asks a server for its tools and stores what comes of it. This runs where the org lives, so that all
 * its conversations share one request. `error` resolves to what went wrong, or to null.
 */
export function discover(runtime: Runtime, org: string, server: McpServerState): NonNullable<Link["discovery"]> {
  const link = runtime.mcp.link(org, server);
  const startedAt = runtime.clock.now();

  async function run(): Promise<string | null> {
    const outcome: Outcome = await listTools(link.connection, server.catalog?.dialect).then(
      (catalog) => ({ catalog, latencyMs: runtime.clock.now() - startedAt }),
      (error) => ({ error: asFailure(error).message }),
    );
    try {
      // Being cut off by our own shutdown says nothing about the server.
      if (!link.connection.isClosed) await recordOutcome(runtime, org, server.config.id, server.revision, outcome);
      return "error" in outcome ? outcome.error : null;
    } catch (error) {
      runtime.log("error", "mcp.not_recorded", { org, server: server.config.id, ...describeError(error) });
      return "The server's tools could not be stored.";
    } finally {
      link.discovery = undefined;
    }
  }

  link.discovery ??= { startedAt, error: run() };
  return link.discovery;
}
