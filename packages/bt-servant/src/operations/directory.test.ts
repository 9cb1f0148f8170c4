import * as fc from "fast-check";
import { expect, test, vi } from "vitest";
import { range } from "../org/testing/admin.ts";
import { startOrg } from "./testing/org.ts";
import { addTallies, showTally, tallyOf } from "./usage.ts";

const ANA = "user:river:ana";

test("a report counts once, however often it is sent, even after the conversation is erased", async () => {
  const { rig, get, orgs, turn } = await startOrg();
  const at = rig.clock.now();
  const reports = [turn(1), turn(2), { type: "feedback", seq: 3, at, messageId: "m", rating: "up" }];
  await orgs.report("river", ANA, reports.slice(0, 1));
  await Promise.all([orgs.report("river", ANA, reports), orgs.report("river", ANA, reports)]);
  expect((await get("conversations")).conversations).toMatchObject([{ turns: 2, tokens: 20 }]);
  await orgs.report("river", ANA, [
    { ...reports[2], seq: 4, messageId: "n" },
    { type: "erased", seq: 5, at },
  ]);
  await orgs.report("river", ANA, reports);
  expect((await get("usage")).total.turns).toBe(2);
  expect([(await get("conversations")).conversations, (await get("feedback")).feedback]).toEqual([[], []]);
});

test("conversations in three processes report at once while admins write, and nothing is lost", async () => {
  const { get, put, connect, turn } = await startOrg();
  const processes = range(3).map(connect);
  const transact = vi.spyOn(processes[0], "transact");
  await Promise.all([
    ...range(300).map((i) =>
      processes[i % 3].orgs.report("river", `user:river:${i}`, [turn(1, { userId: `${i % 70}` })]),
    ),
    ...range(10).map((i) => put(`modes/mode-${i}`, { document: "" })),
  ]);
  expect(transact).toHaveBeenCalledTimes(4);
  expect((await get("usage?days=1")).days).toMatchObject([{ turns: 300, users: 70 }]);
  expect(await processes[0].orgs.revalidate("river", 10)).toEqual({ tokensToday: 3000 });
  expect((await get("modes")).modes).toHaveLength(10);
});

test("a long backlog is counted on its own days, and adds nothing of them to today's tokens", async () => {
  const { rig, get, orgs, turn } = await startOrg();
  const backlog = range(100).map((i) => turn(i + 1, { userId: `${i}` }));
  rig.clock.advanceBy("1 day");
  await orgs.report("river", ANA, [turn(1)]);
  await orgs.report("river", "group:river:-100", backlog);
  expect((await get("usage?days=2")).days).toMatchObject([{ turns: 100, users: 100 }, { turns: 1 }]);
  expect(await orgs.revalidate("river", 0)).toEqual({ tokensToday: 10 });
});

test("a write that fails rejects its senders, and does not hold up the next", async () => {
  const { get, connect, turn } = await startOrg();
  const runtime = connect();
  vi.spyOn(runtime, "transact").mockRejectedValueOnce(new Error("disk full"));
  const reports = range(40).map((i) => turn(i + 1));
  const failing = runtime.orgs.report("river", ANA, reports);
  const next = runtime.orgs.report("river", "user:river:ben", [turn(1)]);
  await expect(failing).rejects.toThrow("disk full");
  await next;
  await runtime.orgs.report("river", ANA, reports);
  expect((await get("usage")).total.turns).toBe(41);
});

test("an audited write makes a new snapshot only if it changed the tools", async () => {
  const { orgs } = await startOrg();
  const write = { actor: "admin", method: "POST", path: "/library" };
  await orgs.audit("river", write, { changesTools: false });
  expect((await orgs.revalidate("river", 0)).snapshot).toBeUndefined();
  await orgs.audit("river", write, { changesTools: true });
  expect((await orgs.revalidate("river", 0)).snapshot.version).toBe(1);
});

test("made-up tool names are counted, but cannot grow a day's row without end", async () => {
  const { get, orgs, turn } = await startOrg();
  await orgs.report("river", ANA, [turn(1, { tools: ["__proto__", "constructor", "constructor"] })]);
  await orgs.report("river", ANA, [turn(2, { tools: range(300).map((i) => `tool-${i}`) })]);
  const tools = new Map(Object.entries((await get("usage")).total.tools));
  expect([tools.size, ...["__proto__", "constructor", "(other)"].map((name) => tools.get(name))]).toEqual([
    201, 1, 2, 102,
  ]);
});

test("a latency percentile is never too low, and at most 26% too high", async () => {
  await fc.assert(
    fc.property(
      fc.array(fc.integer({ min: 10, max: 3_600_000 }), { minLength: 1, maxLength: 40, size: "max" }),
      (times) => {
        const tallies = times.map((durationMs) => tallyOf({ status: "complete", usage: {}, durationMs, tools: [] }));
        const { p50, p95 } = showTally(tallies.reduce(addTallies)).latency_ms;
        for (const [share, shown] of [
          [0.5, p50],
          [0.95, p95],
        ]) {
          const exact = times.toSorted((a, b) => a - b)[Math.ceil(share * times.length) - 1];
          expect(shown).toBeGreaterThanOrEqual(exact);
          expect(shown).toBeLessThanOrEqual(exact * 1.26);
        }
      },
    ),
    { seed: 5, numRuns: 300 },
  );
});
