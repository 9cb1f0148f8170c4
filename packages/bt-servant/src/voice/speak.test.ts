import { expect, test, vi } from "vitest";
import { SpeechError } from "./ports.ts";
import { speakAnswer } from "./speak.ts";
import { listen, tone } from "./testing/tones.ts";

/** Each sentence is one piece, and names the tone that it is spoken as. */
const ANSWER = "Tone **300**. Tone 500. Tone 700. Tone 900. Tone _1100_.";
const toneOf = async (text) => tone(Number(/\d+/.exec(text)[0]));
const speakerOf = (speak = toneOf, rest = {}) => ({ maxInputBytes: 12, speak: vi.fn(speak), ...rest });
const failing = (options) => () => Promise.reject(new SpeechError("It failed.", options));

function say(markdown, speakers, signal = new AbortController().signal) {
  const waits = [];
  const wait = async (ms) => void waits.push(ms);
  return { waits, audio: speakAnswer(markdown, { speakers, language: "fr", signal, wait }) };
}

test("a long answer is heard whole and in order, though three pieces at a time finish out of order", async () => {
  const pending = [];
  const speaker = speakerOf((text) => new Promise((resolve) => pending.push(() => resolve(toneOf(text)))));
  const { audio } = say(ANSWER, [speaker]);
  for (const inFlight of [3, 3, 3, 2, 1]) {
    await vi.waitUntil(() => pending.length === inFlight, { interval: 1, timeout: 30_000 });
    pending.pop()();
  }
  expect(await listen(await audio)).toMatchObject({ pitches: [300, 500, 700, 900, 1100], errors: [] });
  expect(speaker.speak.mock.calls.map(([text]) => text).join(" ")).toBe(ANSWER.replace(/[*_]/g, ""));
});

test.each(["", "---", "![a map](https://a.test/map.png)", "👍 …"])("%j has nothing to say", async (markdown) => {
  expect(await say(markdown, []).audio).toBeUndefined();
});

test("only the piece that failed is tried again, after the pause that was asked for", async () => {
  const speaker = speakerOf();
  speaker.speak.mockImplementationOnce(failing({ retryable: true, retryAfterMs: 4000 }));
  const { audio, waits } = say(ANSWER, [speaker]);
  expect((await listen(await audio)).pitches).toEqual([300, 500, 700, 900, 1100]);
  expect([waits, speaker.speak.mock.calls.length]).toEqual([[4000], 6]);
});

test.each([
  ["a refusal", failing({ retryable: false }), []],
  ["too long a Retry-After", failing({ retryable: true, retryAfterMs: 60_000 }), []],
  ["lasting overload", failing({ retryable: true }), [500, 2000]],
  ["an unknown error", () => Promise.reject(new TypeError("oops")), [500, 2000]],
  ["audio that is cut short", async () => tone(300).subarray(0, -5), [500, 2000]],
  ["more audio than a gateway takes", async () => new Uint8Array(26 * 1024 * 1024), []],
])("after %s the next speaker takes over", async (_, speak, expectedWaits) => {
  const { audio, waits } = say("Tone 500.", [speakerOf(speak), speakerOf()]);
  expect((await listen(await audio)).pitches).toEqual([500]);
  expect(waits).toEqual(expectedWaits);
});

test("a failure halfway stops the other pieces, and the next speaker starts from the top", async () => {
  const stalling = speakerOf((text) =>
    text.includes("700") ? failing({ retryable: false })() : new Promise(() => {}),
  );
  expect((await listen(await say(ANSWER, [stalling, speakerOf()]).audio)).pitches).toHaveLength(5);
  expect(stalling.speak.mock.calls.map(([, { signal }]) => signal.aborted)).toEqual([true, true, true]);
});

test("when nobody can speak, the error says why without quoting the answer", async () => {
  const english = speakerOf(toneOf, { speaks: (language) => language === "en" });
  const quoting = speakerOf((text) => Promise.reject(new Error(text)));
  await expect(say(ANSWER, [english]).audio).rejects.toThrow('No speaker is set up for the language "fr".');
  await expect(say(ANSWER, [speakerOf(failing({ retryable: false })), english, quoting]).audio).rejects.toMatchObject({
    name: "SpeechError",
    message: "It failed. A speaker threw an error.",
  });
  expect(english.speak).not.toHaveBeenCalled();
});

test("cancelling neither retries nor falls back", async () => {
  const turn = new AbortController();
  const cancelled = speakerOf(async () => {
    turn.abort(new Error("cancelled"));
    throw new Error("aborted");
  });
  const next = speakerOf();
  const { audio, waits } = say(ANSWER, [cancelled, next], turn.signal);
  await expect(audio).rejects.toThrow("cancelled");
  expect([waits, cancelled.speak.mock.calls.length, next.speak.mock.calls.length]).toEqual([[], 1, 0]);
});
