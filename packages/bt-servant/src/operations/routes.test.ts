import { expect, test } from "vitest";
import { range, startAdmin } from "../org/testing/admin.ts";

const [MINUTE, DAY] = [60_000, 86_400_000];
const THREAD = { chat_type: "supergroup", chat_id: "-100", thread_id: "7" };

test("usage counts each day's turns, users, tokens, errors, latency and tools", async () => {
  const { rig, get } = await startAdmin();
  const taking = (ms) => () => rig.clock.advanceBy(ms) ?? { text: "Done." };
  await rig.turn([taking(1000)]);
  await rig.turn([taking(900)], THREAD);
  await rig.turn([{ tools: [{ name: "read_memory" }, { name: "read_memory" }] }, taking(9000)], { user_id: "ben" });
  expect((await rig.post(rig.script({ status: 401 }))).status).toBe(502);
  await rig.turn([], { org: "hill" });
  await rig.advance(2 * DAY);
  await rig.turn();
  await rig.advance(MINUTE);

  const { days, total } = await get("usage?days=3");
  expect(days[0]).toEqual({
    day: "2030-01-01",
    turns: 4,
    failed: 1,
    cancelled: 0,
    users: 2,
    tokens: { input_tokens: 400, output_tokens: 80, cache_read_tokens: 3600, cache_write_tokens: 200 },
    cache_share: 900 / 1050,
    errors: { CLAUDE_API_ERROR: 1 },
    latency_ms: { p50: 1000, p95: 10_000 },
    tools: { read_memory: 2 },
  });
  expect(days.slice(1)).toMatchObject([
    { day: "2030-01-02", turns: 0, users: 0, cache_share: 0, latency_ms: null },
    { day: "2030-01-03", turns: 1, users: 1 },
  ]);
  expect(total).toMatchObject({ turns: 5, failed: 1, tokens: { input_tokens: 500 } });
  expect((await get("usage?days=1")).total.turns).toBe(1);
  for (const query of ["usage?days=0", "usage?days=401", "audit?cursor=x", "feedback?limit=201"]) await get(query, 400);
});

test("the org's budget counts what its conversations reported, until midnight", async () => {
  const { rig, put } = await startAdmin();
  await put("config", { daily_token_budget: 2000 });
  for (const user_id of ["ana", "ben"]) await rig.turn([], { user_id });
  await rig.advance(MINUTE);
  expect((await rig.post("Hello", { user_id: "cy" })).json.code).toBe("TOKEN_BUDGET_EXCEEDED");
  await rig.advance(DAY);
  await rig.turn([], { user_id: "cy" });
});

test("conversations are listed by their last turn, in pages, with paths that work", async () => {
  const { rig, get } = await startAdmin();
  for (const fields of [{}, { user_id: "a/b c" }, THREAD, { ...THREAD, thread_id: undefined }, {}]) {
    await rig.turn([], fields);
    await rig.advance(MINUTE);
  }
  const first = await get("conversations?limit=3");
  const second = await get(`conversations?limit=1&cursor=${first.next_cursor}`);
  expect(second.next_cursor).toBeNull();
  const all = [...first.conversations, ...second.conversations];
  expect(all).toMatchObject([
    { kind: "user", user_id: "ana", turns: 2, tokens: 2140, client_id: "test", last_status: "complete" },
    { kind: "group", chat_id: "-100", last_active_at: "2030-01-01T00:03:00.000Z" },
    { kind: "thread", chat_id: "-100", thread_id: "7" },
    { kind: "user", user_id: "a/b c" },
  ]);
  for (const { path, turns } of all) expect((await rig.api.get(`${path}/history`)).json.total_count).toBe(turns);
});

test("feedback shows an answer's latest rating, and goes with its history", async () => {
  const { rig, get } = await startAdmin();
  const ids = {};
  for (const [user_id, rating] of [
    ["ana", "up"],
    ["ben", "up"],
    ["ana", "down"],
  ]) {
    ids[user_id] ??= (await rig.ask("Hello", { user_id })).message_id;
    await rig.api.post(rig.user(`turns/${ids[user_id]}/feedback`, user_id), { rating, comment: `${rating}\u0000` });
    await rig.advance(MINUTE);
  }
  expect((await get("feedback")).feedback).toMatchObject([
    { message_id: ids.ana, rating: "down", comment: expect.stringMatching(/^down/), conversation: { user_id: "ana" } },
    { message_id: ids.ben, rating: "up" },
  ]);
  await rig.api.delete(rig.user("history"));
  await rig.advance(MINUTE);
  expect((await get("feedback")).feedback).toMatchObject([{ message_id: ids.ben }]);
  expect((await get("conversations")).conversations).toHaveLength(2);
});

test("after a user erases their conversation, no record names them, and the totals stay", async () => {
  const { rig, get } = await startAdmin({
    authenticate: () => ({ role: "user", org: "river", userId: "private-person" }),
  });
  const { message_id } = await rig.ask("Hello", { user_id: "private-person" });
  await rig.api.post(rig.user(`turns/${message_id}/feedback`, "private-person"), { rating: "up" });
  await rig.advance(MINUTE);
  const stored = async () => JSON.stringify(await rig.database.rows("org_record_bt-servant"));
  expect(await stored()).toContain("private-person");
  await rig.api.delete(rig.user("", "private-person"), { token: null });
  await rig.advance(MINUTE);
  expect(await stored()).not.toContain("private-person");
  expect((await get("conversations")).conversations).toEqual([]);
  expect((await get("usage")).total.turns).toBe(1);
});

test("a webhook that was given up is listed until it is sent again", async () => {
  const { rig, get } = await startAdmin();
  rig.sink.answer = () => 400;
  const { message_id } = (await rig.callback("Hello")).json;
  await rig.advance(MINUTE);
  const { webhooks } = await get("webhooks");
  expect(webhooks).toMatchObject([
    { message_id, origin: "https://gateway.example", error: expect.stringContaining("400") },
  ]);
  rig.sink.answer = () => 200;
  expect((await rig.api.post(webhooks[0].redeliver_path)).status).toBe(200);
  await rig.advance(MINUTE);
  expect(rig.sink.events().at(-1).type).toBe("complete");
  expect((await get("webhooks")).webhooks).toEqual([]);
});

test("the audit log holds each write that succeeded, newest first, for its own org", async () => {
  const { rig, get, put, remove } = await startAdmin();
  await Promise.all(range(40).map(() => put("config", {})));
  await put("modes/coach", { document: "" });
  await put("modes/coach", {}, 400);
  await rig.api.put("/api/v1/admin/orgs/hill/config", {});
  await remove("modes/coach");
  const { entries } = await get("audit");
  const entry = { actor: "engine key", path: rig.admin("modes/coach"), created_at: "2030-01-01T00:00:00.000Z" };
  expect(entries.slice(0, 2)).toEqual([
    { ...entry, method: "DELETE" },
    { ...entry, method: "PUT" },
  ]);
  expect(entries).toHaveLength(42);
});
