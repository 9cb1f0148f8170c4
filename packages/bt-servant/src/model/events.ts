import Anthropic from "@anthropic-ai/sdk";
import { createParser } from "eventsource-parser";
import { bodyReader } from "./body-reader.ts";

/**
 * Calls `onEvent` for each event of a Messages API stream, until it ends or goes silent. The SDK's own reader
 * passes every event through four async generators and a timer, which made it a turn's largest single cost.
 */
export async function readEvents(
  { body, headers }: Response,
  { signal, silenceMs, mayBatch }: { signal: AbortSignal; silenceMs: number; mayBatch?: () => boolean },
  onEvent: (event: Anthropic.RawMessageStreamEvent) => void,
): Promise<void> {
  if (!body) return;
  const parser = createParser({
    onEvent({ event: name, data }) {
      if (!name || name === "ping") return;
      const event = JSON.parse(data);
      if (name === "error") throw new Anthropic.APIError(undefined, event, undefined, headers, event.error?.type);
      onEvent(event);
    },
  });
  const [reader, decoder] = [bodyReader(body, mayBatch), new TextDecoder()];
  const hangUp = () => void reader.cancel().catch(() => {});
  let heardAt = Date.now();
  const watchdog = setInterval(() => Date.now() - heardAt >= silenceMs && hangUp(), silenceMs / 10);
  signal.addEventListener("abort", hangUp);
  try {
    while (true) {
      // A last, short batch may come together with the end.
      const { done, value } = await reader.read();
      heardAt = Date.now();
      if (value?.length) parser.feed(decoder.decode(value, { stream: true }));
      if (done) break;
    }
  } catch (error) {
    hangUp();
    throw error;
  } finally {
    clearInterval(watchdog);
    signal.removeEventListener("abort", hangUp);
  }
}
