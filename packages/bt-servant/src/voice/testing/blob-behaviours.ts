// What every blob store must do. It needs no test runner, so that it also runs inside workerd.
import assert from "node:assert/strict";
import { conversationKey } from "../../conversation/address.ts";
import { listAudio, recordingKey, speechKey } from "../keys.ts";
import type { BlobStore } from "../ports.ts";
import { streamOf } from "../streams.ts";

const info = { contentType: "audio/webm", owner: "user:org:1" };
const text = (words: string) => new TextEncoder().encode(words);
const read = async (stream: ReadableStream | undefined) => stream && new Response(stream).text();

export const keysUnder = async (blobs: BlobStore, prefix: string) =>
  (await Array.fromAsync(blobs.list(prefix), ({ key }) => key)).sort();

function streamed(size: number, ...parts: (string | Error)[]) {
  async function* chunks() {
    for (const part of parts) {
      if (part instanceof Error) throw part;
      yield text(part);
    }
  }
  return { size, stream: streamOf(chunks()) };
}

export const blobBehaviours: Record<string, (blobs: BlobStore) => Promise<void>> = {
  async "keeps bytes with their description"(blobs) {
    const bytes = text("--hello--").subarray(2, 7);
    await blobs.put("kept/a", bytes, info);
    bytes.fill(0);
    const { storedAt = 0, ...rest } = (await blobs.head("kept/a")) ?? {};
    assert.deepEqual(rest, { key: "kept/a", size: 5, ...info });
    assert.ok(storedAt > Date.UTC(2020, 0));
    assert.equal(await read(await blobs.get("kept/a")), "hello");
    assert.deepEqual(await Array.fromAsync(blobs.list("kept/")), [await blobs.head("kept/a")]);
  },

  async "finds nothing under an unknown key"(blobs) {
    assert.equal(await blobs.head("unknown/a"), undefined);
    assert.equal(await blobs.get("unknown/a"), undefined);
    assert.deepEqual(await keysUnder(blobs, "unknown/"), []);
  },

  async "stores a stream over an older file, and reads a range"(blobs) {
    await blobs.put("streamed/a", text("old"), info);
    await blobs.put("streamed/a", streamed(200_010, "x".repeat(200_000), "01234", "56789"), info);
    assert.equal((await read(await blobs.get("streamed/a")))?.length, 200_010);
    assert.equal(await read(await blobs.get("streamed/a", { offset: 200_003, length: 4 })), "3456");
  },

  async "keeps the older file when a stream breaks or has the wrong length"(blobs) {
    await blobs.put("broken/a", text("old"), info);
    for (const body of [streamed(6, "new", new Error("cut")), streamed(6, "new"), streamed(2, "new")]) {
      await assert.rejects(blobs.put("broken/a", body, info));
      assert.equal(await read(await blobs.get("broken/a")), "old");
    }
    assert.deepEqual(await keysUnder(blobs, "broken/"), ["broken/a"]);
  },

  async "tells apart keys that a file system would not"(blobs) {
    const names = [
      "a",
      "A",
      "a/b",
      "a//b",
      "./a",
      "../../a",
      "a\\b",
      "%61",
      "ü",
      "n".repeat(900),
      `${"d/".repeat(400)}e`,
    ];
    const keys = names.map((name) => `odd/${name}`);
    for (const key of keys) await blobs.put(key, text(key), info);
    for (const key of keys) assert.equal(await read(await blobs.get(key)), key);
    assert.deepEqual(await keysUnder(blobs, "odd/"), keys.sort());
  },

  async "lists by whole prefix, at any depth"(blobs) {
    for (const key of ["l/a/b/c/1", "l/a/b/cc/2", "l/aa/3"]) await blobs.put(key, text(""), info);
    assert.deepEqual(await keysUnder(blobs, "l/a/"), ["l/a/b/c/1", "l/a/b/cc/2"]);
    assert.deepEqual(await keysUnder(blobs, "l/a/b/c/"), ["l/a/b/c/1"]);
  },

  async "lists and deletes more than a page of files"(blobs) {
    const keys = Array.from({ length: 120 }, (_, n) => `many/${n}`).sort();
    await Promise.all(keys.map((key) => blobs.put(key, text("x"), info)));
    assert.deepEqual(await keysUnder(blobs, "many/"), keys);
    await blobs.delete([]);
    await blobs.delete([...Array.from({ length: 1000 }, (_, n) => `never/${n}`), ...keys.slice(1)]);
    assert.deepEqual(await keysUnder(blobs, "many/"), keys.slice(0, 1));
  },

  async "holds the audio of a conversation with the longest ids"(blobs) {
    const long = "語".repeat(256);
    const address = { org: long, chatId: long, threadId: long };
    const keys = [recordingKey(address, long), speechKey(address, "m1")];
    for (const key of keys) await blobs.put(key, text("x"), { ...info, owner: conversationKey(address) });
    assert.deepEqual(
      (await listAudio(blobs, address)).map(({ key }) => key),
      keys,
    );
  },
};
