import { expect, test } from "vitest";
import { conversationKey } from "../conversation/address.ts";
import { memoryBlobs } from "../testing/memory-blobs.ts";
import { audioUrl, recordingKey, speechKey } from "./keys.ts";
import { serveAudio } from "./testing/serve-audio.ts";

const origin = "https://servant.test";
const address = { org: "River/Team", userId: "a@b.org" };
const blobs = memoryBlobs();

async function store(key, owner, contentType = "audio/ogg") {
  await blobs.put(key, Buffer.from("0123456789"), { contentType, owner });
  return audioUrl(origin, key);
}

const speech = await store(speechKey(address, "m1"), conversationKey(address));
const get = (url, headers = {}, caller = { role: "engine" }) =>
  serveAudio(blobs)(new Request(url, { headers: { "x-caller": caller ? JSON.stringify(caller) : "", ...headers } }));

test("serves a file with its type, length and caching rules", async () => {
  const response = await get(await store(recordingKey(address, "Ana"), conversationKey(address), "audio/webm"));
  expect([response.status, await response.text()]).toEqual([200, "0123456789"]);
  expect(Object.fromEntries(response.headers)).toMatchObject({
    "content-type": "audio/webm",
    "content-length": "10",
    "cache-control": "private, max-age=86400",
    "accept-ranges": "bytes",
    "x-content-type-options": "nosniff",
  });
});

test.each([
  ["bytes=0-0", 206, "bytes 0-0/10", "0"],
  ["bytes=2-4", 206, "bytes 2-4/10", "234"],
  ["bytes=7-", 206, "bytes 7-9/10", "789"],
  ["bytes=8-99", 206, "bytes 8-9/10", "89"],
  ["bytes=-2", 206, "bytes 8-9/10", "89"],
  ["bytes=-99", 206, "bytes 0-9/10", "0123456789"],
  ["bytes=4-2", 200, null, "0123456789"],
  ["bytes=0-1,4-5", 200, null, "0123456789"],
  ["bytes=-", 200, null, "0123456789"],
])("Range: %s", async (range, status, contentRange, text) => {
  const response = await get(speech, { range });
  expect([response.status, response.headers.get("content-range"), await response.text()]).toEqual([
    status,
    contentRange,
    text,
  ]);
  expect(response.headers.get("content-length")).toBe(String(text.length));
});

test.each(["bytes=10-", "bytes=-0", `bytes=${"9".repeat(400)}-`])(
  "a range with no bytes in it is 416 (%#)",
  async (range) => {
    const response = await get(speech, { range });
    expect([response.status, response.headers.get("content-range")]).toEqual([416, "bytes */10"]);
    expect(await response.json()).toMatchObject({ code: "VALIDATION_ERROR" });
  },
);

test("a download resumes only while the file is the same", async () => {
  const etag = (await get(speech)).headers.get("etag");
  expect((await get(speech, { range: "bytes=5-", "if-range": etag })).status).toBe(206);
  expect((await get(speech, { range: "bytes=5-", "if-range": '"other"' })).status).toBe(200);
});

test.each([
  ["audio/incoming/piece", 400],
  ["audio/voice-submissions/a.ogg", 400],
  ["voice-submissions/audio/a.opus", 400],
  ["audio/audio/%ff", 400],
  ["audio/audio/missing.opus", 404],
  ["audio/audio/..%2Fincoming%2Fpiece", 404],
])("%s is %i", async (path, status) => {
  await store("incoming/piece", "");
  expect((await get(`${origin}/api/v1/${path}`)).status).toBe(status);
});

test("with no blob store nothing is found", async () => {
  const request = new Request(speech, { headers: { "x-caller": '{"role":"engine"}' } });
  expect((await serveAudio(undefined)(request)).status).toBe(404);
});

test.each([
  [null, [401, 401, 401]],
  [{ role: "engine" }, [200, 200, 200]],
  [{ role: "admin", org: address.org }, [200, 200, 403]],
  [{ role: "admin", org: "River-Team" }, [403, 403, 403]],
  [{ role: "user", ...address }, [200, 403, 403]],
  [{ role: "user", ...address, userId: "a-b.org" }, [403, 403, 403]],
  [{ role: "user", ...address, org: "other" }, [403, 403, 403]],
])("a user's, a group's and an ownerless file for %j", async (caller, statuses) => {
  const group = { org: address.org, chatId: address.userId };
  const urls = [speech, await store(speechKey(group, "m2"), conversationKey(group)), await store("audio/old.opus", "")];
  expect(await Promise.all(urls.map(async (url) => (await get(url, {}, caller)).status))).toEqual(statuses);
});
