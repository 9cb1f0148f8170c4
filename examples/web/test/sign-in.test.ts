import { afterEach, beforeEach, expect, test, vi } from "vitest";

const session = { role: "user" };
let items = new Map();

function visit(hash = "") {
  vi.resetModules();
  vi.stubGlobal("location", { hash, reload() {} });
  return import("../src/chat/sign-in.ts");
}

beforeEach(async () => {
  items = new Map();
  const localStorage = {
    getItem: (key) => items.get(key),
    setItem: (key, value) => items.set(key, value),
    removeItem: (key) => items.delete(key),
  };
  vi.stubGlobal("window", { localStorage });
  vi.stubGlobal("history", { replaceState() {} });
  vi.stubGlobal("addEventListener", () => {});
  (await visit("#token=valid")).rememberSession(session);
});
afterEach(() => vi.unstubAllGlobals());

test("a refused link gives way to the earlier sign-in", async () => {
  await visit("#token=cut");
  (await visit("#token=expired")).restoreEarlierSignIn();
  expect((await visit()).signedIn).toEqual({ token: "valid", session });
});

test("an accepted link, or signing out, leaves no earlier token behind", async () => {
  (await visit("#token=new")).rememberSession(session);
  expect([...items.values()]).toEqual([JSON.stringify({ token: "new", session })]);
  (await visit("#token=other")).signOut();
  expect(items.size).toBe(0);
});
