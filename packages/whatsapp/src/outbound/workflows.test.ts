import { describe, expect, test } from "vitest";
import { tone } from "../../../bt-servant/src/voice/testing/tones.ts";
import { ANA, graphError, incoming, text } from "../testing/meta.ts";
import { startChannel } from "../testing/rig.ts";

const PARAGRAPHS = ["one", "two", "three"].map((word) => `${word} `.repeat(1200 / (word.length + 1)).trim());
const long = (rig) => text(rig.script({ text: PARAGRAPHS.join("\n\n") }));
const short = (rig, answer = "Next.") => text(rig.script({ text: answer }));
const isSecond = (message) => message?.text?.body === PARAGRAPHS[1];

describe("text", () => {
  test("an answer is formatted for WhatsApp, and the model is told the channel", async () => {
    const rig = await startChannel();
    const script = rig.script({ text: "## Grace\n\nIt is **free**." });
    await rig.say(text(script));
    expect(rig.meta.texts()).toEqual(["*Grace*\n\nIt is *free*."]);
    expect(script.calls[0].system).toContain("whatsapp");
  });

  test.each([
    ["a 503", () => new Response("Down", { status: 503 })],
    ["a rate limit in a 400", () => graphError(400, 131056)],
    ["an error in a 200", () => graphError(200, 131016)],
    ["a 200 that is not JSON", () => new Response("<html>")],
    ["an expired token", () => graphError(401, 190)],
    ["a dropped connection", () => Promise.reject(new Error("dropped"))],
  ])("after %s the piece is sent again, and the rest wait in order", async (_, failure) => {
    const rig = await startChannel();
    rig.meta.fault = (_, message) => (isSecond(message) ? failure() : undefined);
    await rig.say(long(rig), short(rig));
    await rig.advance(5000);
    expect(rig.meta.texts()).toEqual([PARAGRAPHS[0]]);
    rig.meta.fault = () => {};
    await rig.advance(10_000);
    expect(rig.meta.texts()).toEqual([...PARAGRAPHS, "Next."]);
  });

  test("Retry-After is obeyed", async () => {
    const rig = await startChannel();
    const faults = [graphError(429, 130429, { "retry-after": "30" })];
    rig.meta.fault = () => faults.shift();
    await rig.say(short(rig));
    await rig.advance(29_000);
    expect(rig.meta.sent).toEqual([]);
    await rig.advance(1000);
    expect(rig.meta.texts()).toEqual(["Next."]);
  });

  test.each([
    ["a final refusal", () => graphError(200, 131026), 0, "META_131026"],
    ["a day of failures", () => graphError(500, 2), 25 * 3_600_000, "META_2"],
  ])("%s ends the reply with an apology and no gap, and the next one goes out", async (_, failure, wait, code) => {
    const rig = await startChannel();
    rig.meta.fault = (_, message) => (isSecond(message) ? failure() : undefined);
    await rig.say(long(rig), short(rig));
    await rig.advance(wait);
    expect(rig.meta.texts()).toEqual([PARAGRAPHS[0], expect.stringContaining("could not answer"), "Next."]);
    expect(rig.logged("given_up")).toMatchObject([{ code }]);
  });

  test("an apology that is refused too does not hide the first refusal", async () => {
    const rig = await startChannel();
    const faults = [undefined, graphError(200, 131026), graphError(400, 100)];
    rig.meta.fault = () => faults.shift();
    await rig.say(long(rig), short(rig));
    expect(rig.meta.texts()).toEqual([PARAGRAPHS[0], "Next."]);
    expect(rig.logged("given_up")).toMatchObject([{ code: "META_131026" }]);
  });

  test("a failed turn gets an apology, and a cancelled one nothing", async () => {
    const rig = await startChannel();
    const held = rig.script({ hold: new Promise(() => {}) });
    await rig.deliver([text(held)]);
    await held.reached();
    const [{ message_id }] = (await rig.api.get(rig.user("turns", ANA))).json.turns;
    await rig.api.post(rig.user(`turns/${message_id}/cancel`, ANA));
    await rig.say(text(rig.script({ status: 401 })));
    expect(rig.meta.texts()).toEqual([expect.stringContaining("could not answer")]);
  });

  test("erasing the conversation stops a reply that is being retried", async () => {
    const rig = await startChannel();
    rig.meta.fault = () => graphError(500, 2);
    await rig.say(short(rig));
    await rig.api.delete(rig.user("", ANA));
    rig.meta.fault = () => {};
    await rig.advance(60_000);
    expect([rig.meta.sent, rig.logged("given_up")]).toEqual([[], []]);
  });
});

describe("restarts", () => {
  test("a message that was taken is answered by the next process", async () => {
    const rig = await startChannel();
    const script = rig.script(({ attempt }) => (attempt === 1 ? { hold: new Promise(() => {}) } : { text: "Late." }));
    const message = text(script);
    await rig.deliver([message]);
    await script.reached();
    await rig.restart();
    await rig.say(message);
    expect(rig.meta.texts()).toEqual(["Late."]);
  });

  test("a reply goes on from the piece in flight", async () => {
    const rig = await startChannel();
    const stuck = Promise.withResolvers();
    rig.meta.fault = (_, message) => (isSecond(message) ? new Promise(stuck.resolve) : undefined);
    await rig.deliver([long(rig), short(rig)]);
    await stuck.promise;
    rig.meta.fault = () => {};
    await rig.restart();
    await rig.advance();
    expect(rig.meta.texts()).toEqual([...PARAGRAPHS, "Next."]);
  });
});

describe("voice and files", () => {
  /** A recording here is its own transcript. */
  const voiceRig = (config) =>
    startChannel({
      transcriber: { transcribe: async (recording) => new Response(await recording.open()).text() },
      speakers: [{ maxInputBytes: 4000, speak: async () => tone(500) }],
      ...config,
    });
  const note = (rig, info) => {
    const id = rig.meta.addMedia(Buffer.from(rig.script({ text: "Spoken." }).message), info);
    return incoming("audio", { id, mime_type: "audio/ogg; codecs=opus", voice: true });
  };
  const kinds = (rig) => rig.meta.sent.map((message) => message.text?.body ?? message.type);
  const unheard = [expect.stringContaining("could not make out")];

  test("a voice note is answered in text and in voice, even if its first download fails", async () => {
    const rig = await voiceRig();
    const faults = [new Response(null, { status: 404 })];
    rig.meta.fault = () => faults.shift();
    await rig.say(note(rig));
    await rig.advance(5000);
    expect(kinds(rig)).toEqual(["Spoken.", "audio"]);
    expect(Buffer.from(rig.meta.bytesOf(rig.meta.sent[1].audio.id)).subarray(0, 4).toString()).toBe("OggS");
  });

  test.each(["upload", "send"])("the text stands when the audio's %s keeps failing", async (failing) => {
    const rig = await voiceRig();
    rig.meta.fault = (kind, message) => (kind === failing && !message?.text ? graphError(500, 2) : undefined);
    await rig.say(note(rig), short(rig));
    await rig.advance(60_000);
    expect([kinds(rig), rig.logged("media_failed").length]).toEqual([["Spoken.", "Next."], 1]);
  });

  test.each([
    ["https://lookaside.fbsbx.com/a", true],
    ["http://lookaside.fbsbx.com/a", false],
    ["https://lookaside.fbsbx.com:8443/a", false],
    ["https://notfbsbx.com/a", false],
    ["https://fbsbx.com.files.example/a", false],
    ["https://lookaside.fbsbx.com@files.example/a", false],
  ])("the token goes to %s: %s", async (url, isMeta) => {
    const outside = [];
    async function fake(target, init) {
      if (target.hostname === "127.0.0.1") return fetch(target, init);
      outside.push([target.href, init.redirect]);
      return new Response("Hello");
    }
    const rig = await voiceRig({ channel: { fetch: fake } });
    await rig.say(note(rig, { url }));
    expect(outside).toEqual(isMeta ? [[url, "manual"]] : []);
    expect(rig.meta.texts()).toEqual(isMeta ? ["Unscripted reply."] : unheard);
  });

  test.each([{ file_size: 17 << 20 }, { mime_type: "audio/amr" }])(
    "a voice note with %j gets an apology",
    async (info) => {
      const rig = await voiceRig();
      await rig.say(note(rig, info));
      expect(kinds(rig)).toEqual(unheard);
    },
  );

  test("an earlier recording is sent as audio, and its loss is owned up to", async () => {
    const rig = await voiceRig({ speakers: [] });
    const first = note(rig);
    await rig.say(first);
    const [{ inbound_voice_audio_key: r2_key }] = await rig.history(ANA);
    const replay = () => text(rig.script({ tools: [{ name: "attach_audio", input: { r2_key } }] }, { text: "Here." }));
    await rig.say(replay());
    expect(Buffer.from(rig.meta.bytesOf(rig.meta.sent[2].audio.id))).toEqual(rig.meta.bytesOf(first.audio.id));
    rig.meta.fault = (kind) => (kind === "upload" ? graphError(400, 131053) : undefined);
    await rig.say(replay());
    expect(kinds(rig).slice(3)).toEqual(["Here.", expect.stringContaining("could not send")]);
    expect(await rig.servant.services.assistant.readAudio({ org: "river", userId: "other" }, r2_key)).toBeUndefined();
  });

  test("a PDF is sent as a document, or else as its link", async () => {
    const url = "https://files.example/a.pdf";
    const print = { name: "print", description: "Makes a PDF.", inputSchema: { type: "object" } };
    const pdf = { type: "pdf", url, filename: "a.pdf", size_bytes: 1, mime_type: "application/pdf" };
    const printer = {
      id: "printer",
      label: "Printer",
      list: async () => [print],
      call: async (_, __, { attach }) => attach(pdf),
    };
    const rig = await startChannel({ tools: [printer] });
    const ask = () =>
      text(rig.script({ tools: [{ name: "execute_code", input: { code: "await print({})" } }] }, { text: "Here." }));
    await rig.say(ask());
    rig.meta.fault = (_, message) => (message.document ? graphError(400, 131053) : undefined);
    await rig.say(ask());
    expect(kinds(rig)).toEqual(["Here.", "document", "Here.", url]);
  });
});
