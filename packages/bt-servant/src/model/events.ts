import Anthropic from "@anthropic-ai/sdk";
import { createParser } from "eventsource-parser";

/** Some thirty text events. */
const BATCH_BYTES = 4096;

interface Reader {
  read(minBytes: number): Promise<ReadableStreamReadResult<Uint8Array>>;
  cancel(): Promise<void>;
}

/** On Workers every read is a trip into JavaScript, and `readAtLeast` saves trips. Elsewhere reads are as they come. */
function openReader(body: ReadableStream<Uint8Array>): Reader {
  if ("readAtLeast" in ReadableStreamBYOBReader.prototype) {
    try {
      const reader = body.getReader({ mode: "byob" }) as ReadableStreamBYOBReader & {
        readAtLeast(minBytes: number, view: Uint8Array): ReturnType<Reader["read"]>;
      };
      return { read: (min) => reader.readAtLeast(min, new Uint8Array(BATCH_BYTES)), cancel: () => reader.cancel() };
    } catch {
      // A host's own `fetch` may give a stream that is not a byte stream.
    }
  }
  const reader = body.getReader();
  return { read: () => reader.read(), cancel: () => reader.cancel() };
}

/**
 * Calls `onEvent` for each event of a Messages API stream, until it ends or goes silent. The SDK's own reader
 * passes every event through four async generators and a timer, which made it a turn's largest single cost.
 */
export async function readEvents(
  { body, headers }: Response,
  { signal, silenceMs, isWatched }: { signal: AbortSignal; silenceMs: number; isWatched(): boolean },
  onEvent: (event: Anthropic.RawMessageStreamEvent) => void,
): Promise<void> {
  if (!body) return;
  // Only running text is read in batches. Elsewhere there may be long gaps with just a ping to show for life.
  let inText = false;
  const parser = createParser({
    onEvent({ event: name, data }) {
      if (!name || name === "ping") return;
      const event = JSON.parse(data);
      if (name === "error") throw new Anthropic.APIError(undefined, event, undefined, headers, event.error?.type);
      inText = event.delta?.type === "text_delta";
      onEvent(event);
    },
  });
  const [reader, decoder] = [openReader(body), new TextDecoder()];
  const read = () => reader.read(inText && !isWatched() ? BATCH_BYTES : 1);
  const hangUp = () => void reader.cancel().catch(() => {});
  let heardAt = Date.now();
  const watchdog = setInterval(() => Date.now() - heardAt >= silenceMs && hangUp(), silenceMs / 10);
  signal.addEventListener("abort", hangUp);
  try {
    for (let chunk = await read(); !chunk.done; chunk = await read()) {
      heardAt = Date.now();
      parser.feed(decoder.decode(chunk.value, { stream: true }));
    }
  } catch (error) {
    hangUp();
    throw error;
  } finally {
    clearInterval(watchdog);
    signal.removeEventListener("abort", hangUp);
  }
}
