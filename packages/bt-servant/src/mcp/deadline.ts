import type { Clock } from "@bt-servant/workflows";
import { McpFailure } from "./failure.ts";

/**
 * Runs `work` until it ends, `ms` pass or `outer` aborts. Its signal never aborts after it has ended,
 * which the SDK would tell the server as a cancellation.
 */
export async function withDeadline<T>(
  clock: Clock,
  ms: number,
  outer: AbortSignal | undefined,
  work: (signal: AbortSignal) => Promise<T>,
): Promise<T> {
  const controller = new AbortController();
  const { promise: stopped, reject } = Promise.withResolvers<never>();
  const stop = (blame: McpFailure["blame"], message: string) => {
    const failure = new McpFailure(blame, message, { code: "TIMEOUT_ERROR" });
    reject(failure);
    controller.abort(failure);
  };
  const onAbort = () => stop("request", "The MCP call was stopped before its answer came.");
  const cancelTimer = clock.at(clock.now() + ms, () =>
    stop("server", `The MCP server did not answer within ${ms / 1000} s.`),
  );
  outer?.addEventListener("abort", onAbort);
  if (outer?.aborted) onAbort();
  try {
    return await (outer?.aborted ? stopped : Promise.race([stopped, work(controller.signal)]));
  } finally {
    cancelTimer();
    outer?.removeEventListener("abort", onAbort);
  }
}

/** Waits for `work`, but not past `time`. The work goes on either way. */
export async function waitNoLaterThan(clock: Clock, time: number, work: Promise<unknown>): Promise<void> {
  if (time <= clock.now()) return;
  const { promise: elapsed, resolve } = Promise.withResolvers<void>();
  const cancelTimer = clock.at(time, resolve);
  await Promise.race([elapsed, work]).finally(cancelTimer);
}
