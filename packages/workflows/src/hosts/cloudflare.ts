import type { WorkflowRunner } from "../runner/runner.ts";
import { tickTimer } from "./timer.ts";

export { durableObjectAdapter } from "../database/durable-object-adapter.ts";

const WATCHDOG_MS = 30_000;
/** Waits this short stay in the invocation that began them, where outside calls are known to work. */
const IN_MEMORY_WAIT_MS = 60_000;
/** Lets the timer in memory go first, so that the alarm only fires for an object that has lost it. */
const ALARM_LAG_MS = 1000;

/** The part of a `DurableObjectState` that the dispatcher uses. */
export interface AlarmHost {
  waitUntil(promise: Promise<unknown>): void;
  storage: {
    getAlarm(): Promise<number | null>;
    setAlarm(time: number): Promise<void>;
    deleteAlarm(): Promise<void>;
  };
}

/** Drives a runner inside a Durable Object. */
export interface AlarmDispatcher {
  /** Call it at the start of each request. It resumes what a restart or a missed alarm has left waiting. */
  resume(): Promise<void>;
  /** Call it from the object's `alarm()`. */
  alarm(): Promise<void>;
}

/**
 * Keeps the object's alarm set while any instance is running or has a time to wake, and unset otherwise.
 *
 * @example
 * this.dispatcher = createAlarmDispatcher(workflows.runner, ctx);
 * ctx.blockConcurrencyWhile(() => migrate(workflows.fragment));
 * // In fetch(): await this.dispatcher.resume(). In alarm(): await this.dispatcher.alarm().
 */
export function createAlarmDispatcher(runner: WorkflowRunner, ctx: AlarmHost): AlarmDispatcher {
  const { clock } = runner;
  const wake = tickTimer(runner);
  // Setting the alarm is a write, so while there is work, one that is already early enough is left as it is.
  let alarmAt: number | null = null;
  let release: (() => void) | undefined;
  /** When there is next something to resume. Nothing is known of that until the first tick. */
  let dueAt = -Infinity;

  function setAlarm(wanted: number, exactly = false): void {
    if (wanted === Infinity) {
      if (alarmAt !== null) void ctx.storage.deleteAlarm();
      alarmAt = null;
    } else if (alarmAt === null || wanted < alarmAt || (exactly && wanted > alarmAt)) {
      alarmAt = wanted;
      void ctx.storage.setAlarm(wanted);
      // Set while another request's transaction is open, it would be rolled back with it.
      clock.at(clock.now(), async () => {
        if ((await ctx.storage.getAlarm()) !== alarmAt && alarmAt === wanted) void ctx.storage.setAlarm(wanted);
      });
    }
  }

  runner.onDemand(({ wakeAt = Infinity, busy }) => {
    const now = clock.now();
    dueAt = wakeAt;
    const isSoon = wakeAt - now <= IN_MEMORY_WAIT_MS;
    wake(isSoon ? wakeAt : undefined);
    // A watchdog left in place would ring for nothing and set the next one, all through a long wait.
    setAlarm(Math.min(busy ? now + WATCHDOG_MS : Infinity, wakeAt + (isSoon ? ALARM_LAG_MS : 0)), !busy && !isSoon);

    // Holds the object in memory after the response has gone, for as long as it has work.
    if ((busy || isSoon) && !release) ctx.waitUntil(new Promise<void>((resolve) => (release = resolve)));
    else if (!busy && !isSoon) release = void release?.();
  });

  return {
    async resume() {
      if (dueAt > clock.now()) return;
      alarmAt ??= await ctx.storage.getAlarm();
      await runner.tick();
    },
    async alarm() {
      // This alarm is spent. The next is set before any work, as Cloudflare retries a failing one only six times.
      alarmAt = null;
      setAlarm(clock.now() + WATCHDOG_MS);
      await runner.tick();
      const { promise: timeUp, resolve } = Promise.withResolvers<void>();
      const cancel = clock.at(clock.now() + WATCHDOG_MS - ALARM_LAG_MS, resolve);
      await Promise.race([runner.idle(), timeUp]);
      cancel();
    },
  };
}
