import { afterEach, expect, test, vi } from "vitest";
import { ByteBudget } from "../../voice/byte-budget.ts";
import { recordingOf } from "../../voice/testing/recording.ts";
import { workersAiSpeaker, workersAiTranscriber } from "./workers-ai.ts";

const MIB = 1024 * 1024;
const { signal } = new AbortController();
const binding = (answer) => ({ run: vi.fn(answer) });
const transcript = async () => Response.json({ text: " In the beginning " });
afterEach(() => vi.useRealTimers());

test("Whisper gets base64, and no language", async () => {
  const ai = binding(transcript);
  expect(await workersAiTranscriber(ai).transcribe(recordingOf(Buffer.from("ABC")), { signal })).toBe(
    "In the beginning",
  );
  expect(ai.run).toHaveBeenCalledWith(
    "@cf/openai/whisper-large-v3-turbo",
    { audio: "QUJD" },
    { returnRawResponse: true, signal: expect.any(AbortSignal) },
  );
});

test("a recording too large to hold as base64 is streamed", async () => {
  const ai = binding(transcript);
  await workersAiTranscriber(ai).transcribe(recordingOf(new Uint8Array(8 * MIB + 1), "audio/wav"), { signal });
  expect(ai.run.mock.calls[0][1]).toEqual({ audio: { body: expect.any(ReadableStream), contentType: "audio/wav" } });
});

test("recordings that would not fit memory together take turns, across transcribers", async () => {
  const first = Promise.withResolvers();
  const [one, two] = [0, 1].map(() => recordingOf(new Uint8Array(5 * MIB)));
  const opened = vi.spyOn(two, "open");
  const ai = binding(() => first.promise);
  const failed = workersAiTranscriber(ai).transcribe(one, { signal });
  const waiting = workersAiTranscriber(binding(transcript)).transcribe(two, { signal });
  await vi.waitUntil(() => ai.run.mock.calls.length, { timeout: 30_000 });
  expect(opened).not.toHaveBeenCalled();
  first.resolve(new Response("", { status: 429 }));
  await expect(failed).rejects.toMatchObject({ retryable: true });
  expect(await waiting).toBe("In the beginning");
});

test("a holder that never finishes loses its claim, and a cancelled waiter its place", async () => {
  vi.useFakeTimers();
  const budget = new ByteBudget(10);
  const leaving = new AbortController();
  const [never, next] = [vi.fn(), vi.fn()];
  budget.spend({ bytes: 10, expiresInMs: 1000, signal }, () => new Promise(() => {}));
  const left = budget.spend({ bytes: 10, expiresInMs: 9000, signal: leaving.signal }, never).catch((error) => error);
  budget.spend({ bytes: 1, expiresInMs: 9000, signal }, next);
  leaving.abort("left");
  await vi.advanceTimersByTimeAsync(900);
  expect(next).not.toHaveBeenCalled();
  await vi.advanceTimersByTimeAsync(200);
  expect([await left, never.mock.calls.length, next.mock.calls.length]).toEqual(["left", 0, 1]);
});

test("Aura speaks English and Spanish only, as Ogg/Opus", async () => {
  const ai = binding(async () => new Response("sound"));
  const speaker = workersAiSpeaker(ai, { voices: { es: "celeste" } });
  expect(["en", "en-GB", "es-419", "spa", "est", "enq", "fr"].filter(speaker.speaks)).toEqual([
    "en",
    "en-GB",
    "es-419",
    "spa",
  ]);
  expect(String(await speaker.speak("Hola", { language: "es-419", signal }))).toBe("sound");
  await speaker.speak("Hello", { language: "en", signal });
  await expect(speaker.speak("Salut", { language: "fr", signal })).rejects.toMatchObject({ retryable: false });
  expect(ai.run.mock.calls.map((call) => call.slice(0, 2))).toEqual([
    ["@cf/deepgram/aura-2-es", { text: "Hola", speaker: "celeste", encoding: "opus", container: "ogg" }],
    ["@cf/deepgram/aura-2-en", { text: "Hello", encoding: "opus", container: "ogg" }],
  ]);
});
