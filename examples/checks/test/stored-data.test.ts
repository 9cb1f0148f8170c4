// Every later version must pass this with the same dump and the same expected values. Answers may gain fields.
import { expect, onTestFinished, test } from "vitest";
import { text } from "../../../packages/whatsapp/src/testing/meta.ts";
import { ADMIN, deploy, say } from "../stored-data/deployment.ts";
import { restore } from "../stored-data/sql-dump.ts";
import { read } from "./workspace.ts";

const { orgKey, userToken, turns } = JSON.parse(read("examples/checks/stored-data/0.1.0.json"));
const STORED_AT = Date.parse("2030-01-01T12:00:00Z");

/** Today's code on what 0.1.0 left behind, a minute later. */
async function open(...answers) {
  const database = restore(read("examples/checks/stored-data/0.1.0.sql"));
  const replies = answers.map((answer) => [say(answer)]);
  const deployment = await deploy(database, { now: STORED_AT + 60_000, replies });
  onTestFinished(async () => {
    await deployment.close();
    database.close();
    expect([...deployment.complaints, ...deployment.meta.rejections]).toEqual([]);
  });
  const get = async (path, token = orgKey) =>
    (await deployment.api.get(path.startsWith("/") ? path : `${ADMIN}/${path}`, { token })).json;
  return { ...deployment, get };
}

test("0.1.0: the org reads back, with the key that it gave out", async () => {
  const { api, get } = await open();
  expect((await get("config")).config).toMatchObject({
    max_history_storage: 40,
    max_history_llm: 4,
    daily_token_budget_per_conversation: 50_000,
  });
  expect((await get("prompt-overrides")).overrides).toEqual({ identity: "You serve the river team." });
  expect((await get("modes")).modes).toMatchObject([
    { name: "coach", label: "Coach", published: true, aliases: ["tutor"], overrides: { methodology: "Ask first." } },
    { name: "draft", published: false, document: "## Closing\n\nNot yet." },
  ]);
  expect(await get("languages")).toMatchObject({
    languages: [{ name: "kiswahili", label: "Kiswahili", document: "Say neema for grace.", published: true }],
    defaultLanguage: "kiswahili",
  });
  expect((await get("mcp-servers")).servers).toMatchObject([
    {
      ...{ id: "helps", name: "Helps", url: "https://helps.example/mcp", priority: 1, enabled: true },
      health: { status: "ok" },
      tools: [{ name: "fetch_scripture", description: "Looks up a passage." }],
    },
  ]);
  expect((await api.get(`${ADMIN}/keys`)).json.keys).toMatchObject([
    { label: "Portal", created_at: "2030-01-01T12:00:00.000Z" },
  ]);
  expect((await get("feedback")).feedback).toMatchObject([
    { conversation: { user_id: "ana" }, message_id: turns.answered, rating: "up", comment: "Asante" },
  ]);
  expect((await get("audit")).entries.at(-1)).toMatchObject({
    actor: "engine key",
    method: "PUT",
    path: `${ADMIN}/config`,
  });
});

test("0.1.0: the library reads back, and its index still finds and forgets", async () => {
  const { api, get } = await open();
  const search = async () => (await get("/api/v1/orgs/river/library/search?q=ζωη")).hits;
  expect((await get("/api/v1/orgs/river/library/passage?reference=Tito+1")).passages).toMatchObject([
    {
      ...{ collection: "sw", label: "Mfano", language: "sw", reference: "Titus 1" },
      verses: [
        { book: "TIT", chapter: 1, verse: "1", text: "Paulo, mtumwa wa Mungu." },
        { book: "TIT", chapter: 1, verse: "2-3", text: "Tumaini la uzima: ζωή." },
      ],
    },
  ]);
  expect(await search()).toMatchObject([{ reference: "Titus 1:2-3", text: "Tumaini la uzima: ζωή." }]);

  const content_base64 = btoa("\\id TIT\n\\c 1\n\\v 1 Paulo.\n");
  const again = await api.post(`${ADMIN}/library/collections/sw/import`, { filename: "TIT.usfm", content_base64 });
  expect(again.json.files).toMatchObject([{ status: "replaced" }]);
  expect(await search()).toEqual([]);
});

test("0.1.0: a conversation reads back, with the token that its page holds", async () => {
  const { get } = await open();
  expect(await get("/api/v1/orgs/river/users/ana/export", userToken)).toMatchObject({
    preferences: { response_language: "sw" },
    mode: "coach",
    history: [
      {
        message_id: turns.answered,
        user_message: "Ninatafsiri Tito.",
        assistant_response: "Nimekumbuka.",
        timestamp: STORED_AT,
        rating: "up",
      },
    ],
    memory: {
      entries: {
        Project: { content: "Titus, into Kiswahili.", createdAt: STORED_AT, pinned: true },
        Terms: { content: "grace = neema", createdAt: STORED_AT + 10_000, pinned: false },
      },
    },
  });
  expect((await get("users/ana/turns")).turns).toMatchObject([
    { message_id: turns.queued, status: "queued", message: "Na kisha?" },
    { message_id: turns.halfDone, status: "running", message: "Linganisha Tito na Ruthu." },
    { message_id: turns.answered, status: "complete", response: { responses: ["Nimekumbuka."] } },
  ]);
  expect(await get("users/ana/prompt-overrides")).toEqual({ closing: "End with a question." });
});

test("0.1.0: the half-done turn finishes without repeating a call, and the queued one follows", async () => {
  const { get, advance, requests, mcp } = await open("Tayari.", "Basi.");
  await advance(0);

  expect(mcp.requests.filter(({ method }) => method === "tools/call").map(({ params }) => params)).toMatchObject([
    { name: "fetch_scripture", arguments: { reference: "Ruth 2" } },
  ]);
  expect(mcp.requests.at(-1).headers.get("authorization")).toBe("Bearer helps-token");
  expect((await get("users/ana/memory")).entries.Terms.updatedAt).toBe(STORED_AT + 10_000);

  expect(requests).toHaveLength(2);
  const [{ system, messages }] = requests;
  for (const part of ["You serve the river team.", "Ask first.", "Say neema for grace.", "End with a question."]) {
    expect(JSON.stringify(system)).toContain(part);
  }
  const results = messages.flatMap(({ content }) => content).filter(({ type }) => type === "tool_result");
  expect(results.map(({ tool_use_id, content }) => [tool_use_id, JSON.parse(content)])).toMatchObject([
    ["toolu_1", { result: "Paulo, mtumwa wa Mungu." }],
    ["toolu_2", { updated: ["Terms"] }],
    ["toolu_3", { result: "text of Ruth 1" }],
    ["toolu_4", { result: "text of Ruth 2" }],
  ]);

  expect(await get(`users/ana/turns/${turns.halfDone}`)).toMatchObject({
    status: "complete",
    response: { responses: ["Naangalia.", "Tayari."], response_language: "sw" },
    usage: { input_tokens: 300, output_tokens: 30 },
  });
  expect((await get("users/ana/history")).entries).toMatchObject([
    { user_message: "Ninatafsiri Tito.", assistant_response: "Nimekumbuka." },
    { user_message: "Linganisha Tito na Ruthu.", assistant_response: "Naangalia.\nTayari." },
    { user_message: "Na kisha?", assistant_response: "Basi." },
  ]);
});

test("0.1.0: pending deliveries and reports go out once, and repeated messages are known", async () => {
  const { api, get, advance, fromWhatsApp, sink, meta, requests } = await open("Tayari.", "Basi.");
  const usage = async () => (await get("usage?days=1")).total;
  expect(await usage()).toMatchObject({ turns: 1, tokens: { input_tokens: 200, output_tokens: 20 } });

  expect((await fromWhatsApp(text("Hello", { id: "wamid.stored" }))).status).toBe(200);
  const repeat = await api.post("/api/v1/chat/callback", {
    ...{ client_id: "web", org: "river", user_id: "baraka", message: "Habari" },
    ...{ message_key: "key-1", progress_callback_url: "https://gateway.example/hook" },
  });
  expect(repeat.json.message_id).toBe(turns.undelivered);
  await advance(0);
  await advance(60_000);

  expect(requests).toHaveLength(2);
  expect(sink.events("key-1")).toMatchObject([{ type: "complete", user_id: "baraka", text: "Karibu, Baraka." }]);
  expect(sink.events("key-2")).toMatchObject([{ type: "complete", user_id: "ana", text: "Basi." }]);
  expect(meta.sent).toMatchObject([{ to: "255700000001", text: { body: "Hello from _WhatsApp_." } }]);
  expect(await usage()).toMatchObject({ turns: 5, failed: 0, tokens: { input_tokens: 800, output_tokens: 80 } });
});
