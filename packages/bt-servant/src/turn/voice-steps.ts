import { NonRetryableError } from "@bt-servant/workflows";
import { MAX_AUDIO_BYTES, MAX_MESSAGE_CHARS } from "../chat/api.ts";
import { withDeadline } from "../deadline.ts";
import { ServantError } from "../http/errors.ts";
import { describeError } from "../log.ts";
import { cleanText } from "../text/clean.ts";
import { cutChars } from "../text/cut.ts";
import { audioContentType } from "../voice/formats.ts";
import { speechKey } from "../voice/keys.ts";
import { type BlobStore, SpeechError } from "../voice/ports.ts";
import { speakAnswer } from "../voice/speak.ts";
import type { TurnContext } from "./context.ts";

const TRANSCRIBE_STEP = { retries: { limit: 3, delay: "1 s", backoff: "exponential" }, timeout: "5 min" } as const;
const SPEECH_DEADLINE_MS = 240_000;
const CODE = "AUDIO_TRANSCRIPTION_ERROR";

const unusable = (message: string) => new NonRetryableError(message, { code: CODE });

/** Stores a file for a running turn. If the turn was stopped meanwhile, perhaps to be erased, the file goes too. */
async function store(blobs: BlobStore, signal: AbortSignal, ...file: Parameters<BlobStore["put"]>): Promise<void> {
  signal.throwIfAborted();
  await blobs.put(...file);
  if (signal.aborted) await blobs.delete([file[0]]);
}

async function download({ runtime, turn, key }: TurnContext, blobs: BlobStore, at: string, signal: AbortSignal) {
  const channel = turn.channel && runtime.channels.get(turn.channel.name);
  if (!turn.recordingId || !channel?.fetchRecording) return undefined;
  const { body, contentType } = await channel.fetchRecording(turn.recordingId, { signal });
  if (("size" in body ? body.size : body.length) > MAX_AUDIO_BYTES) throw unusable("This voice message is too long.");
  await store(blobs, signal, at, body, { contentType: audioContentType(contentType), owner: key });
  return blobs.head(at);
}

/** The words of a voice message, after its caption if it has one. */
export async function transcribe(context: TurnContext, recordingKey: string): Promise<string> {
  const { runtime, step, feed, turn } = context;
  const { text } = await step.do("transcribe", TRANSCRIBE_STEP, async ({ signal }) => {
    const { blobs, transcriber } = runtime.config;
    if (!blobs || !transcriber) throw unusable("This server is not set up for voice messages.");
    feed.emit({ type: "status", message: "Listening to your audio…" });
    try {
      const file = (await blobs.head(recordingKey)) ?? (await download(context, blobs, recordingKey, signal));
      if (!file) throw unusable("The recording is no longer stored.");
      const open = async () =>
        (await blobs.get(recordingKey)) ?? Promise.reject(unusable("The recording is no longer stored."));
      const heard = cleanText(await transcriber.transcribe({ ...file, open }, { signal })).trim();
      if (!heard) throw unusable("No words could be heard in that voice message.");
      return { text: cutChars(heard, MAX_MESSAGE_CHARS) };
    } catch (error) {
      if (error instanceof NonRetryableError || error instanceof ServantError) throw unusable(error.message);
      runtime.log("warn", "transcription.failed", { message_id: turn.messageId, ...describeError(error) });
      const message = "That voice message could not be transcribed.";
      const { retryable = true, retryAfterMs = 0 } = error instanceof SpeechError ? error : {};
      if (!retryable) throw unusable(message);
      throw Object.assign(new Error(message), { code: CODE, retryAfterMs: Math.min(retryAfterMs, 30_000) });
    }
  });
  return turn.text.trim() ? `${turn.text}\n\n${text}` : text;
}

/** The key of the spoken answer. Speech that fails leaves the text to stand alone. */
export async function speak(context: TurnContext, text: string, language: string): Promise<string | undefined> {
  const { runtime, step, feed, turn, key: owner } = context;
  const { clock, config } = runtime;
  const spoken = await step.do("speak", async (tx): Promise<{ key?: string; error?: string }> => {
    tx.defer();
    const { blobs, speakers = [] } = config;
    if (!blobs || speakers.length === 0) return {};
    feed.emit({ type: "status", message: "Recording the audio reply…" });
    try {
      const wait = (ms: number) => new Promise<void>((resolve) => clock.at(clock.now() + ms, resolve));
      const audio = await withDeadline(clock, { ms: SPEECH_DEADLINE_MS, outer: tx.signal }, (signal) =>
        speakAnswer(text, { speakers, language, signal, wait }),
      );
      if (!audio) return {};
      const key = speechKey(turn.conversation, turn.messageId);
      await store(blobs, tx.signal, key, audio, { contentType: "audio/ogg", owner });
      return { key };
    } catch (error) {
      runtime.log("warn", "speech.failed", { message_id: turn.messageId, ...describeError(error) });
      return { error: "AUDIO_SYNTHESIS_ERROR" };
    }
  });
  return spoken.key;
}
