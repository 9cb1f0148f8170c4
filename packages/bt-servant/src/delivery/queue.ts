import { conversationKey } from "../conversation/address.ts";
import { ServantError } from "../http/errors.ts";
import type { ServiceDeps } from "../runtime.ts";
import type { FinishedTurn, TurnParams } from "../turn/request.ts";
import type { Webhook } from "./webhook.ts";

const BACKLOG_PER_QUEUE_PLACE = 20;
const MAX_BACKLOG = 1000;

export const WEBHOOK_WORKFLOW = "bt-servant.webhook";
export const FINISHED_WORKFLOW = "bt-servant.turn-finished";
export const deliveryQueue = (key: string) => `deliveries:${key}`;
export const callbackQueue = (key: string) => `callbacks:${key}`;

/** The params of a webhook's workflow instance. `text` is all of the answer so far. */
export type Delivery = { conversation: string; messageId: string; webhook: Webhook } & (
  | { type: "progress"; text: string }
  | { type: "complete"; text: string; extras: Record<string, unknown> }
  | { type: "error"; error: string; code: string }
);

const enqueue = ({ workflows }: ServiceDeps, delivery: Delivery, when?: () => boolean) =>
  workflows.create(WEBHOOK_WORKFLOW, { params: delivery, queueKey: deliveryQueue(delivery.conversation), when });

/** In `iteration` mode, sends what the model said before it turned to its tools. */
export function progressCall(deps: ServiceDeps, { webhook, messageId, conversation }: TurnParams, responses: string[]) {
  if (webhook?.mode !== "iteration" || responses.length === 0) return undefined;
  const text = responses.join("\n");
  return enqueue(deps, { type: "progress", text, conversation: conversationKey(conversation), messageId, webhook });
}

export function finalDeliveryCall(
  deps: ServiceDeps,
  conversation: string,
  webhook: Webhook,
  { messageId, response, error }: Pick<FinishedTurn, "messageId" | "response" | "error">,
  when?: () => boolean,
) {
  const target = { conversation, messageId, webhook };
  if (!response)
    return error && enqueue(deps, { ...target, type: "error", error: error.message, code: error.code }, when);
  const { responses, voice_audio_url, attachments, citations } = response;
  const extras = { voice_audio_url: voice_audio_url ?? undefined, attachments, citations };
  return enqueue(deps, { ...target, type: "complete", text: responses.join("\n"), extras }, when);
}

/** The workflows that a turn's end starts, so that no slow receiver holds up the next turn. */
export function deliveryCalls(deps: ServiceDeps, turn: TurnParams, finished: FinishedTurn, when: () => boolean) {
  const { workflows, channels, config } = deps;
  const key = conversationKey(turn.conversation);
  const reply = turn.channel && channels.get(turn.channel.name)?.reply;
  const params = { ...finished, context: turn.channel?.context };
  return [
    turn.webhook
      ? finalDeliveryCall(deps, key, turn.webhook, finished, when)
      : reply && workflows.create(reply.name, { params, queueKey: deliveryQueue(key), when }),
    config.onTurnFinished && workflows.create(FINISHED_WORKFLOW, { params, queueKey: callbackQueue(key), when }),
  ] as const;
}

/** The reads for `checkBacklog`, of the queues that this turn's end will add to. */
export const backlogCalls = ({ workflows, config }: ServiceDeps, key: string, { webhook, channel }: TurnParams) =>
  [
    (webhook || channel) && workflows.listQueue(deliveryQueue(key)),
    config.onTurnFinished && workflows.listQueue(callbackQueue(key)),
  ] as const;

/** A workflow queue has a cap, and a turn that met it could not end. So its message is refused well before. */
export function checkBacklog({ settings }: ServiceDeps, queues: ({ instances: unknown[] } | undefined)[]): void {
  const limit = Math.min(BACKLOG_PER_QUEUE_PLACE * settings.maxQueueDepth, MAX_BACKLOG);
  if (!queues.some((queue) => queue && queue.instances.length >= limit)) return;
  const message = `${limit} earlier replies are still waiting to be delivered.`;
  throw new ServantError("QUEUE_DEPTH_EXCEEDED", message, { retryAfterMs: 60_000 });
}
