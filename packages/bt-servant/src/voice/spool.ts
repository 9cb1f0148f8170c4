import type { BlobInfo, BlobStore } from "./ports.ts";
import { streamOf } from "./streams.ts";

const INCOMING = "incoming/";
const PIECE_BYTES = 2 * 1024 * 1024;

/** A recording that has arrived and has no key yet. End it with `save` or `discard`. */
export interface IncomingAudio {
  /** Stores it under its final key. After a failure it can be tried again, or discarded. */
  save(key: string, info: Pick<BlobInfo, "contentType" | "owner">): Promise<void>;
  /** Drops whatever is held. It never rejects, and does nothing after `save`. */
  discard(): Promise<void>;
}

/** Holds a recording of unknown length: its last piece in memory, the earlier ones in the blob store. */
export class Spool implements IncomingAudio {
  readonly #blobs: BlobStore;
  readonly #pieces: string[] = [];
  #tail = new Uint8Array();
  #filled = 0;
  #ended = false;

  constructor(blobs: BlobStore) {
    this.#blobs = blobs;
  }

  get size(): number {
    return this.#pieces.length * PIECE_BYTES + this.#filled;
  }

  async write(bytes: Uint8Array): Promise<void> {
    for (let at = 0; at < bytes.length; ) {
      if (this.#filled === PIECE_BYTES) await this.#spill();
      const part = bytes.subarray(at, at + PIECE_BYTES - this.#filled);
      this.#reserve(this.#filled + part.length);
      this.#tail.set(part, this.#filled);
      this.#filled += part.length;
      at += part.length;
    }
  }

  async save(key: string, info: Pick<BlobInfo, "contentType" | "owner">): Promise<void> {
    if (this.#ended) throw new Error("This recording was already saved or discarded.");
    const tail = this.#tail.subarray(0, this.#filled);
    const body = this.#pieces.length === 0 ? tail : { size: this.size, stream: streamOf(this.#replay(tail)) };
    await this.#blobs.put(key, body, info);
    await this.discard();
  }

  async discard(): Promise<void> {
    this.#ended = true;
    this.#tail = new Uint8Array();
    // What cannot be deleted now is left to `sweepIncoming`.
    if (this.#pieces.length > 0) await this.#blobs.delete(this.#pieces.splice(0)).catch(() => {});
  }

  #reserve(size: number): void {
    if (size <= this.#tail.length) return;
    const larger = new Uint8Array(Math.min(size * 2, PIECE_BYTES));
    larger.set(this.#tail);
    this.#tail = larger;
  }

  async #spill(): Promise<void> {
    const key = INCOMING + crypto.randomUUID();
    // Noted first, since a write that reports failure may still have landed.
    this.#pieces.push(key);
    await this.#blobs.put(key, this.#tail, { contentType: "application/octet-stream", owner: "" });
    this.#filled = 0;
  }

  async *#replay(tail: Uint8Array): AsyncGenerator<Uint8Array, void> {
    for (const key of [...this.#pieces]) {
      const piece = await this.#blobs.get(key);
      if (!piece) throw new Error("A piece of the recording is gone from the blob store.");
      yield* piece;
    }
    yield tail;
  }
}

/** Deletes the pieces that a crash left, if stored before `olderThan` (epoch milliseconds). Returns how many. */
export async function sweepIncoming(blobs: BlobStore, olderThan: number): Promise<number> {
  const stale: string[] = [];
  for await (const { key, storedAt } of blobs.list(INCOMING)) if (storedAt < olderThan) stale.push(key);
  await blobs.delete(stale);
  return stale.length;
}
