import { describe, expect, test } from "vitest";
import { startRig } from "../testing/rig.ts";
import { recording, voiceDoubles } from "../testing/voice.ts";
import { keysUnder } from "../voice/testing/blob-behaviours.ts";

const DAY = 86_400_000;
const TABLES = ["conversation", "history", "memory", "turn"].map((name) => `${name}_bt-servant`);

const voiceRig = (config) => startRig({ ...voiceDoubles().config, ...config });
const files = async ({ blobs }) => [
  ...(await keysUnder(blobs, "audio/")),
  ...(await keysUnder(blobs, "voice-submissions/")),
];
const everything = async ({ database }) =>
  JSON.stringify(await Promise.all([...TABLES, "instance_workflows", "step_workflows"].map(database.rows)));

test("history pages from either end, and bad numbers fall back on the defaults", async () => {
  const rig = await startRig();
  for (const text of ["1", "2", "3"]) await rig.ask(text);
  const page = async (query) => {
    const { entries, limit } = (await rig.api.get(rig.user(`history?${query}`))).json;
    return [entries.map((entry) => entry.user_message).join(""), limit];
  };
  expect(await page("order=desc&limit=2")).toEqual(["32", 2]);
  expect(await page("offset=1&limit=900")).toEqual(["23", 50]);
  expect(await page("offset=-4&limit=lots")).toEqual(["123", 50]);
});

test("the first page of history holds the newest turn, unless more than 50 are stored", async () => {
  const rig = await startRig();
  const history = Array.from({ length: 50 }, (_, n) => ({
    user_message: `${n}`,
    assistant_response: "",
    timestamp: n,
  }));
  await rig.api.post(rig.admin("users/ana/import"), { history });
  const ends = async (query) => {
    const { entries, total_count } = (await rig.api.get(rig.user(`history?limit=50&${query}`))).json;
    return [entries[0].user_message, entries.at(-1).user_message, total_count];
  };
  await rig.ask("50");
  expect(await ends("offset=0")).toEqual(["1", "50", 50]);
  await rig.api.put(rig.admin("config"), { max_history_storage: 100 });
  await rig.ask("51");
  expect(await ends("offset=0")).toEqual(["1", "50", 51]);
  expect(await ends("order=desc")).toEqual(["51", "2", 51]);
});

test("deleting history takes its turn records and audio, and leaves the rest", async () => {
  const rig = await voiceRig();
  await rig.api.put(rig.user("preferences"), { response_language: "sw" });
  await rig.callTool("update_memory", { sections: { Plan: "Ruth" } });
  await rig.ask("", recording("secret words"));
  await rig.ask("", { ...recording("Another user"), user_id: "ben" });
  const gate = Promise.withResolvers();
  const running = rig.script({ text: "Still here.", hold: gate.promise });
  await rig.callback("", recording(running));
  await running.reached();

  // As the Telegram gateway sends it: on the user's path, with a body.
  expect((await rig.api.request("DELETE", rig.user("history"), { user_id: "ana" })).status).toBe(200);
  expect(await rig.history()).toEqual([]);
  gate.resolve();
  await rig.advance();
  expect(JSON.stringify(await Promise.all(TABLES.map(rig.database.rows)))).not.toContain("secret words");
  expect([(await files(rig)).length, (await rig.history()).length]).toEqual([4, 1]);
  expect((await rig.api.get(rig.user("export"))).json).toMatchObject({
    preferences: { response_language: "sw" },
    memory: { content: "## Plan\n\nRuth" },
  });
});

test("erasing stops running and queued turns and pending webhooks, and leaves no word or file", async () => {
  const rig = await voiceRig();
  rig.sink.answer = () => 503;
  const { message_id } = (await rig.callback("", recording("secret one"))).json;
  await rig.advance();
  await rig.api.post(rig.user(`turns/${message_id}/feedback`), { rating: "down", comment: "secret comment" });
  await rig.advance(10_000);
  const remember = { tools: [{ name: "update_memory", input: { sections: { Plan: "secret two" } } }] };
  const running = rig.script(remember, { hold: new Promise(() => {}) });
  const sse = await rig.stream(running);
  await rig.callback("", recording("secret three"));
  await running.reached(1);
  expect((await rig.api.get(rig.user("export"))).json).toMatchObject({ turns: { length: 3 }, audio: { length: 3 } });

  await rig.api.delete(rig.user(""));
  expect([(await sse.until()).code, running.calls[1].signal.aborted]).toEqual(["TURN_CANCELLED", true]);
  rig.sink.answer = () => 200;
  await rig.advance(DAY);
  expect([await files(rig), rig.sink.events()]).toEqual([[], []]);
  expect(await everything(rig)).not.toMatch(/secret|\bana\b/);
  for (const list of ["conversations", "feedback", "webhooks"])
    expect((await rig.api.get(rig.admin(list))).json[list]).toEqual([]);
  expect((await rig.turn()).calls[0].system).toContain("first message");
});

test("clean-up removes old turn records, and audio that neither history nor memory refers to", async () => {
  const rig = await voiceRig({ settings: { turnRetentionDays: 2 } });
  await rig.api.put(rig.admin("config"), { max_history_storage: 1, max_history_llm: 1 });
  await rig.ask("", recording("Noted in memory"));
  const [{ inbound_voice_audio_key: noted }] = await rig.history();
  await rig.callTool("update_memory", { sections: { Story: `Told in ${noted}` } });
  await rig.ask("", recording("Forgotten"));
  await rig.ask("", recording("In history"));
  const [kept] = await rig.history();
  await rig.advance(DAY);
  expect(await files(rig)).toHaveLength(6);
  await rig.advance(3 * DAY);
  expect((await files(rig)).sort()).toEqual([kept.voice_audio_key, kept.inbound_voice_audio_key, noted].sort());
  expect((await rig.api.get(rig.user("turns"))).json.turns).toEqual([]);
});

describe("loading a conversation", () => {
  test("an export loads elsewhere, and loading it again changes nothing", async () => {
    const rig = await startRig();
    await rig.callTool("update_memory", { sections: { Plan: "Ruth" } });
    await rig.api.put(rig.user("preferences"), { response_language: "tpi" });
    const exported = (await rig.api.get(rig.user("export"))).json;
    await rig.advance(1000);
    await rig.ask("Newer", { user_id: "ben" });
    const load = async () => (await rig.api.post(rig.admin("users/ben/import"), exported)).json;
    expect([await load(), await load()]).toEqual([
      { history_added: 1, memory_added: 1 },
      { history_added: 0, memory_added: 0 },
    ]);
    const { history, memory, preferences } = (await rig.api.get(rig.user("export", "ben"))).json;
    expect([history[0], history[1].user_message, memory, preferences]).toEqual([
      exported.history[0],
      "Newer",
      exported.memory,
      exported.preferences,
    ]);
  });

  test("a bad entry is named, and nothing is loaded", async () => {
    const rig = await startRig();
    const history = [
      { user_message: "a", assistant_response: "b", timestamp: 1 },
      { user_message: "c", assistant_response: "d" },
    ];
    expect((await rig.api.post(rig.admin("users/ana/import"), { history })).json.error).toContain(
      "history.1.timestamp",
    );
    expect(await rig.history()).toEqual([]);
  });
});

test("admins who change one conversation's slots at once lose nothing", async () => {
  const rig = await startRig();
  const changes = [{ identity: "a" }, { closing: "b" }, { methodology: "c" }, { instructions: "d" }];
  await Promise.all(changes.map((change) => rig.api.put(rig.admin("users/ana/prompt-overrides"), change)));
  expect((await rig.api.get(rig.admin("users/ana/prompt-overrides"))).json).toEqual(Object.assign({}, ...changes));
});

test("a group whose id the older routes refuse can still be exported and erased", async () => {
  const rig = await startRig();
  await rig.ask("Hello", { chat_type: "group", chat_id: "team/1@g.us" });
  const path = rig.admin("groups/team%2F1%40g.us");
  const exported = async () => (await rig.api.get(`${path}/export`)).json.history.length;
  expect([(await rig.api.get(`${path}/history`)).json.error, await exported()]).toEqual([
    expect.stringContaining("chatId"),
    1,
  ]);
  await rig.api.delete(path);
  expect(await exported()).toBe(0);
});
