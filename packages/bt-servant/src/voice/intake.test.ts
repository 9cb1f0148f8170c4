import { randomBytes } from "node:crypto";
import * as fc from "fast-check";
import { expect, test, vi } from "vitest";
import { MAX_AUDIO_BYTES } from "../chat/api.ts";
import { memoryBlobs } from "../testing/memory-blobs.ts";
import { readChatBody, sweepIncoming } from "./intake.ts";
import { streamOf } from "./streams.ts";
import { keysUnder } from "./testing/blob-behaviours.ts";
import { sha256 } from "./testing/fake-openai.ts";

const MIB = 1024 * 1024;
const maxBodyBytes = 40 * MIB;
const info = { contentType: "audio/ogg", owner: "o" };
const withAudio = (base64) => `{"audio_base64":"${base64}","user_id":"u"}`;
const requestOf = (body, headers = {}) =>
  new Request("http://localhost/", { method: "POST", body, headers, duplex: "half" });

async function* inChunks(text, size = 50_001) {
  const bytes = Buffer.from(text);
  for (let at = 0; at < bytes.length; at += size) yield bytes.subarray(at, at + size);
}

async function receive(text, chunkSize = undefined, blobs = memoryBlobs()) {
  const { json, audio } = await readChatBody(requestOf(streamOf(inChunks(text, chunkSize))), { blobs, maxBodyBytes });
  await audio?.save("saved/a", info);
  return { json, audio: audio && Buffer.from(await new Response(await blobs.get("saved/a")).bytes()) };
}

test.each([
  '{"message":"नमस्ते \\"audio_base64\\": \\"QUJD\\"", "n": [1, "audio_base64"]}',
  '{"message":"audio_base64","other":"QUJD"}',
  '{"nested":{"audio_base64":"QUJD"},"list":[{"audio_base64":"%"}]}',
  '{"audio_base64": null, "message": "QUJD"}',
  '{"audio_base64": ["QUJD"]}',
  '["audio_base64", "QUJD"]',
  "",
])("a body with no recording comes back as it was: %s", async (text) => {
  expect(await receive(text, 1)).toEqual({ json: text });
});

test.each([
  ["padded", "+/+/QQ=="],
  ["unpadded", "+/+/QQ"],
  ["URL-safe", "-_-_QQ"],
  ["escaped", "\\u002B\\/+\\/QQ\\u003d\\u003D"],
  ["wrapped", " +/+\\r\\n/Q\\tQ=\\n=\\n"],
  ["a data URL", 'data:audio/webm; codecs=\\"a,b\\";base64,+/+/QQ=='],
])("reads base64 that is %s, wherever the body is cut", async (_, base64) => {
  for (const size of [1, 2, 3, 5, 1000]) {
    expect(await receive(withAudio(base64), size)).toEqual({
      json: '{"audio_base64":null,"user_id":"u"}',
      audio: Buffer.from([0xfb, 0xff, 0xbf, 0x41]),
    });
  }
});

test("the member's name may be escaped, and an empty string is no recording", async () => {
  expect((await receive('{"audio\\u005fbase64" : "QUJD"}', 1)).audio).toEqual(Buffer.from("ABC"));
  expect(await receive('{"audio_base64":""}')).toEqual({ json: '{"audio_base64":null}' });
});

test("agrees with JSON.parse, also on bodies with a character lost or added", async () => {
  const members = fc.dictionary(fc.string({ unit: "binary" }), fc.jsonValue({ maxDepth: 2 }), { maxKeys: 3 });
  const damage = fc.option(fc.tuple(fc.nat(), fc.constantFrom("", ...'"\\{}[],:\n')), { freq: 2 });
  const audio = fc.uint8Array({ minLength: 1 }).map((bytes) => Buffer.from(bytes));
  const property = fc.asyncProperty(members, audio, members, damage, fc.nat(20), async (a, bytes, b, flaw, size) => {
    let text = JSON.stringify({ ...a, audio_base64: bytes.toString("base64"), ...b }, null, size % 2);
    if (flaw) text = [...text].toSpliced(flaw[0] % [...text].length, flaw[1] ? 0 : 1, flaw[1]).join("");
    const ours = receive(text, size + 1).then(({ json, audio }) => ({ body: JSON.parse(json), audio }));
    const theirs = await new Response(text).json().catch(() => undefined);
    if (!theirs) return void (await expect(ours).rejects.toThrow());
    if (flaw && theirs.audio_base64 !== bytes.toString("base64")) return void (await ours.catch(() => {}));
    expect(await ours).toEqual({ body: { ...theirs, audio_base64: null }, audio: bytes });
  });
  await fc.assert(property, { seed: 1, numRuns: 600 });
});

test.each(["%%% not base64 %%%", "QUJDQ", "QQ==QQ==", "QQ===", "QUé=", "data:audio/ogg,QUJD", "da:"])(
  "refuses %s as base64",
  async (base64) => {
    for (const size of [1, 1000]) {
      await expect(receive(withAudio(base64), size)).rejects.toMatchObject({
        code: "AUDIO_TRANSCRIPTION_ERROR",
        message: "audio_base64: is not valid base64",
      });
    }
  },
);

const spilled = "A".repeat(7 * MIB);

test.each([
  ["bad base64 at the end", () => withAudio(`${spilled}!`), "AUDIO_TRANSCRIPTION_ERROR"],
  [
    "one byte too many",
    () => withAudio(Buffer.alloc(MAX_AUDIO_BYTES + 1).toString("base64")),
    "AUDIO_TRANSCRIPTION_ERROR",
  ],
  ["a body that stops early", () => `{"audio_base64":"${spilled}`, "VALIDATION_ERROR"],
  ["a second recording", () => `{"audio_base64":"${spilled}","audio_base64":"QUJD"}`, "VALIDATION_ERROR"],
  ["too much else", () => `{"audio_base64":"${spilled}","message":"${"語".repeat(MIB / 2)}"}`, "PAYLOAD_TOO_LARGE"],
  ["endless white space", () => withAudio(spilled + " ".repeat(maxBodyBytes)), "PAYLOAD_TOO_LARGE"],
])("%s is refused and leaves nothing stored", async (_, body, code) => {
  const blobs = memoryBlobs();
  const put = vi.spyOn(blobs, "put");
  await expect(receive(body(), undefined, blobs)).rejects.toMatchObject({ code });
  expect(put).toHaveBeenCalled();
  expect(await keysUnder(blobs, "incoming/")).toEqual([]);
});

test("a dropped connection leaves nothing stored", async () => {
  async function* dropped() {
    yield* inChunks(`{"audio_base64":"${spilled}`);
    throw new Error("connection lost");
  }
  const blobs = memoryBlobs();
  await expect(readChatBody(requestOf(streamOf(dropped())), { blobs, maxBodyBytes })).rejects.toThrow(
    "connection lost",
  );
  expect(await keysUnder(blobs, "incoming/")).toEqual([]);
});

test("a declared length over the limit is refused unread", async () => {
  const request = requestOf("{}", { "content-length": "11" });
  await expect(readChatBody(request, { maxBodyBytes: 10 })).rejects.toMatchObject({ code: "PAYLOAD_TOO_LARGE" });
  expect(request.bodyUsed).toBe(false);
});

test("with no blob store, text passes and a recording is refused", async () => {
  expect(await readChatBody(requestOf("{}"), { maxBodyBytes })).toEqual({ json: "{}" });
  await expect(readChatBody(requestOf(withAudio("QUJD")), { maxBodyBytes })).rejects.toThrow("no storage");
});

test("the largest recording is never read more than a piece ahead of the store", async () => {
  const bytes = randomBytes(MAX_AUDIO_BYTES);
  const blobs = memoryBlobs();
  let held = 0;
  let mostHeld = 0;
  async function* metered() {
    for await (const chunk of inChunks(withAudio(bytes.toString("base64")))) {
      held += chunk.length * 0.75;
      mostHeld = Math.max(mostHeld, held);
      yield chunk;
    }
  }
  async function put(key, body, info) {
    await blobs.put(key, body, info);
    held -= body.length;
  }
  const { audio } = await readChatBody(requestOf(streamOf(metered())), { blobs: { ...blobs, put }, maxBodyBytes });
  expect(mostHeld).toBeLessThan(2.1 * MIB);
  await audio.save("saved/a", info);
  expect(sha256(await new Response(await blobs.get("saved/a")).bytes())).toBe(sha256(bytes));
  expect(await keysUnder(blobs, "incoming/")).toEqual([]);
});

test("a failed save can be repeated, and a later discard leaves the saved file", async () => {
  const blobs = memoryBlobs();
  const { audio } = await readChatBody(requestOf(withAudio(spilled)), { blobs, maxBodyBytes });
  vi.spyOn(blobs, "put").mockRejectedValueOnce(new Error("store is down"));
  await expect(audio.save("saved/a", info)).rejects.toThrow("store is down");
  await audio.save("saved/a", info);
  await audio.discard();
  await expect(audio.save("saved/a", info)).rejects.toThrow("already saved");
  expect(await blobs.head("saved/a")).toMatchObject({ size: spilled.length * 0.75, ...info });
});

test("the sweep deletes old pieces and nothing else", async () => {
  const blobs = memoryBlobs();
  const before = Date.now();
  await readChatBody(requestOf(withAudio(spilled)), { blobs, maxBodyBytes });
  await blobs.put("audio/a", new Uint8Array(1), info);
  expect(await sweepIncoming(blobs, before)).toBe(0);
  expect(await sweepIncoming(blobs, Date.now() + 1)).toBe(2);
  expect([await keysUnder(blobs, "incoming/"), await keysUnder(blobs, "audio/")]).toEqual([[], ["audio/a"]]);
});
