import type { BlobBody } from "./ports.ts";

/** A stream that asks `chunks` for nothing until it is read, and for one chunk at a time. */
export function streamOf(chunks: AsyncGenerator<Uint8Array, void>): ReadableStream<Uint8Array> {
  return new ReadableStream(
    {
      async pull(controller) {
        const next = await chunks.next();
        if (next.done) controller.close();
        else controller.enqueue(next.value);
      },
      async cancel() {
        await chunks.return();
      },
    },
    { highWaterMark: 0 },
  );
}

/** Workers sends a stream with a length, and R2 takes it at all, only if it comes out of a `FixedLengthStream`. */
export function withKnownLength({ size, stream }: BlobBody): ReadableStream<Uint8Array> {
  const { FixedLengthStream } = globalThis as {
    FixedLengthStream?: new (size: number) => TransformStream<Uint8Array, Uint8Array>;
  };
  return FixedLengthStream ? stream.pipeThrough(new FixedLengthStream(size)) : stream;
}
