import { ByteBudget } from "../../voice/byte-budget.ts";
import { type Recording, type Speaker, SpeechError, type Transcriber } from "../../voice/ports.ts";
import {
  callProvider,
  readTranscript,
  SPEAKING_DEADLINE_MS,
  transcribingDeadlineMs,
} from "../../voice/provider-call.ts";

/** The part of a Workers AI binding that speech uses. Its real type has an overload for each kind of call. */
export interface AiBinding {
  run(model: never, inputs: never, options: never): Promise<unknown>;
}

/** The models that we call, with their inputs. */
export type AiCall =
  | [model: typeof WHISPER, inputs: { audio: string | { body: ReadableStream; contentType: string } }]
  | [
      model: "@cf/deepgram/aura-2-en" | "@cf/deepgram/aura-2-es",
      inputs: { text: string; speaker?: string; encoding: "opus"; container: "ogg" },
    ];

const name = "Workers AI";
const WHISPER = "@cf/openai/whisper-large-v3-turbo";
/** Aura 2 takes 2,000 characters. */
const MAX_INPUT_BYTES = 2000;

/** As base64 a recording is in memory about five times over: its bytes, the string, the JSON and the request. */
const MAX_BASE64_BYTES = 8 * 1024 * 1024;
const base64Budget = new ByteBudget(MAX_BASE64_BYTES);

/** The raw response has a status to tell overload from refusal; the binding's own errors do not. */
function run(ai: AiBinding, signal: AbortSignal, ...[model, inputs]: AiCall): Promise<Response> {
  const binding = ai as { run(model: string, inputs: object, options: object): Promise<Response> };
  return binding.run(model, inputs, { returnRawResponse: true, signal });
}

/**
 * Speech in through Whisper large v3 turbo, which detects the language.
 *
 * @example const transcriber = workersAiTranscriber(env.AI);
 */
export function workersAiTranscriber(ai: AiBinding): Transcriber {
  return {
    async transcribe(recording, { signal }) {
      const { size, contentType } = recording;
      const deadlineMs = transcribingDeadlineMs(size);
      const answer = await callProvider({ name, deadlineMs, signal }, async (signal) => {
        // Base64 is the documented input, but the largest recordings would not fit an isolate that way.
        if (size > MAX_BASE64_BYTES) {
          return run(ai, signal, WHISPER, { audio: { body: await recording.open(), contentType } });
        }
        return base64Budget.spend({ bytes: size, expiresInMs: deadlineMs, signal }, async () =>
          run(ai, signal, WHISPER, { audio: await base64Of(recording) }),
        );
      });
      return readTranscript(name, answer);
    },
  };
}

async function base64Of(recording: Recording): Promise<string> {
  return Buffer.from(await new Response(await recording.open()).arrayBuffer()).toString("base64");
}

/**
 * Speech out through Aura 2, in English and Spanish only. `voices` names a speaker of each model.
 *
 * @example const speakers = [openAiSpeaker({ apiKey }), workersAiSpeaker(env.AI, { voices: { es: "celeste" } })];
 */
export function workersAiSpeaker(ai: AiBinding, options: { voices?: { en?: string; es?: string } } = {}): Speaker {
  return {
    maxInputBytes: MAX_INPUT_BYTES,
    speaks: (language) => auraLanguage(language) !== undefined,
    async speak(text, { language, signal }) {
      const spoken = auraLanguage(language);
      if (!spoken) throw new SpeechError(`${name} speaks only English and Spanish.`, { retryable: false });
      const inputs = { text, speaker: options.voices?.[spoken], encoding: "opus", container: "ogg" } as const;
      return callProvider({ name, deadlineMs: SPEAKING_DEADLINE_MS, signal }, (signal) =>
        run(ai, signal, `@cf/deepgram/aura-2-${spoken}`, inputs),
      );
    },
  };
}

function auraLanguage(tag: string): "en" | "es" | undefined {
  if (/^(?:en|eng)(?:-|$)/i.test(tag)) return "en";
  return /^(?:es|spa)(?:-|$)/i.test(tag) ? "es" : undefined;
}
