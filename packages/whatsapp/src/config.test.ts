import { expect, test } from "vitest";
import { whatsAppFromEnv } from "./config.ts";

const env = { META_PHONE_NUMBER_ID: "1", META_WHATSAPP_TOKEN: "t", META_APP_SECRET: "s", META_VERIFY_TOKEN: "v" };

test("the channel is off until a META_ variable is set", () => {
  expect(whatsAppFromEnv({ DEFAULT_ORG: "river", META_APP_SECRET: " " })).toBeUndefined();
});

test("the org is WHATSAPP_ORG, or else the assistant's default", () => {
  const orgOf = (more) => whatsAppFromEnv({ ...env, ...more }).org;
  expect([{}, { DEFAULT_ORG: "a" }, { DEFAULT_ORG: "a", WHATSAPP_ORG: "b" }].map(orgOf)).toEqual([
    "unfoldingWord",
    "a",
    "b",
  ]);
});

test("senders may be written as people write them", () => {
  const { allowedSenders } = whatsAppFromEnv({ ...env, WHATSAPP_ALLOWED_SENDERS: "+255 (700) 000-001, KE.42abc," });
  expect(allowedSenders).toEqual(["255700000001", "KE.42abc"]);
});

test.each([
  ["META_APP_SECRET", ""],
  ["META_PHONE_NUMBER_ID", "+1 555 0100"],
  ["META_GRAPH_URL", "graph.facebook.com"],
  ["WHATSAPP_ALLOWED_SENDERS", ","],
  ["WHATSAPP_ALLOWED_SENDERS", "255700000001 255700000002"],
])("%s=%j is refused by name", (name, value) => {
  expect(() => whatsAppFromEnv({ ...env, [name]: value })).toThrow(name);
});
