import { expect, test } from "vitest";
import { configFromEnv } from "./env.ts";

const [model, local] = [{ standIn: true }, { local: true }];
const fallbacks = { model, transcribers: { local }, speakers: { local } };

test("variables become settings", () => {
  const env = {
    MAX_QUEUE_DEPTH: "7",
    ALLOW_PRIVATE_URLS: "TRUE",
    CORS_ORIGINS: "https://a.example, https://b.example",
    DEFAULT_ORG: "123",
    CLAUDE_MODEL: "",
  };
  expect(configFromEnv(env, fallbacks).settings).toEqual({
    maxQueueDepth: 7,
    allowPrivateUrls: true,
    corsOrigins: ["https://a.example", "https://b.example"],
    defaultOrg: "123",
  });
});

test.each([
  { MAX_QUEUE_DEPTH: "lots" },
  { ALLOW_PRIVATE_URLS: "yes" },
  { PUBLIC_URL: "here" },
  { SPEECH_BASE_URL: "https://speech.example" },
  { SPEECH_PROVIDERS: "openai" },
])("%j is refused by name", (env) => expect(() => configFromEnv(env, fallbacks)).toThrow(Object.keys(env)[0]));

test("keys choose the providers, and a setting reorders them", () => {
  const keys = { ANTHROPIC_API_KEY: "a", OPENAI_API_KEY: "o" };
  expect(configFromEnv({}, fallbacks)).toMatchObject({ model, transcriber: local, speakers: [local] });
  const usual = configFromEnv(keys, fallbacks);
  expect([usual.model.standIn, usual.transcriber, usual.speakers.indexOf(local)]).toEqual([undefined, local, 1]);
  const chosen = configFromEnv(
    { ...keys, SPEECH_PROVIDERS: "local,openai", TRANSCRIPTION_PROVIDER: "none" },
    fallbacks,
  );
  expect([chosen.transcriber, chosen.speakers.indexOf(local)]).toEqual([undefined, 0]);
});
