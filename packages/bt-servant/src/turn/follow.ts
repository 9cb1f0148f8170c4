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

export interface Followed {
  key: string;
  messageId: string;
  lastEventId?: string | null;
  /** The follower has no use for running text. */
  endOnly?: boolean;
}

export interface Following {
  /**
   * Call it once the turn is stored. From then on the database is watched too, for an end that another process
   * writes. `mayHaveEnded` looks there at once.
   */
  watch(mayHaveEnded: boolean): Promise<void>;
  stop(): void;
}

/** Gives `send` a turn's events after `lastEventId`, up to and including exactly one final event. */
export function follow(
  runtime: Runtime,
  { key, messageId, lastEventId, endOnly }: Followed,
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
    cancelBeat?.();
    unlisten();
  }

  let cancelBeat: (() => void) | undefined;
  const unlisten = feed.listen(forward, { endOnly });
  const [epoch, position] = lastEventId?.split(":") ?? [];
  const seen = epoch === feed.epoch ? Number(position) || 0 : 0;
  if (lastEventId && epoch !== feed.epoch) forward({ type: "reset", text: "" }, 0);
  for (const [i, event] of feed.events.entries()) if (i >= seen) forward(event, i + 1);
  return {
    stop,
    async watch(mayHaveEnded) {
      if (mayHaveEnded) await check();
      if (!stopped) cancelBeat = schedule();
    },
  };
}
