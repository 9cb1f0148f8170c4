import { expect, test } from "vitest";
import { play } from "./testing/run.ts";
import { explore, replayCommand } from "./testing/schedules.ts";

// A sample of what `npm run simulate` plays. Every fourth seed has two processes with leases.
test.each([0, 1, 2, 3, 4, 5, 6, 7])("seed %i keeps every promise through crashes", async (seed) => {
  const failures = [];
  let crashes = 0;
  for await (const { schedule, run, broken } of explore(seed, 16)) {
    crashes += run.events.filter(({ type }) => type === "crash").length;
    if (broken.length > 0) failures.push({ replay: replayCommand(schedule), broken });
  }
  expect(failures).toEqual([]);
  expect(crashes).toBeGreaterThan(0);
});

test.each([2, 3])("a schedule of seed %i plays the same way twice", async (seed) => {
  const outline = async () => {
    const { events } = await play({ seed, at: [9, 12, 40] });
    return events.map(({ ms, type, message, step, where, status }) => ({ ms, type, message, step, where, status }));
  };
  expect(await outline()).toEqual(await outline());
});
