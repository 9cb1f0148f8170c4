import { backOff, watchdog } from "../connection.ts";
import { isPassing, Refusal } from "../transport.ts";
import type { ChatRequests } from "./api.ts";
import type { OpenStream } from "./follower.ts";
import type { Outgoing } from "./outbox.ts";
import { type ChatStateHandle, errorOf } from "./state.ts";
import { isOpen } from "./turn.ts";

const ANSWER_WITHIN_MS = 30_000;
/** An upload gets as long as it would take at 32 kbit/s. */
const SLOWEST_BYTES_PER_MS = 4;
const MAX_SERVER_FAULTS = 4;

/** Sends what is waiting, in order. Each message keeps its idempotency key, so any number of attempts is one turn. */
export function createSender(
  state: ChatStateHandle,
  requests: ChatRequests,
  messages: Map<string, Outgoing>,
  onAccepted: (stream: OpenStream) => void,
) {
  let running: Promise<void> | undefined;
  const next = () => messages.get(state.turns().find((turn) => turn.status === "sending")?.id ?? "");

  async function deliver(message: Outgoing): Promise<void> {
    const { id, text, audio } = message;
    const isWanted = () => state.find(id)?.status === "sending";
    // An attempt may have arrived unconfirmed. Only sending it again tells which turn to cancel.
    const needsCancelling = () => state.find(id)?.status === "cancelled";
    for (let failures = 0, faults = 0; isWanted() || needsCancelling(); await backOff(++failures)) {
      const dog = watchdog(ANSWER_WITHIN_MS + (audio?.base64 ?? text).length / SLOWEST_BYTES_PER_MS);
      try {
        const response = await requests.send(message, dog.signal);
        const messageId = response.headers.get("x-message-id");
        if (!messageId) throw new Error("A captive portal answered in the server's place.");
        state.reached(true);
        if (!isWanted()) requests.cancel(messageId).catch(() => {});
        const isBehind = state.turns().some((turn) => turn.messageId && isOpen(turn));
        state.set({ turns: state.turns().filter((turn) => turn.id === id || turn.messageId !== messageId) });
        state.update(id, () => ({ messageId, ...(isWanted() && { status: isBehind ? "queued" : "running" }) }));
        return onAccepted({ id, response, dog });
      } catch (error) {
        dog.rest();
        state.reached(error instanceof Refusal);
        if (!isPassing(error) || (error instanceof Refusal && ++faults >= MAX_SERVER_FAULTS)) {
          if (isWanted()) state.update(id, () => ({ status: "failed", error: errorOf(error) }));
          return;
        }
      }
    }
  }

  /** Resolves once nothing is left to send. */
  return function flush(): Promise<void> {
    running ??= Promise.resolve().then(async () => {
      for (let message = next(); message; message = next()) await deliver(message);
      running = undefined;
    });
    return running;
  };
}
