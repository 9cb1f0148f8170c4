import type { BlobInfo, BlobStore } from "../../voice/ports.ts";
import { withKnownLength } from "../../voice/streams.ts";

interface StoredObject {
  key: string;
  size: number;
  uploaded: Date;
  httpMetadata?: { contentType?: string };
  customMetadata?: Record<string, string>;
}

/** The part of an R2 binding that `r2Blobs` uses. Streams are `unknown`, as each set of Workers types has its own. */
export interface R2Binding {
  put(key: string, value: unknown, options?: Pick<StoredObject, "httpMetadata" | "customMetadata">): Promise<unknown>;
  head(key: string): Promise<StoredObject | null>;
  get(key: string, options?: { range?: { offset: number; length: number } }): Promise<{ body: unknown } | null>;
  list(options?: {
    prefix?: string;
    cursor?: string;
    include?: ("httpMetadata" | "customMetadata")[];
  }): Promise<{ objects: StoredObject[]; truncated: boolean; cursor?: string }>;
  delete(keys: string[]): Promise<void>;
}

const MAX_KEYS_PER_DELETE = 1000;

/**
 * Keeps audio in an R2 bucket.
 *
 * @example const blobs = r2Blobs(env.AUDIO_BUCKET);
 */
export function r2Blobs(bucket: R2Binding): BlobStore {
  return {
    async put(key, body, { contentType, owner }) {
      const value = body instanceof Uint8Array ? body : withKnownLength(body);
      await bucket.put(key, value, { httpMetadata: { contentType }, customMetadata: { owner } });
    },
    async head(key) {
      const object = await bucket.head(key);
      return object ? infoOf(object) : undefined;
    },
    async get(key, range) {
      const object = await bucket.get(key, range && { range });
      return object?.body as ReadableStream<Uint8Array> | undefined;
    },
    async *list(prefix) {
      let cursor: string | undefined;
      do {
        const page = await bucket.list({ prefix, cursor, include: ["httpMetadata", "customMetadata"] });
        yield* page.objects.map(infoOf);
        cursor = page.truncated ? page.cursor : undefined;
      } while (cursor);
    },
    async delete(keys) {
      for (let at = 0; at < keys.length; at += MAX_KEYS_PER_DELETE) {
        await bucket.delete(keys.slice(at, at + MAX_KEYS_PER_DELETE));
      }
    },
  };
}

/** An object that something else put in the bucket has no owner, so only the engine key opens it. */
const infoOf = ({ key, size, uploaded, httpMetadata, customMetadata }: StoredObject): BlobInfo => ({
  key,
  size,
  contentType: httpMetadata?.contentType ?? "audio/ogg",
  owner: customMetadata?.owner ?? "",
  storedAt: uploaded.getTime(),
});
