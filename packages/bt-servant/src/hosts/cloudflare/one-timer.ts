import type { Clock } from "@bt-servant/workflows";

/**
 * The same clock on a single timer, for one Durable Object. A turn sets five deadlines and meets none, and
 * workerd charges for every timer that is set or cleared. The last deadline to go takes the timer with it.
 */
export function onOneTimer(clock: Clock): Clock {
  const pending = new Set<{ time: number; callback(): void }>();
  let timer: { time: number; cancel(): void } | undefined;

  function ringBy(time: number): void {
    if (timer && timer.time <= time) return;
    timer?.cancel();
    timer = { time, cancel: clock.at(time, ring) };
  }

  /** Calls the earliest only, so that each callback has a task to itself as it would with a timer of its own. */
  function ring(): void {
    timer = undefined;
    const [first, second] = [...pending].sort((a, b) => a.time - b.time);
    const due = first && first.time <= clock.now() && pending.delete(first) ? first : undefined;
    const next = due ? second : first;
    if (next) ringBy(next.time);
    due?.callback();
  }

  return {
    now: () => clock.now(),
    at(time, callback) {
      const deadline = { time, callback };
      pending.add(deadline);
      ringBy(time);
      return () => {
        if (pending.delete(deadline) && pending.size === 0) timer = void timer?.cancel();
      };
    },
  };
}
