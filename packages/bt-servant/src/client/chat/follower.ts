import { backOff, type Watchdog, watchdog } from "../connection.ts";
import { isPassing, Refusal } from "../transport.ts";
import type { ChatRequests } from "./api.ts";
import { readEvents, SILENCE_MS } from "./read-events.ts";
import { type ChatStateHandle, errorOf } from "./state.ts";
import { applyEvent, type ChatTurn, isOpen } from "./turn.ts";

/** A stream that came back from sending the turn `id`. */
export interface OpenStream {
  id: string;
  response: Response;
  dog: Watchdog;
}

/** Follows the open turns, one at a time as the server runs them, so a long queue needs one connection. */
export function createFollower(state: ChatStateHandle, requests: ChatRequests, onEnd: (turn: ChatTurn) => void) {
  let isFollowing = false;
  const next = () => state.turns().find((turn) => turn.messageId && isOpen(turn));

  async function follow({ id, messageId = "" }: ChatTurn, given?: OpenStream): Promise<void> {
    let lastEventId: string | undefined;
    const stillOpen = () => [state.find(id)].some((turn) => turn && isOpen(turn));
    for (let failures = 0, stream = given; stillOpen(); stream = undefined) {
      const dog = stream?.dog ?? watchdog(SILENCE_MS);
      try {
        const response = stream?.response ?? (await requests.events(messageId, lastEventId, dog.signal));
        state.reached(true);
        // Without a place to resume from, the server replays the turn from its start.
        if (!lastEventId) state.update(id, () => ({ answer: "", tools: [] }));
        await readEvents(response, dog, (event, eventId) => {
          if (eventId) [lastEventId, failures] = [eventId, 0];
          state.update(id, (turn) => applyEvent(turn, event));
        });
      } catch (error) {
        if (!stillOpen()) break;
        // A limit on reading says nothing about the turn, which runs on.
        const isThrottled = error instanceof Refusal && error.status === 429;
        if (!isPassing(error) && !isThrottled) state.update(id, () => ({ status: "failed", error: errorOf(error) }));
        // Proxies cut long streams at times, which is not worth telling anyone unless it happens again.
        else if (failures > 0) state.reached(isThrottled);
      } finally {
        dog.rest();
      }
      if (stillOpen()) await backOff(++failures);
    }
  }

  return async function followOpenTurns(stream?: OpenStream): Promise<void> {
    const given = !isFollowing && stream?.id === next()?.id ? stream : undefined;
    if (stream && !given) {
      stream.dog.rest();
      stream.response.body?.cancel().catch(() => {});
    }
    if (isFollowing) return;
    isFollowing = true;
    for (let turn = next(); turn; turn = next()) {
      await follow(turn, turn.id === given?.id ? given : undefined);
      onEnd(turn);
    }
    isFollowing = false;
  };
}
