import * as fc from "fast-check";
import { expect, test } from "vitest";
import { conversationKey } from "../conversation/address.ts";
import { memoryBlobs } from "../testing/memory-blobs.ts";
import { audioUrl, listAudio, recordingKey, speechKey } from "./keys.ts";

test("keys and URLs have the layout that gateways know", () => {
  expect(recordingKey({ org: "uw", chatId: "-100", threadId: "7" }, " Ana María! ")).toMatch(
    /^voice-submissions\/uw\/100\/Ana-Mar-a\/[\da-f-]{36}\.ogg$/,
  );
  expect(recordingKey({ org: "uw", userId: ".." }, "राम")).toContain("/uw/unknown/unknown/");
  expect(audioUrl("https://a.test", speechKey({ org: "uw", userId: "a+b@c.org" }, "m1"))).toBe(
    "https://a.test/api/v1/audio/audio/uw/a-b-c.org/m1.opus",
  );
  expect(audioUrl("", "voice-submissions/a b/c.ogg")).toBe("/api/v1/voice-submissions/voice-submissions/a%20b/c.ogg");
});

test("any names give a short key that a URL leaves as it is", async () => {
  const name = fc.oneof(
    fc.string({ unit: "binary", maxLength: 256, size: "max" }),
    fc.string({ unit: fc.constantFrom(".", "/", "-", "%2e", " ", "\\") }),
    fc.constant("x".repeat(1000)),
  );
  const property = fc.property(name, name, name, (org, userId, last) => {
    for (const key of [recordingKey({ org, userId }, last), speechKey({ org, userId }, last)]) {
      expect(key).toMatch(/^(voice-submissions(\/[\w.-]{1,255}){4}|audio(\/[\w.-]{1,255}){3})$/);
      expect(key.length).toBeLessThan(512);
      expect(new URL(audioUrl("https://a.test", key)).pathname).toBe(`/api/v1/${key.split("/")[0]}/${key}`);
    }
  });
  await fc.assert(property, { seed: 1, numRuns: 300 });
});

test("orgs whose names lose their letters do not share a folder", () => {
  expect(speechKey({ org: "नदी", userId: "1" }, "m")).not.toBe(speechKey({ org: "पहाड़", userId: "1" }, "m"));
});

test("conversations that share a folder each list only their own audio", async () => {
  const blobs = memoryBlobs();
  const addresses = [{ userId: "100" }, { userId: "100!" }, { chatId: "-100" }, { chatId: "-100", threadId: "7" }];
  const stored = addresses.map((ids, n) => {
    const address = { org: "uw", ...ids };
    return { address, keys: [recordingKey(address, "Ana"), speechKey(address, `m${n}`)] };
  });
  for (const { address, keys } of stored) {
    const info = { contentType: "audio/ogg", owner: conversationKey(address) };
    for (const key of keys) await blobs.put(key, new Uint8Array(1), info);
  }
  for (const { address, keys } of stored) expect((await listAudio(blobs, address)).map(({ key }) => key)).toEqual(keys);
});
