import { createTestClock } from "@bt-servant/workflows/test";
import * as fc from "fast-check";
import { expect, test } from "vitest";
import { onOneTimer } from "./one-timer.ts";

const deadline = fc.record({ afterMs: fc.integer({ min: 1, max: 9 }), cancelAt: fc.option(fc.nat(12)) });

test("deadlines ring on time unless cancelled, on one timer that goes with the last of them", async () => {
  const property = fc.asyncProperty(fc.array(deadline, { maxLength: 8 }), async (deadlines) => {
    const real = createTestClock(0);
    const timers = new Set();
    const clock = onOneTimer({
      now: real.now,
      at(time, callback) {
        const cancel = real.at(time, () => timers.delete(cancel) && callback());
        timers.add(cancel);
        return () => timers.delete(cancel) && cancel();
      },
    });
    const [cancels, rangAt] = [[], deadlines.map(() => null)];
    const endOf = ({ afterMs, cancelAt }, i) => (cancelAt !== null && cancelAt < afterMs ? i + cancelAt : i + afterMs);

    // Deadline `i` is set at time `i`.
    for (let now = 0; now < 25; now++) {
      if (deadlines[now]) cancels.push(clock.at(now + deadlines[now].afterMs, () => (rangAt[now] = real.now())));
      for (const [i, { cancelAt }] of deadlines.entries()) if (cancelAt === now - i) cancels[i]();
      expect(timers.size).toBe(Number(deadlines.some((each, i) => i <= now && now < endOf(each, i))));
      real.advanceBy(1);
      for (const _ of deadlines) await new Promise(setImmediate);
    }
    expect(rangAt).toEqual(deadlines.map((each, i) => (endOf(each, i) === i + each.afterMs ? endOf(each, i) : null)));
  });
  await fc.assert(property, { seed: 8, numRuns: 100 });
});
