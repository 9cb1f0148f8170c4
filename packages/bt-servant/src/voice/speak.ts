import { MAX_AUDIO_BYTES } from "../chat/api.ts";
import { joinOpus, type OpusClip, readOpus } from "./opus.ts";
import { plainText } from "./plain-text.ts";
import { type Speaker, SpeechError } from "./ports.ts";
import { splitForSpeech } from "./split.ts";

const PIECES_AT_ONCE = 3;
const RETRY_DELAYS_MS = [500, 2000];
/** Someone is waiting for the answer, so a speaker that asks for longer is passed over. */
const MAX_RETRY_AFTER_MS = 10_000;

interface SpeakOptions {
  /** Tried in order. */
  speakers: Speaker[];
  language: string;
  signal: AbortSignal;
  wait(ms: number): Promise<void>;
}

/**
 * Speaks a whole answer as one Ogg/Opus stream, or resolves to `undefined` if it holds no words. A speaker that
 * fails hands over the whole answer, so the voice never changes halfway. Rejects with a `SpeechError` when all
 * have failed, and with the signal's reason when aborted.
 */
export async function speakAnswer(markdown: string, options: SpeakOptions): Promise<Uint8Array | undefined> {
  const text = plainText(markdown);
  if (!hasWords(text)) return undefined;
  const failures: unknown[] = [];
  for (const speaker of options.speakers) {
    if (speaker.speaks?.(options.language) === false) continue;
    try {
      return joinOpus(await speakPieces(speaker, text, options));
    } catch (error) {
      options.signal.throwIfAborted();
      failures.push(error);
    }
  }
  // Any other error's message might quote the answer.
  const reasons = failures.map((error) => (error instanceof SpeechError ? error.message : "A speaker threw an error."));
  throw new SpeechError(reasons.join(" ") || `No speaker is set up for the language "${options.language}".`, {
    retryable: false,
    cause: failures.at(-1),
  });
}

const hasWords = (text: string) => /[\p{L}\p{N}]/u.test(text);

async function speakPieces(speaker: Speaker, text: string, options: SpeakOptions): Promise<OpusClip[]> {
  const queue = splitForSpeech(text, speaker.maxInputBytes).filter(hasWords).entries();
  const givenUp = new AbortController();
  const signal = AbortSignal.any([options.signal, givenUp.signal]);
  const clips: OpusClip[] = [];
  let size = 0;

  async function work(): Promise<void> {
    for (const [index, piece] of queue) {
      clips[index] = await withRetries({ ...options, signal }, async () => {
        const audio = await speaker.speak(piece, { language: options.language, signal });
        size += audio.length;
        if (size > MAX_AUDIO_BYTES) {
          throw new SpeechError(`The spoken answer is over ${MAX_AUDIO_BYTES} bytes.`, { retryable: false });
        }
        return readSpeech(audio);
      });
    }
  }

  try {
    await Promise.all(Array.from({ length: PIECES_AT_ONCE }, work));
    return clips;
  } catch (error) {
    givenUp.abort();
    throw error;
  }
}

function readSpeech(audio: Uint8Array): OpusClip {
  try {
    return readOpus(audio);
  } catch (error) {
    throw new SpeechError(`The speaker's audio ${(error as Error).message}.`, { retryable: true });
  }
}

async function withRetries<T>(options: SpeakOptions, attempt: () => Promise<T>): Promise<T> {
  for (let retries = 0; ; retries++) {
    options.signal.throwIfAborted();
    try {
      return await attempt();
    } catch (error) {
      const { retryable = true, retryAfterMs = 0 } = error instanceof SpeechError ? error : {};
      const delay = RETRY_DELAYS_MS[retries];
      if (options.signal.aborted || !retryable || delay === undefined || retryAfterMs > MAX_RETRY_AFTER_MS) throw error;
      await options.wait(Math.max(delay, retryAfterMs));
    }
  }
}
