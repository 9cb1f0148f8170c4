import { audioContentType, audioExtension } from "./formats.ts";
import type { BlobBody, Recording, Speaker, Transcriber } from "./ports.ts";
import { callProvider, readTranscript, SPEAKING_DEADLINE_MS, transcribingDeadlineMs } from "./provider-call.ts";
import { streamOf, withKnownLength } from "./streams.ts";

/** How to reach OpenAI's audio API, or a service that imitates it. */
export interface OpenAiOptions {
  apiKey: string;
  /** Up to and including the version. `https://api.openai.com/v1` by default. */
  baseUrl?: string;
  model?: string;
  fetch?: typeof fetch;
}

/** The limits are 4,096 characters and 2,000 tokens. In a script that the tokenizer lacks, each byte is a token. */
const MAX_INPUT_BYTES = 1900;

/**
 * Speech in through `POST /audio/transcriptions`, by default with `gpt-transcribe`. The recording is streamed, never held whole.
 *
 * @example openAiTranscriber({ apiKey, baseUrl: "https://api.groq.com/openai/v1", model: "whisper-large-v3" })
 */
export function openAiTranscriber(options: OpenAiOptions): Transcriber {
  const name = "The transcription service";
  return {
    async transcribe(recording, { signal }) {
      const boundary = crypto.randomUUID();
      const form = uploadForm(boundary, options.model ?? "gpt-transcribe", recording);
      const deadlineMs = transcribingDeadlineMs(recording.size);
      const answer = await callProvider({ name, deadlineMs, signal }, (signal) =>
        post(options, "/audio/transcriptions", {
          headers: { "content-type": `multipart/form-data; boundary=${boundary}`, "content-length": String(form.size) },
          body: withKnownLength(form),
          duplex: "half",
          signal,
        }),
      );
      return readTranscript(name, answer);
    },
  };
}

/**
 * Speech out through `POST /audio/speech`: by default `gpt-4o-mini-tts` in the voice `ash`.
 *
 * @example openAiSpeaker({ apiKey, voice: "coral" })
 */
export function openAiSpeaker(options: OpenAiOptions & { voice?: string }): Speaker {
  const { model = "gpt-4o-mini-tts", voice = "ash" } = options;
  return {
    maxInputBytes: MAX_INPUT_BYTES,
    speak: (input, { signal }) =>
      callProvider({ name: "The speech service", deadlineMs: SPEAKING_DEADLINE_MS, signal }, (signal) =>
        post(options, "/audio/speech", {
          headers: { "content-type": "application/json" },
          body: JSON.stringify({ model, voice, input, response_format: "opus" }),
          signal,
        }),
      ),
  };
}

async function post(
  { apiKey, baseUrl = "https://api.openai.com/v1", fetch: send = fetch }: OpenAiOptions,
  path: string,
  init: RequestInit & { headers: Record<string, string>; duplex?: "half" },
): Promise<Response> {
  const headers = { ...init.headers, authorization: `Bearer ${apiKey}` };
  return send(baseUrl.replace(/\/+$/, "") + path, { ...init, method: "POST", headers, redirect: "manual" });
}

/** Written out here because `FormData` needs the whole file in memory. The file's name tells the service its format. */
function uploadForm(boundary: string, model: string, recording: Recording): BlobBody {
  const field = (name: string) => `--${boundary}\r\nContent-Disposition: form-data; name="${name}"`;
  const before = Buffer.from(
    `${field("model")}\r\n\r\n${model}\r\n` +
      `${field("file")}; filename="recording.${audioExtension(recording.contentType)}"\r\n` +
      `Content-Type: ${audioContentType(recording.contentType)}\r\n\r\n`,
  );
  const after = Buffer.from(`\r\n--${boundary}--\r\n`);
  async function* parts() {
    yield before;
    yield* await recording.open();
    yield after;
  }
  return { size: before.length + recording.size + after.length, stream: streamOf(parts()) };
}
