import type { ServantConfig } from "./config.ts";
import { anthropicModel } from "./model/anthropic.ts";
import type { ModelClient } from "./model/client.ts";
import { type Settings, settingsSchema } from "./settings.ts";
import { openAiSpeaker, openAiTranscriber } from "./voice/openai.ts";
import type { Speaker, Transcriber } from "./voice/ports.ts";

/** What the host has to offer where the environment names no outside service. */
export interface EnvFallbacks {
  /** Answers when `ANTHROPIC_API_KEY` is not set. It never stands in for a model that failed. */
  model?: ModelClient;
  /** Speech providers besides `openai`, by the names that `TRANSCRIPTION_PROVIDER` and `SPEECH_PROVIDERS` use. */
  transcribers?: Record<string, Transcriber | undefined>;
  speakers?: Record<string, Speaker | undefined>;
}

const variableOf = (setting: string) => setting.replace(/[A-Z]/g, "_$&").toUpperCase();
const listOf = (text: string) => text.split(/[\s,]+/).filter(Boolean);

function readSettings(read: (name: string) => string | undefined): Partial<Settings> {
  const given = Object.entries(settingsSchema.shape).flatMap(([setting, schema]) => {
    const text = read(variableOf(setting));
    if (text === undefined) return [];
    const { type } = schema.unwrap().def;
    const flag = { true: true, false: false }[text.toLowerCase()] ?? text;
    const result = schema.safeParse(
      { number: Number(text), boolean: flag, array: listOf(text) }[type as string] ?? text,
    );
    if (!result.success) throw new TypeError(`${variableOf(setting)}: ${result.error.issues[0]?.message}`);
    return [[setting, result.data]];
  });
  return Object.fromEntries(given);
}

function choose<T>(variable: string, wanted: string | undefined, available: Record<string, T | undefined>): T[] {
  const usable = Object.keys(available).filter((name) => available[name]);
  return (wanted === undefined ? usable : listOf(wanted).filter((name) => name !== "none")).map((name) => {
    if (usable.includes(name)) return available[name] as T;
    throw new TypeError(`${variable}: "${name}" is not set up. Choose from: ${[...usable, "none"].join(", ")}.`);
  });
}

/**
 * The part of the config that environment variables decide. A bad value throws, naming its variable.
 *
 * @example createBtServant({ ...configFromEnv(process.env), sandbox }, { databaseAdapter });
 */
export function configFromEnv(
  env: object,
  fallbacks: EnvFallbacks = {},
): Pick<ServantConfig, "engineKey" | "settings" | "model" | "transcriber" | "speakers"> {
  const read = (name: string) => String((env as Record<string, unknown>)[name] ?? "").trim() || undefined;
  const [anthropicKey, openAiKey] = [read("ANTHROPIC_API_KEY"), read("OPENAI_API_KEY")];
  const model = anthropicKey
    ? anthropicModel({ apiKey: anthropicKey, baseUrl: read("ANTHROPIC_BASE_URL") })
    : fallbacks.model;
  if (!model) throw new TypeError("ANTHROPIC_API_KEY: is not set, and the host gave no other model.");

  /** Speech in and out may each have a key and an address of their own. */
  const openAi = (prefix: string) => {
    const [ownKey, ownUrl] = [read(`${prefix}_API_KEY`), read(`${prefix}_BASE_URL`)];
    // OpenAI's key must not go to another service.
    if (ownUrl && !ownKey)
      throw new TypeError(`${prefix}_BASE_URL: needs ${prefix}_API_KEY too, even if the service ignores it.`);
    const [apiKey, baseUrl] = [ownKey ?? openAiKey, ownUrl ?? read("OPENAI_BASE_URL")];
    return apiKey ? { apiKey, baseUrl, model: read(`${prefix}_MODEL`) } : undefined;
  };
  const [hearing, speaking] = [openAi("TRANSCRIPTION"), openAi("SPEECH")];
  const transcribers = { ...fallbacks.transcribers, openai: hearing && openAiTranscriber(hearing) };
  const speakers = {
    openai: speaking && openAiSpeaker({ ...speaking, voice: read("SPEECH_VOICE") }),
    ...fallbacks.speakers,
  };
  return {
    engineKey: read("ENGINE_API_KEY"),
    settings: readSettings(read),
    model,
    transcriber: choose("TRANSCRIPTION_PROVIDER", read("TRANSCRIPTION_PROVIDER"), transcribers)[0],
    speakers: choose("SPEECH_PROVIDERS", read("SPEECH_PROVIDERS"), speakers),
  };
}
