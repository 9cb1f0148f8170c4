import type { TurnEvent } from "../chat/api.ts";
import { describeError } from "../log.ts";
import type { Runtime } from "../runtime.ts";
import { isFinal } from "./feed.ts";
import { hasEnded, type TurnRecord } from "./record.ts";

const KEEPALIVE_MS = 15_000;
const PEER_POLL_MS = 250;

export const CANCELLED = { code: "TURN_CANCELLED", message: "This answer was stopped." };

export const finalEvent = ({ response, error = CANCELLED }: Pick<TurnRecord, "response" | "error">): TurnEvent =>
  response ? { type: "complete", response } : { type: "error", error: error.message, code: error.code };

export interface Following {
  /** Looks in the database too, for a turn that may have ended before this reader came. */
  check(): Promise<void>;
  stop(): void;
}

/** Gives `send` a turn's events after `lastEventId`, up to and including exactly one final event. */
export function follow(
  runtime: Runtime,
  { key, messageId, lastEventId }: { key: string; messageId: string; lastEventId?: string | null },
  send: (event: TurnEvent, id?: string) => void,
): Following {
  const { clock, feeds, hasPeers } = runtime;
  const feed = feeds.open(messageId);
  let [stopped, lastSentAt] = [false, clock.now()];

  function forward(event: TurnEvent, position?: number): void {
    if (stopped) return;
    lastSentAt = clock.now();
    if (isFinal(event)) stop();
    send(event, position === undefined ? undefined : `${feed.epoch}:${position}`);
  }

  async function check(): Promise<void> {
    try {
      const [{ row }] = await runtime.transact(() => [runtime.services.turns.get(key, messageId)]);
      if (!row || hasEnded(row)) forward(finalEvent(row?.record ?? {}));
    } catch (error) {
      runtime.log("warn", "stream.check_failed", { message_id: messageId, ...describeError(error) });
    }
  }

  const schedule = () => clock.at(clock.now() + (hasPeers ? PEER_POLL_MS : KEEPALIVE_MS), beat);
  async function beat(): Promise<void> {
    if (clock.now() - lastSentAt >= KEEPALIVE_MS) forward({ type: "keepalive" });
    await check();
    if (!stopped) cancelBeat = schedule();
  }

  function stop(): void {
    stopped = true;
    cancelBeat();
    unlisten();
  }

  let cancelBeat = schedule();
  const unlisten = feed.listen(forward);
  const [epoch, position] = lastEventId?.split(":") ?? [];
  const seen = epoch === feed.epoch ? Number(position) || 0 : 0;
  if (lastEventId && epoch !== feed.epoch) forward({ type: "reset", text: "" }, 0);
  for (const [i, event] of feed.events.entries()) if (i >= seen) forward(event, i + 1);
  return { check, stop };
}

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
