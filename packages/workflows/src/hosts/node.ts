import { type Duration, toMs } from "../duration.ts";
import type { WorkflowRunner } from "../runner/runner.ts";
import { tickTimer } from "./timer.ts";

export { postgresAdapter, sqliteAdapter } from "../database/sql-adapters.ts";

/**
 * Drives a runner in a long-lived process: it resumes unfinished work now and wakes instances on time.
 * It also polls, which renews leases and finds the work of other processes, so keep `poll` well under the lease.
 *
 * @example
 * const dispatcher = startDispatcher(workflows.runner);
 * process.on("SIGTERM", () => dispatcher.stop("10 s"));
 */
export function startDispatcher(
  runner: WorkflowRunner,
  { poll = "1 s" }: { poll?: Duration } = {},
): { stop(grace?: Duration): Promise<void> } {
  const [wake, nextPoll] = [tickTimer(runner), tickTimer(runner)];
  let pollAt = 0;
  runner.onDemand(({ wakeAt }) => {
    const now = runner.clock.now();
    if (pollAt <= now) pollAt = now + toMs(poll);
    nextPoll(pollAt);
    wake(wakeAt);
  });
  void runner.tick();
  return {
    stop(grace) {
      runner.onDemand(() => {});
      wake(undefined);
      nextPoll(undefined);
      return runner.stop(grace);
    },
  };
}
