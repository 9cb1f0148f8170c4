import type { Clock } from "@bt-servant/workflows";
import { McpFailure } from "./failure.ts";

/** A deadline whose failures say who is to blame. */
export const mcpDeadline = (ms: number, outer?: AbortSignal) => ({
  ms,
  outer,
  late: () =>
    new McpFailure("server", `The MCP server did not answer within ${ms / 1000} s.`, { code: "TIMEOUT_ERROR" }),
  stopped: () =>
    new McpFailure("request", "The MCP call was stopped before its answer came.", { code: "TIMEOUT_ERROR" }),
});

/** Waits for `work`, but not past `time`. The work goes on either way. */
export async function waitNoLaterThan(clock: Clock, time: number, work: Promise<unknown>): Promise<void> {
  if (time <= clock.now()) return;
  const { promise: elapsed, resolve } = Promise.withResolvers<void>();
  const cancelTimer = clock.at(time, resolve);
  await Promise.race([elapsed, work]).finally(cancelTimer);
}
