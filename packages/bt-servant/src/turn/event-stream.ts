import type { TurnEvent } from "../chat/api.ts";
import { isFinal } from "./feed.ts";

/** Server-sent events that are written before the response is read, and may never be. */
export function eventStream(messageId: string, onHangUp: () => void) {
  const encoder = new TextEncoder();
  let controller: ReadableStreamDefaultController<Uint8Array> | undefined;
  const body = new ReadableStream<Uint8Array>({
    start: (started) => {
      controller = started;
    },
    cancel() {
      controller = undefined;
      onHangUp();
    },
  });
  const headers = {
    "content-type": "text/event-stream",
    "cache-control": "no-cache, no-transform",
    "x-accel-buffering": "no",
    "x-message-id": messageId,
  };
  return {
    respond: () => new Response(body, { headers }),
    send(event: TurnEvent, id?: string): void {
      controller?.enqueue(encoder.encode(`data: ${JSON.stringify(event)}\n${id ? `id: ${id}\n` : ""}\n`));
      if (isFinal(event)) controller = void controller?.close();
    },
  };
}
