// Drives the product into a busy state, and saves its database as a crash would leave it.
// Run: node --conditions=@bt-servant/source examples/checks/stored-data/generate.ts
import assert from "node:assert/strict";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import Database from "better-sqlite3";
import { graphError, text } from "../../../packages/whatsapp/src/testing/meta.ts";
import { ADMIN, deploy, MCP_URL, SINK_URL, say } from "./deployment.ts";
import { dump } from "./sql-dump.ts";

const { version } = JSON.parse(readFileSync(new URL("../../../packages/bt-servant/package.json", import.meta.url)));
const target = join(import.meta.dirname, version);
assert(!existsSync(`${target}.sql`), `${target}.sql exists. What a release stored is never made again.`);

const use = (id, name, input) => ({ type: "tool_use", id, name, input });
const run = (id, code) => use(id, "execute_code", { code });
const replies = [
  [use("toolu_0", "update_memory", { sections: { Project: "Titus, into Kiswahili." }, pin: ["Project"] })],
  [say("Nimekumbuka.")],
  [say("Karibu, Baraka.")],
  [say("Hello from *WhatsApp*.")],
  [
    say("Naangalia."),
    run("toolu_1", 'return (await library_passage({ reference: "Titus 1:1" })).passages[0].verses[0].text'),
    use("toolu_2", "update_memory", { sections: { Terms: "grace = neema" } }),
  ],
  [
    run("toolu_3", 'return fetch_scripture({ reference: "Ruth 1" })'),
    run("toolu_4", 'return fetch_scripture({ reference: "Ruth 2" })'),
  ],
];
const database = new Database(":memory:");
const { api, sink, meta, mcp, complaints, fromWhatsApp, advance, close } = await deploy(database, {
  now: Date.parse("2030-01-01T12:00:00Z"),
  replies,
});

async function send(method, path, body, options) {
  const answer = await api.request(method, path, body, options);
  assert(answer.status < 300, `${method} ${path}: ${answer.text}`);
  return answer.json;
}
const admin = (method, path, body) => send(method, `${ADMIN}/${path}`, body);
const chat = (user_id, message, fields) => ({ client_id: "web", org: "river", user_id, message, ...fields });
const callback = (user, message, message_key) =>
  send(
    "POST",
    "/api/v1/chat/callback",
    chat(user, message, { message_key, progress_callback_url: SINK_URL, progress_mode: "complete" }),
  );

await admin("PUT", "config", {
  max_history_storage: 40,
  max_history_llm: 4,
  daily_token_budget_per_conversation: 50_000,
});
await admin("PUT", "prompt-overrides", { identity: "You serve the river team." });
await admin("PUT", "modes/coach", { label: "Coach", aliases: ["tutor"], overrides: { methodology: "Ask first." } });
await admin("PUT", "modes/draft", { document: "## Closing\n\nNot yet." });
await admin("PUT", "languages/kiswahili", { label: "Kiswahili", published: true, document: "Say neema for grace." });
await admin("PUT", "languages-default", { name: "kiswahili" });
await admin("POST", "mcp-servers", { id: "helps", name: "Helps", url: MCP_URL, priority: 1, authToken: "helps-token" });
const book = "\\id TIT\n\\h Tito\n\\c 1\n\\p\n\\v 1 Paulo, mtumwa wa Mungu.\n\\v 2-3 Tumaini la uzima: ζωή.\n";
const upload = { filename: "TIT.usfm", content_base64: Buffer.from(book).toString("base64") };
await admin("POST", "library/collections/sw/import", { ...upload, language: "sw", label: "Mfano" });
const { key: orgKey } = await admin("POST", "keys", { label: "Portal" });
const { token: userToken } = await send("POST", "/api/v1/orgs/river/users/ana/tokens");

await admin("PUT", "users/ana/preferences", { response_language: "sw" });
await admin("PUT", "users/ana/mode", { mode: "coach" });
await admin("PUT", "users/ana/prompt-overrides", { closing: "End with a question." });
await send("POST", "/api/v1/chat", chat("ana", "Ninatafsiri Tito."));
const [{ message_id: answered }] = (await admin("GET", "users/ana/turns")).turns;
await admin("POST", `users/ana/turns/${answered}/feedback`, { rating: "up", comment: "Asante" });
await advance(10_000);

// From here on the clock stands still, so these retries and the usage reports stay pending.
sink.answer = () => 503;
meta.fault = () => graphError(503, 2);
const { message_id: undelivered } = await callback("baraka", "Habari", "key-1");
await advance(0);
assert.equal((await fromWhatsApp(text("Hello", { id: "wamid.stored" }))).status, 200);
await advance(0);

const isHeld = Promise.withResolvers();
mcp.intercept = ({ params }) => (params?.arguments?.reference === "Ruth 2" ? new Promise(isHeld.resolve) : undefined);
const stream = await api.stream("POST", "/api/v1/chat/stream", chat("ana", "Linganisha Tito na Ruthu."));
for (let finished = 0; finished < 3; finished++) await stream.until("tool_result");
await isHeld.promise;
const { message_id: queued } = await callback("ana", "Na kisha?", "key-2");

assert.deepEqual([replies, complaints, meta.rejections], [[], [], []]);
const made = { orgKey, userToken, turns: { answered, undelivered, halfDone: stream.messageId, queued } };
writeFileSync(
  `${target}.sql`,
  `-- What bt-servant ${version} stored. Never edit it or make it again.\n${dump(database)}\n`,
);
writeFileSync(`${target}.json`, `${JSON.stringify(made, null, 2)}\n`);
await stream.hangUp();
await close();
