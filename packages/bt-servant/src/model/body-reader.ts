/** About 25 events. */
const BATCH_BYTES = 4096;

interface BodyReader {
  read(): Promise<{ done: boolean; value?: Uint8Array }>;
  cancel(): Promise<void>;
}

/**
 * Reads a body as it arrives, or in batches while `mayBatch` says so. workerd enters the object anew for each
 * chunk, which costs more than all that we do with it. Other runtimes never batch.
 */
export function bodyReader(body: ReadableStream<Uint8Array>, mayBatch?: () => boolean): BodyReader {
  const reader = mayBatch && workerdReader(body);
  if (!reader) return body.getReader();
  return {
    read: () => reader.read(new Uint8Array(BATCH_BYTES), { min: mayBatch() ? BATCH_BYTES : 1 }),
    cancel: () => reader.cancel(),
  };
}

function workerdReader(body: ReadableStream<Uint8Array>) {
  if (!("readAtLeast" in ReadableStreamBYOBReader.prototype)) return undefined;
  try {
    return body.getReader({ mode: "byob" });
  } catch {
    // A host's own `fetch` may give a stream that is not of bytes.
    return undefined;
  }
}
