import type { FragnoPublicConfigWithDatabase } from "@fragno-dev/db";
import type { Clock } from "./clock.ts";
import { migrate } from "./database/index.ts";
import { type Duration, toMs } from "./duration.ts";
import { createWorkflows, type WorkflowsConfig } from "./fragment.ts";
import type { CreateOptions } from "./services.ts";

/** A clock that moves only when told to. */
export interface TestClock extends Clock {
  advanceBy(duration: Duration): void;
}

/** Makes a `TestClock`. Its timers fire inside `advanceBy`, in order. */
export function createTestClock(startAt = Date.UTC(2030, 0, 1)): TestClock {
  let now = startAt;
  const timers = new Set<{ time: number; callback(): void }>();
  const fire = (timer: { time: number; callback(): void }) => timers.delete(timer) && timer.callback();
  return {
    now: () => now,
    at(time, callback) {
      const timer = { time, callback };
      timers.add(timer);
      if (time <= now) setImmediate(() => fire(timer));
      return () => void timers.delete(timer);
    },
    advanceBy(duration) {
      now += toMs(duration);
      for (const timer of [...timers].filter(({ time }) => time <= now).sort((a, b) => a.time - b.time)) fire(timer);
    },
  };
}

/**
 * Runs workflows on a real database and a clock that the test advances. A second harness on the same
 * database and clock is a restarted process.
 *
 * @example
 * const harness = await createWorkflowsTestHarness({ workflows: [reminder] }, { databaseAdapter });
 * const id = await harness.createInstance("reminder", { params: { to: "a@example.org" } });
 * await harness.runUntilIdle();
 * harness.clock.advanceBy("2 days");
 * await harness.runUntilIdle();
 */
export async function createWorkflowsTestHarness(
  config: WorkflowsConfig & { clock?: TestClock },
  options: FragnoPublicConfigWithDatabase,
) {
  const clock = config.clock ?? createTestClock();
  const workflows = createWorkflows({ ...config, clock }, options);
  const { services, transact, runner } = workflows;
  await migrate(workflows.fragment);
  let wakeAt: number | undefined;
  runner.onDemand((demand) => (wakeAt = demand.wakeAt));

  return {
    ...workflows,
    clock,
    createInstance: async (workflow: string, options?: CreateOptions) =>
      (await transact(() => [services.create(workflow, options)]))[0].id,
    sendEvent: async (workflow: string, id: string, event: { type: string; payload?: unknown }) =>
      void (await transact(() => [services.sendEvent(workflow, id, event)])),
    getStatus: async (workflow: string, id: string) => (await transact(() => [services.get(workflow, id)]))[0],
    /** Runs everything that is due at the clock's present time. */
    async runUntilIdle() {
      do {
        await runner.tick();
        await runner.idle();
      } while (wakeAt !== undefined && wakeAt <= clock.now());
    },
  };
}
