/** A clock that jumps from one timer to the next, so that an hour of retries takes no time. */
export function createTimeline() {
  let now = Date.UTC(2030, 0, 1);
  const timers = new Set();
  const { setTimeout, clearTimeout, setImmediate } = globalThis;
  const { random } = Math;

  function at(time, callback) {
    const timer = { time, callback };
    timers.add(timer);
    return () => void timers.delete(timer);
  }

  return {
    now: () => now,
    at,
    sleep: (ms) => new Promise((resolve) => at(now + ms, resolve)),

    /**
     * Fires timers one at a time until `work` settles. Meanwhile it stands in for the global timers and
     * `Math.random`, which Fragno, the SDKs and the retry jitter use, so that a run can be replayed exactly.
     */
    async drive(nextRandom, work) {
      globalThis.setTimeout = (callback, ms = 0) => ({ cancel: at(now + ms, callback), ref() {}, unref() {} });
      globalThis.clearTimeout = (timer) => (timer?.cancel ? timer.cancel() : clearTimeout(timer));
      globalThis.setImmediate = (callback) => at(now, callback);
      Math.random = nextRandom;
      try {
        let isOver = false;
        const result = work();
        const end = () => (isOver = true);
        result.then(end, end);
        for (;;) {
          await new Promise(setImmediate);
          if (isOver) return await result;
          const next = timers.values().reduce((first, timer) => (timer.time < first.time ? timer : first));
          timers.delete(next);
          now = Math.max(now, next.time);
          next.callback();
        }
      } finally {
        Object.assign(globalThis, { setTimeout, clearTimeout, setImmediate });
        Math.random = random;
      }
    },
  };
}
