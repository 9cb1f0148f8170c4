import { expect, test, vi } from "vitest";
import { SLOT_NAMES } from "../prompt/slots.ts";
import { ORIGIN, startRig } from "../testing/rig.ts";
import { recording, voiceDoubles } from "../testing/voice.ts";
import { SpeechError } from "../voice/ports.ts";
import { keysUnder } from "../voice/testing/blob-behaviours.ts";

async function voiceRig(config) {
  const voice = voiceDoubles();
  return Object.assign(await startRig({ ...voice.config, ...config }), { spoken: voice.spoken });
}

test("a voice message is archived and heard with its caption; only the final words are spoken", async () => {
  const rig = await voiceRig();
  const script = rig.script({ text: "Looking.", tools: [{ name: "read_memory" }] }, { text: "**Ruth** stayed." });
  const fields = { chat_type: "group", chat_id: "-100", speaker: "Ana María/x" };
  await rig.callback("", { ...recording(script), ...fields, message: "A caption", progress_mode: "complete" });
  const { voice_audio_url } = await rig.sink.waitFor("complete");
  expect([rig.spoken, voice_audio_url.startsWith(`${ORIGIN}/api/v1/audio/audio/`)]).toEqual([["Ruth stayed."], true]);

  const [entry] = (await rig.api.get(rig.admin("groups/-100/history"))).json.entries;
  expect(entry).toMatchObject({ user_message: `A caption\n\n${script.message}`, voice_audio_url });
  expect(entry.inbound_voice_audio_key).toMatch(/^voice-submissions\/river\/100\/Ana-Mar-a-x\/[\w-]{36}\.ogg$/);
  expect(script.calls[0].system).toContain(entry.inbound_voice_audio_key);
  expect(script.calls[0].transcript).toContain(entry.user_message);
  expect((await rig.api.get(entry.inbound_voice_audio_url)).text).toBe(script.message);
});

test("a private recording is filed under its user, and served with its own type", async () => {
  const rig = await voiceRig();
  await rig.ask("", { ...recording("Hello"), audio_format: "Audio/X-M4A", chat_id: "7" });
  const [{ inbound_voice_audio_key: key, inbound_voice_audio_url: url }] = await rig.history();
  expect(key).toMatch(/^voice-submissions\/river\/ana\/ana\/[\w-]{36}\.ogg$/);
  expect(url).toBe(`${ORIGIN}/api/v1/voice-submissions/${key}`);
  expect((await rig.api.get(url)).headers.get("content-type")).toBe("audio/mp4");
});

test("a recording that cannot be stored is refused, so that it can be sent again", async () => {
  const rig = await voiceRig();
  const message = { ...recording("Hello"), message_key: "k" };
  vi.spyOn(rig.blobs, "put").mockRejectedValueOnce(new Error("store is down"));
  expect([(await rig.callback("", message)).status, (await rig.callback("", message)).status]).toEqual([500, 202]);
  await rig.advance();
  expect(await rig.history()).toMatchObject([{ user_message: "Hello" }]);
});

test("a transcript may start with a trigger", async () => {
  const rig = await voiceRig();
  await rig.api.put(rig.admin("modes/coach"), { overrides: { identity: "<coach>" } });
  const script = rig.script();
  await rig.ask("", recording(`#coach ${script.message}`));
  expect(script.calls[0].system).toContain("<coach>");
  expect(await rig.history()).toMatchObject([{ user_message: script.message }]);
});

test("the rule for media is given for typed messages, whatever the org's prompt, and not for spoken ones", async () => {
  const rig = await voiceRig();
  await rig.api.put(rig.admin("prompt-overrides"), Object.fromEntries(SLOT_NAMES.map((slot) => [slot, "Ours."])));
  expect((await rig.turn()).calls[0].system).toMatch(/image as !\[.*video as \[.*never as a bare.*a tool returned/);
  const spoken = rig.script();
  await rig.ask("", recording(spoken));
  expect(spoken.calls[0].system).not.toContain("![");
});

test("a plain answer has no attachments anywhere, and its history entry no recording", async () => {
  const rig = await voiceRig();
  const response = await rig.ask("Hello");
  await rig.callback("Hello");
  const [complete, [entry]] = [await rig.sink.waitFor("complete"), await rig.history()];
  for (const shown of [response, complete, entry]) expect(shown).not.toHaveProperty("attachments");
  expect([entry.inbound_voice_audio_key, entry.inbound_voice_audio_url]).toEqual([undefined, null]);
});

test("a large recording that waits in the queue is held by key", async () => {
  const rig = await voiceRig();
  await rig.callback(rig.script({ hold: new Promise(() => {}) }));
  expect((await rig.callback("", recording("x".repeat(3_000_000)))).status).toBe(202);
  expect(
    JSON.stringify([await rig.database.rows("instance_workflows"), await rig.database.rows("turn_bt-servant")]).length,
  ).toBeLessThan(10_000);
});

test("a refused or repeated voice message leaves no file", async () => {
  const rig = await voiceRig();
  const first = { ...recording(rig.script({ hold: new Promise(() => {}) })), message_key: "k" };
  await rig.callback("", first);
  await rig.callback("", first);
  expect((await rig.post("", recording("Busy"))).status).toBe(429);
  expect((await rig.post("", { ...recording("Odd"), audio_format: "aiff" })).json.code).toBe(
    "AUDIO_TRANSCRIPTION_ERROR",
  );
  expect((await rig.post("", { ...recording("Odd"), client_id: "" })).status).toBe(400);
  expect(await keysUnder(rig.blobs, "voice-submissions/")).toHaveLength(1);
});

test("silence is an error; a busy transcriber is tried again", async () => {
  const busy = new SpeechError("Busy", { retryable: true });
  const transcribe = vi.fn().mockResolvedValueOnce(" ").mockRejectedValueOnce(busy).mockResolvedValue("Hello");
  const rig = await voiceRig({ transcriber: { transcribe } });
  expect(await rig.post("", recording("…"))).toMatchObject({
    status: 400,
    json: { code: "AUDIO_TRANSCRIPTION_ERROR" },
  });
  await rig.callback("", recording("…"));
  await rig.advance(5000);
  expect(await rig.history()).toMatchObject([{ user_message: "Hello" }]);
});

test("request_audio speaks a typed turn, and failed speech still gives the text", async () => {
  const steps = [{ tools: [{ name: "request_audio" }] }, { text: "Listen." }];
  const rig = await voiceRig();
  expect((await rig.ask(rig.script(...steps))).voice_audio_url).toContain("/api/v1/audio/");
  const speak = () => Promise.reject(new SpeechError("No", { retryable: false }));
  const mute = await voiceRig({ speakers: [{ maxInputBytes: 100, speak }] });
  expect(await mute.ask(mute.script(...steps))).toMatchObject({ responses: ["Listen."], voice_audio_url: null });
});

test("unaddressed audio reaches the model, which may say nothing", async () => {
  const rig = await voiceRig();
  const script = rig.script({});
  await rig.callback("", { ...recording(script), chat_type: "group", chat_id: "1", addressed_to_bot: false });
  await rig.advance();
  expect(script.calls[0].system).toContain("not addressed to you");
  expect([rig.sink.events().filter(({ type }) => type !== "status"), rig.spoken]).toEqual([[], []]);
});

test("recordings can be attached or linked, but only the conversation's own", async () => {
  const rig = await voiceRig();
  await rig.ask("", { ...recording("A story"), user_id: "a+b" });
  const [{ inbound_voice_audio_key: r2_key, inbound_voice_audio_url: url }] = await rig.history("a+b");
  const attachments = [{ type: "audio", url, r2_key, mime_type: "audio/ogg" }];
  const attach = rig.script({ tools: [{ name: "attach_audio", input: { r2_key } }] }, { text: "Here." });
  await rig.callback(attach, { user_id: "a+b" });
  expect((await rig.sink.waitFor("complete")).attachments).toEqual(attachments);
  expect((await rig.history("a+b"))[1].attachments).toEqual(attachments);
  expect(await rig.callTool("read_r2_object", { r2_key }, { user_id: "a+b" })).toEqual({ url, r2_key });
  expect(JSON.parse(attach.calls[1].toolResults[0])).toEqual({
    attached: true,
    url,
    r2_key,
    mime_type: "audio/ogg",
    note: expect.any(String),
  });
  // This user's files have the same folder.
  for (const tool of ["attach_audio", "read_r2_object"]) {
    expect(await rig.callTool(tool, { r2_key }, { user_id: "a-b" })).toEqual({ error: expect.any(String) });
  }
  const borrowed = await rig.post("Hear this", { user_id: "a-b" }, { headers: { "x-servant-recording": r2_key } });
  expect([borrowed.status, (await rig.history("a-b")).at(-1).user_message]).toEqual([200, "Hear this"]);
});

test.each(["attach_audio", "read_r2_object"])("%s refuses a missing recording, and a spoken answer", async (name) => {
  const rig = await voiceRig();
  await rig.ask("", recording("A story"));
  const [{ inbound_voice_audio_key, voice_audio_key }] = await rig.history();
  const tools = [`${inbound_voice_audio_key}x`, voice_audio_key].map((r2_key) => ({ name, input: { r2_key } }));
  const script = rig.script({ tools }, { text: "Sorry." });
  expect(await rig.ask(script)).not.toHaveProperty("attachments");
  const refusal = { error: expect.stringContaining("no recording") };
  expect(script.calls[1].toolResults.map((result) => JSON.parse(result))).toEqual([refusal, refusal]);
});
