import type { Runtime } from "../runtime.ts";
import type { Breaker } from "./breaker.ts";
import { waitNoLaterThan } from "./deadline.ts";
import { currentState, discover, recordOutcome } from "./discovery.ts";
import { type Outcome, stateOf } from "./record.ts";
import type { McpServerState } from "./state.ts";

// Counted from the start of a discovery, so a server that hangs holds up one turn and not each in turn.
const PATIENCE_MS = 2500;

/** What conversations ask and tell their org about MCP servers. Null means that the server is gone or changed. */
export interface McpDirectory {
  /** Has the server asked for its tools if that is due, and gives its state when it answers or patience runs out. */
  refreshMcpServer(org: string, id: string): Promise<McpServerState | null>;
  reportMcpCall(org: string, id: string, revision: string, outcome: Outcome): Promise<Breaker | null>;
}

export const mcpDirectory = (runtime: Runtime): McpDirectory => ({
  async refreshMcpServer(org, id) {
    const server = await currentState(runtime, org, id);
    if (!server?.config.enabled || runtime.clock.now() < server.breaker.dueAt) return server;
    const { startedAt, error } = discover(runtime, org, server);
    await waitNoLaterThan(runtime.clock, startedAt + PATIENCE_MS, error);
    return currentState(runtime, org, id);
  },

  async reportMcpCall(org, id, revision, outcome) {
    const record = await recordOutcome(runtime, org, id, revision, outcome);
    return record?.revision === revision ? stateOf(record).breaker : null;
  },
});
