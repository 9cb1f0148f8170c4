import { createParser } from "eventsource-parser";
import type { TurnEvent } from "../../chat/api.ts";
import type { Watchdog } from "../connection.ts";

/** The server sends a keepalive after 15 to 30 seconds of quiet. */
export const SILENCE_MS = 40_000;

/** Reads a turn's stream until it ends, breaks or falls silent. */
export async function readEvents(
  response: Response,
  dog: Watchdog,
  onEvent: (event: TurnEvent, id: string | undefined) => void,
): Promise<void> {
  const parser = createParser({ onEvent: ({ data, id }) => onEvent(JSON.parse(data), id) });
  const decoder = new TextDecoder();
  const reader = response.body?.getReader();
  for (;;) {
    dog.feed(SILENCE_MS);
    const chunk = await reader?.read();
    if (!chunk || chunk.done) return;
    parser.feed(decoder.decode(chunk.value, { stream: true }));
  }
}
