import type { BlobInfo, BlobStore } from "../voice/ports.ts";

/** A blob store that lasts as long as the test. */
export function memoryBlobs(): BlobStore {
  const stored = new Map<string, { info: BlobInfo; blob: Blob }>();
  return {
    async put(key, body, { contentType, owner }) {
      const isBytes = body instanceof Uint8Array;
      const blob = await new Response(isBytes ? new Uint8Array(body) : body.stream).blob();
      if (!isBytes && blob.size !== body.size) throw new Error(`Expected ${body.size} bytes, got ${blob.size}.`);
      stored.set(key, { info: { key, size: blob.size, contentType, owner, storedAt: Date.now() }, blob });
    },
    head: async (key) => stored.get(key)?.info,
    async get(key, range) {
      const blob = stored.get(key)?.blob;
      return (range ? blob?.slice(range.offset, range.offset + range.length) : blob)?.stream();
    },
    async *list(prefix) {
      for (const { info } of [...stored.values()]) if (info.key.startsWith(prefix)) yield info;
    },
    async delete(keys) {
      for (const key of keys) stored.delete(key);
    },
  };
}
