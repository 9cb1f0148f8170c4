import * as fc from "fast-check";
import { expect, test, vi } from "vitest";
import { SnapshotCache } from "./snapshot-cache.ts";

function setUp(orgCacheTtlMs = 0) {
  const org = { version: 1, tokensToday: 7, text: "", now: Date.UTC(2030, 0, 1) };
  const revalidate = vi.fn(async (_, known) => ({
    tokensToday: org.tokensToday,
    snapshot: known === org.version ? undefined : { version: org.version, overrides: { identity: org.text } },
  }));
  const log = vi.fn();
  const clock = { now: () => org.now, at: vi.fn(() => () => {}) };
  const shared = { orgs: { revalidate }, clock, settings: { orgCacheTtlMs }, log };
  const cache = new SnapshotCache(shared);
  const isCached = async (name) => {
    await cache.get(name);
    return revalidate.mock.lastCall[1] !== undefined;
  };
  return { org, revalidate, log, clock, cache, isCached };
}

test("gives the same object until the org changes, with today's tokens each time", async () => {
  const { org, cache } = setUp();
  const [first, alongside] = await Promise.all([cache.get("a"), cache.get("a")]);
  expect(alongside.snapshot).toBe(first.snapshot);
  org.tokensToday = 9;
  const second = await cache.get("a");
  expect(second.snapshot).toBe(first.snapshot);
  expect(second.tokensToday).toBe(9);
  org.version = 2;
  expect((await cache.get("a")).snapshot.version).toBe(2);
});

test("a slow answer does not replace a newer one", async () => {
  const { org, cache, revalidate } = setUp(1000);
  const slow = Promise.withResolvers();
  revalidate.mockReturnValueOnce(slow.promise);
  const waiting = cache.get("a");
  org.version = 2;
  await cache.get("a");
  slow.resolve({ tokensToday: 0, snapshot: { version: 1 } });
  await waiting;
  expect((await cache.get("a")).snapshot.version).toBe(2);
});

test("follows an org whose database was restored to an earlier version", async () => {
  const { org, cache } = setUp();
  await cache.get("a");
  org.version = 0;
  expect((await cache.get("a")).snapshot.version).toBe(0);
});

test("does not ask again within the time to live", async () => {
  const { org, cache } = setUp(1000);
  await cache.get("a");
  org.version = 2;
  org.now += 999;
  expect((await cache.get("a")).snapshot.version).toBe(1);
  org.now += 1;
  expect((await cache.get("a")).snapshot.version).toBe(2);
});

test("serves the last snapshot while the org is out of reach, but not yesterday's tokens", async () => {
  const { org, cache, revalidate, log } = setUp();
  const first = await cache.get("a");
  revalidate.mockRejectedValue(new Error("overloaded"));
  expect(await cache.get("a")).toEqual(first);
  expect(log).toHaveBeenCalledWith("warn", "org.unreachable", expect.objectContaining({ org: "a" }));
  org.now += 86_400_000;
  expect((await cache.get("a")).tokensToday).toBe(0);
  await expect(cache.get("never seen")).rejects.toThrow("overloaded");
});

test.each([
  ["asked first", (cache) => cache.get("a")],
  ["presumed", (cache) => cache.presume("a").confirm(new Promise(() => {}))],
])("an org that is %s and stays silent counts as out of reach after 5 s", async (_, ask) => {
  const { org, cache, revalidate, log, clock } = setUp();
  const first = await cache.get("a");
  revalidate.mockReturnValue(new Promise(() => {}));
  const asked = ask(cache);
  const [time, ring] = clock.at.mock.lastCall;
  ring();
  expect([await asked, time - org.now]).toEqual([first, 5000]);
  expect(log).toHaveBeenCalledWith("warn", "org.unreachable", expect.objectContaining({ org: "a" }));
});

test("forgets the orgs used longest ago when there are too many", async () => {
  const { cache, isCached } = setUp();
  for (let i = 0; i < 200; i++) await cache.get(`org ${i}`);
  await cache.get("org 0");
  await cache.get("one more");
  expect([await isCached("org 0"), await isCached("org 1")]).toEqual([true, false]);
});

test("forgets them when they are too large, but always keeps the latest", async () => {
  const { org, cache, isCached } = setUp();
  await cache.get("small");
  org.text = "x".repeat(7_000_000);
  await cache.get("large");
  expect([await isCached("large"), await isCached("small")]).toEqual([true, false]);
});

test("turns that presumed before a question was asked share its answer", async () => {
  const { cache, revalidate } = setUp();
  await cache.get("a");
  const [first, ...others] = [1, 2, 3].map(() => cache.presume("a"));
  const answered = first.confirm(new Promise(() => {}));
  const late = cache.presume("a");
  await Promise.all(others.map((turn) => turn.confirm(answered)));
  expect(revalidate).toHaveBeenCalledTimes(2);
  await late.confirm(new Promise(() => {}));
  expect(revalidate).toHaveBeenCalledTimes(3);
});

test("nothing is presumed of a doubted org until a later question is answered", async () => {
  const { cache } = setUp();
  await cache.get("a");
  const onItsWay = cache.get("a");
  cache.doubt("a");
  await onItsWay;
  expect(cache.presume("a")).toBeUndefined();
  await cache.get("a");
  expect(cache.presume("a")).toBeDefined();
});

test("a confirmed org is never older than when it was presumed, in whatever order things happen", async () => {
  const actions = fc.array(fc.constantFrom("write", "turn"), { minLength: 4, maxLength: 14 });
  const property = fc.asyncProperty(fc.scheduler(), actions, async (scheduler, list) => {
    const { org, cache, revalidate } = setUp();
    await cache.get("a");
    const later = () => scheduler.schedule(Promise.resolve());
    const answer = revalidate.getMockImplementation();
    revalidate.mockImplementation((...question) => later().then(() => scheduler.schedule(answer(...question))));
    const act = async (action) => {
      await later();
      if (action === "write") return void org.version++;
      const [{ version }, presumed] = [org, cache.presume("a")];
      await later();
      expect((await presumed.confirm(later())).snapshot.version).toBeGreaterThanOrEqual(version);
    };
    await scheduler.waitFor(Promise.all(list.map(act)));
  });
  await fc.assert(property, { seed: 8, numRuns: 300 });
});
