import Database from "better-sqlite3";
import { expect, test, vi } from "vitest";
import { SLOT_NAMES } from "../prompt/slots.ts";
import { sqliteDatabase } from "../testing/database.ts";
import { startAdmin } from "./testing/admin.ts";

const GROUP = { chat_type: "group", chat_id: "-100" };
const PORTAL = { client_id: "admin-portal" };

async function withChoices(options) {
  const admin = await startAdmin(options);
  const mode = (name, fields) => admin.put(`modes/${name}`, { document: `## Identity\n<<${name}>>`, ...fields });
  await mode("coach", { published: true, label: "Coach", description: "Asks first", aliases: ["mentor"] });
  await mode("story", { published: true });
  await mode("circle", { published: true, requires_group: true });
  await mode("unfinished");
  for (const name of ["hindi", "tamil", "drafted"]) {
    await admin.put(`languages/${name}`, { document: `<<${name}>>++hidden++%% hidden`, published: name !== "drafted" });
  }
  /** The mode and language that a turn was given. */
  const applied = async (start, fields) => (await admin.prompt(start, fields)).match(/(?<=<<).*(?=>>$)/gm) ?? [];
  return { ...admin, applied };
}

test("a hidden selection stays stored and acts as no mode, except for the admin portal", async () => {
  const { get, put, remove, applied } = await withChoices();
  for (const mode of ["unfinished", "circle"]) {
    await put("users/ana/mode", { mode });
    expect([await applied(), await applied("", PORTAL)]).toEqual([[], [mode]]);
  }
  await put("groups/-100/mode", { mode: "circle" });
  expect(await applied("", GROUP)).toEqual(["circle"]);
  await remove("modes/circle");
  expect(await applied("", GROUP)).toEqual([]);
  expect((await get("groups/-100/mode")).mode).toBe("circle");
});

test("users and the model are offered only what they may use", async () => {
  const { rig } = await withChoices();
  const { token } = (await rig.api.post(rig.user("tokens"))).json;
  expect((await rig.api.get("/api/v1/orgs/river/modes", { token })).json.modes).toEqual([
    { name: "coach", label: "Coach", description: "Asks first" },
    { name: "story", label: "story" },
  ]);
  for (const path of ["/api/v1/orgs/hill/modes", rig.admin("modes"), rig.admin("prompt")]) {
    expect((await rig.api.get(path, { token })).status).toBe(403);
  }
  const listed = async (fields) => (await rig.callTool("list_modes", {}, fields)).modes.map(({ name }) => name);
  expect([await listed(), await listed(GROUP)]).toEqual([
    ["coach", "story"],
    ["coach", "story", "circle"],
  ]);
});

test("the model cannot switch to a hidden mode, and is told which there are", async () => {
  const { rig, get } = await withChoices();
  for (const mode of ["unfinished", "circle"]) {
    expect(await rig.callTool("switch_mode", { mode })).toEqual({ error: expect.stringContaining("coach, story.") });
  }
  expect((await get("users/ana/mode")).mode).toBeNull();
  expect((await rig.callTool("switch_mode", { mode: "unfinished" }, PORTAL)).mode).toBe("unfinished");
});

test("a selection made by an alias is reported under its mode's present name", async () => {
  const { get, put, post } = await withChoices();
  expect((await put("users/ana/mode", { mode: "mentor" })).mode).toBe("coach");
  await post("modes/coach/_rename", { newName: "guide" });
  expect((await get("users/ana/mode")).mode).toBe("guide");
});

test("a selection follows its mode through a rename and a retirement, in the very next turn", async () => {
  const { rig, post, applied } = await withChoices();
  expect((await rig.callTool("switch_mode", { mode: "mentor" })).mode).toBe("coach");
  await post("modes/coach/_rename", { newName: "guide" });
  expect((await rig.callTool("list_modes")).active_mode).toBe("guide");
  await post("modes/guide/_retire", { forwardTo: "story" });
  expect(await applied()).toEqual(["story"]);
});

test("a document's sections reach the prompt whole, and its preamble does not", async () => {
  const { put, prompt } = await startAdmin();
  const long = "word ".repeat(4000).trim();
  await put("modes/long", { published: true, document: `PREAMBLE\n## Closing\n${long}\n## Notes\nLast.` });
  const system = await prompt("#long ");
  expect(system.endsWith(`${long}\n## Notes\nLast.`)).toBe(true);
  expect(system).not.toContain("PREAMBLE");
});

test("author comments are dropped from every slot of a mode and of a user", async () => {
  const { put, prompt } = await startAdmin();
  const slots = (tier) => Object.fromEntries(SLOT_NAMES.map((slot) => [slot, `<${tier}++ a\nb ++>%% c`]));
  await put("modes/coach", { overrides: slots("mode ") });
  expect((await prompt("#coach ")).match(/^<mode >$/gm)).toHaveLength(7);
  await put("users/ana/prompt-overrides", slots("user "));
  expect((await prompt()).match(/^<user >$/gm)).toHaveLength(7);
});

test("triggers apply at once, stay selected, and leave the text", async () => {
  const { rig, get, applied } = await withChoices();
  const script = rig.script();
  await rig.ask(`#Mentor , @hin ${script.message}`);
  expect(script.calls[0].system).toMatch(/<<coach>>.*<<hindi>>/s);
  expect([script.calls[0].transcript, (await rig.history())[0].user_message]).toEqual([script.message, script.message]);
  expect((await get("users/ana/mode")).mode).toBe("coach");
  expect(await applied()).toEqual(["coach", "hindi"]);
  expect(await applied("#stroy #clear ")).toEqual(["hindi"]);
  expect(await applied("@none ")).toEqual([]);
});

test("a trigger in a group selects for the whole group, and may name a group-only mode", async () => {
  const { applied } = await withChoices();
  await applied("#circle @tamil ", GROUP);
  expect([await applied("", { ...GROUP, user_id: "ben" }), await applied()]).toEqual([["circle", "tamil"], []]);
});

test("a trigger that matches nothing visible stays in the text, and the model hears of the choices", async () => {
  const { rig, applied } = await withChoices();
  const script = rig.script();
  await rig.ask(`#unfinished @drafted ${script.message}`);
  const [{ system, transcript }] = script.calls;
  expect(transcript).toBe(`#unfinished @drafted ${script.message}`);
  expect(system).toMatch(/#unfinished.*@drafted.*#coach, #story\b.*@hindi, @tamil\b/);
  expect(system).not.toMatch(/<<|#circle/);
  expect(await applied("#unfinished @drafted ", PORTAL)).toEqual(["unfinished", "drafted"]);
});

test("for a message that is only a trigger, the model is asked to confirm the switch", async () => {
  const respond = vi.fn(async (_) => ({ content: [{ type: "text", text: "Switched." }], stop_reason: "end_turn" }));
  const { rig, get } = await withChoices({ model: { respond } });
  expect((await rig.ask("#story")).responses).toEqual(["Switched."]);
  expect(JSON.stringify(respond.mock.calls[0][0].messages)).toMatch(/#story.*Confirm/);
  expect((await get("users/ana/mode")).mode).toBe("story");
});

test("the language is the trigger's, then the stored one, then the org's default if it is published", async () => {
  const { put, applied } = await withChoices();
  await put("languages-default", { name: "tamil" });
  expect([await applied(), await applied("@hindi "), await applied()]).toEqual([["tamil"], ["hindi"], ["hindi"]]);
  expect(await applied("@default ")).toEqual(["tamil"]);
  await put("languages-default", { name: "drafted" });
  expect([await applied(), await applied("", PORTAL)]).toEqual([[], ["drafted"]]);
});

test("while its org is unchanged, a turn reads one row of it and writes none", async () => {
  const sqlite = new Database(":memory:");
  const { rig, applied } = await withChoices({ database: sqliteDatabase(sqlite) });
  await applied("#coach ");
  await rig.advance(60_000);
  const prepare = vi.spyOn(sqlite, "prepare");
  expect(await applied()).toEqual(["coach"]);
  const ofOrg = prepare.mock.calls.map(([sql]) => sql).filter((sql) => /"(org|mcp)_/.test(sql));
  expect(ofOrg).toEqual([expect.stringMatching(/^select .* from "org_bt-servant" where \S*"id" = \?/)]);
});
