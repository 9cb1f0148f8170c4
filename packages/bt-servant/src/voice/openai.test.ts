import { randomBytes } from "node:crypto";
import { afterAll, afterEach, expect, test, vi } from "vitest";
import { openAiSpeaker, openAiTranscriber } from "./openai.ts";
import { sha256, startFakeOpenAi } from "./testing/fake-openai.ts";
import { recordingOf } from "./testing/recording.ts";
import { tone } from "./testing/tones.ts";

const openAi = await startFakeOpenAi();
afterAll(openAi.close);
afterEach(() => vi.useRealTimers());

const settings = { apiKey: "sk-secret", baseUrl: `${openAi.baseUrl}/` };
const options = { language: "en", signal: new AbortController().signal };
const speakThrough = (fetch, signal = options.signal) =>
  openAiSpeaker({ ...settings, fetch }).speak("private words", { ...options, signal });

test("uploads a recording as a form of known length, named for its format", async () => {
  const bytes = randomBytes(300_000);
  expect(await openAiTranscriber(settings).transcribe(recordingOf(bytes, "audio/mp4"), options)).toBe(sha256(bytes));
  const { headers, size, fields } = openAi.calls.at(-1);
  expect(headers).toMatchObject({ authorization: "Bearer sk-secret", "content-length": String(size) });
  expect(fields).toEqual({ model: "gpt-transcribe", name: "recording.m4a", type: "audio/mp4" });
});

test.each([
  [{}, { model: "gpt-4o-mini-tts", voice: "ash" }],
  [
    { model: "kokoro", voice: "af_sky" },
    { model: "kokoro", voice: "af_sky" },
  ],
])("asks for Opus with the settings %j", async (chosen, sent) => {
  expect(await openAiSpeaker({ ...settings, ...chosen }).speak("Hello", options)).toEqual(tone(500));
  expect(openAi.calls.at(-1).fields).toEqual({ ...sent, input: "Hello", response_format: "opus" });
});

test.each([
  [302, {}, false, undefined],
  [400, {}, false, undefined],
  [401, {}, false, undefined],
  [429, { "retry-after": "3" }, true, 3000],
  [429, { "retry-after": "Thu, 01 Jan 1970 00:00:07 GMT" }, true, 7000],
  [503, { "retry-after": "soon" }, true, undefined],
])("a %i with %j fails without quoting the service", async (status, headers, retryable, retryAfterMs) => {
  vi.useFakeTimers({ now: 0 });
  await expect(
    speakThrough(async () => new Response("sk-secret private words", { status, headers })),
  ).rejects.toMatchObject({
    message: `The speech service answered ${status}.`,
    retryable,
    retryAfterMs,
  });
});

test.each([
  ["no connection", () => Promise.reject(new TypeError("fetch failed")), true],
  ["a page that is no transcript", async () => new Response("<html>"), true],
  [
    "an answer without end",
    async () => new Response(new ReadableStream({ pull: (c) => c.enqueue(new Uint8Array(1e6)) })),
    false,
  ],
])("%s is a SpeechError", async (_, fetch, retryable) => {
  const transcript = openAiTranscriber({ ...settings, fetch }).transcribe(recordingOf(new Uint8Array(1)), options);
  await expect(transcript).rejects.toMatchObject({ name: "SpeechError", retryable });
});

test("a body that stalls ends at the deadline", async () => {
  vi.useFakeTimers();
  const fetch = vi.fn(async () => new Response(new ReadableStream()));
  const failure = speakThrough(fetch).catch((error) => error);
  await vi.advanceTimersByTimeAsync(90_000);
  expect(await failure).toMatchObject({ message: expect.stringContaining("within 90 s"), retryable: true });
  expect(fetch.mock.calls[0][1].signal.aborted).toBe(true);
});

test("cancelling rejects with the caller's reason", async () => {
  const turn = new AbortController();
  const speech = speakThrough(() => new Promise(() => {}), turn.signal);
  turn.abort(new Error("cancelled"));
  await expect(speech).rejects.toBe(turn.signal.reason);
});
