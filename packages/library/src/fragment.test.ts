import { expect, onTestFinished, test, vi } from "vitest";
import { libraryEndpoints } from "./api.ts";
import { usfm } from "./testing/fixtures.ts";
import { startLibrary } from "./testing/library.ts";

async function start() {
  const started = await startLibrary();
  onTestFinished(started.close);
  return started;
}

test("every endpoint is served, and a user's token opens only their own org's look-ups", async () => {
  const { library } = await start();
  for (const { method, path, access } of libraryEndpoints) {
    const status = async (org, token) => {
      const url = `http://library.test/api/v1${path.replace(":org", org).replace(/:\w+/g, "x")}`;
      return (await library.handler(new Request(url, { method, headers: { authorization: `Bearer ${token}` } })))
        .status;
    };
    expect([await status("River%20Team", "wrong"), await status("Other", "user")]).toEqual([401, 403]);
    expect(access === "user" ? [200, 400] : [403]).toContain(await status("River%20Team", "user"));
    expect(access).toBe(path.startsWith("/admin") ? "admin" : "user");
  }
});

test("a write that fails part of the way leaves the old book and its index", async () => {
  const { add, get, sql, library } = await start();
  await add("a", "a.usfm", usfm("TIT", "old"));
  await sql(`create trigger full before insert on chunk_library when new.firstChapter = 2
    begin select raise(abort, 'disk full'); end`);
  const logged = vi.spyOn(console, "error").mockImplementation(() => {});
  onTestFinished(() => logged.mockRestore());
  expect(await add("a", "a.usfm", `${usfm("TIT", "new")}\\c 2\n\\v 1 new`)).toMatchObject({ status: 500 });
  await library.migrate();
  expect((await get("search", { q: "old new" })).hits).toMatchObject([{ text: "old" }]);
  expect((await get("passage", { reference: "Titus" })).passages).toMatchObject([{ verses: [{ text: "old" }] }]);
});
