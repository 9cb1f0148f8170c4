import * as fc from "fast-check";
import { expect, test } from "vitest";
import { advance, isOpen, UNTRIED } from "./breaker.ts";

test("opens only after three failures in a row, and never for more than five minutes", async () => {
  const step = fc.tuple(fc.constantFrom("failed", "failed", "answered", "listed"), fc.nat(400_000));
  await fc.assert(
    fc.property(fc.array(step, { maxLength: 60, size: "max" }), (steps) => {
      let [breaker, now, streak] = [UNTRIED, 0, 0];
      for (const [outcome, wait] of steps) {
        now += wait;
        breaker = advance(breaker, outcome, now);
        streak = outcome === "failed" ? streak + 1 : 0;
        expect(isOpen(breaker, now)).toBe(streak >= 3);
        expect(breaker.dueAt).toBeLessThanOrEqual(now + 300_000);
      }
    }),
    { seed: 1 },
  );
});

test("each failed probe doubles the pause, and failures during a pause do not", () => {
  let breaker = UNTRIED;
  const pauses = Array.from({ length: 8 }, () => {
    const now = breaker.dueAt;
    breaker = advance(breaker, "failed", now);
    return (breaker.dueAt - now) / 1000;
  });
  expect(pauses).toEqual([5, 5, 30, 60, 120, 240, 300, 300]);
  expect(advance(breaker, "failed", breaker.dueAt - 1)).toEqual(breaker);
});
