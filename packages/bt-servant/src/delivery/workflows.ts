import { defineWorkflow, NonRetryableError, type StepScope, type WorkflowDefinition } from "@bt-servant/workflows";
import type { Runtime } from "../runtime.ts";
import type { FinishedTurn } from "../turn/request.ts";
import { liveEventsSent } from "./live.ts";
import { type Delivery, FINISHED_WORKFLOW, WEBHOOK_WORKFLOW } from "./queue.ts";
import { isAccepted, postWebhook } from "./webhook.ts";

const ANSWER_TIMEOUT_MS = 60_000;
/** Counted from when the delivery was queued, so that a backlog does not take an hour for each message. */
const RETRY_FOR_MS = 3_600_000;
const RETRIES = { retries: { limit: 100, delay: "1 s", backoff: "exponential", maxDelay: "5 min" } } as const;
const PASSING = [0, 408, 429, 500, 503, 504];

export function webhookWorkflow(runtime: Runtime): WorkflowDefinition {
  const { services, transact, clock } = runtime;

  /** In `iteration` mode, leaves out what an earlier webhook has already carried. */
  async function unsent({ conversation, messageId, webhook }: Delivery, text: string): Promise<string> {
    if (webhook.mode !== "iteration") return text;
    const [{ progress }] = await transact(() => [services.conversations.get(conversation)]);
    return progress?.messageId === messageId ? text.slice(progress.chars) : text;
  }

  async function send(delivery: Delivery, queuedAt: number, tx: StepScope): Promise<void> {
    const { conversation, messageId, webhook, type } = delivery;
    await liveEventsSent(runtime, conversation);
    const text = delivery.type === "error" ? "" : await unsent(delivery, delivery.text);
    const fields =
      delivery.type === "error"
        ? { error: delivery.error, code: delivery.code }
        : { text: text.trim() ? text : undefined, ...(delivery.type === "complete" && delivery.extras) };
    // The gateways answer 400 to a webhook that carries nothing to show.
    if (!Object.entries(fields).some(([name, value]) => value && name !== "citations")) return;

    const id = `${messageId}.${delivery.type === "progress" ? `progress.${delivery.text.length}` : type}`;
    const options = { id, timeoutMs: ANSWER_TIMEOUT_MS, signal: tx.signal };
    const status = await postWebhook(runtime, webhook, { type, ...fields }, options);
    if (!isAccepted(status)) runtime.log("warn", "webhook.failed", { message_id: messageId, type, status });
    if (delivery.type === "progress") {
      const mark = { messageId, chars: delivery.text.length };
      if (isAccepted(status)) tx.serviceCalls(() => [services.conversations.markDelivered(conversation, mark)]);
      return;
    }
    if (isAccepted(status)) return;

    const [code, message] = [
      `HTTP_${status}`,
      status ? `The receiver answered ${status}.` : "The receiver did not answer.",
    ];
    // After a 502 the Telegram gateway may have sent part of the answer, and would send it again each time.
    const mayRetry = status === 502 ? !tx.failures.some((failure) => failure.code === code) : PASSING.includes(status);
    const hasTime = clock.now() - queuedAt < RETRY_FOR_MS || tx.failures.length < 2;
    throw mayRetry && hasTime ? Object.assign(new Error(message), { code }) : new NonRetryableError(message, { code });
  }

  return defineWorkflow<Delivery, void>(
    {
      name: WEBHOOK_WORKFLOW,
      retention: 0,
      onFailure({ payload: { conversation, messageId, webhook, type } }, { message: reason }, tx) {
        if (type === "progress") return;
        tx.serviceCalls(() => [services.turns.markUndelivered(conversation, messageId, { webhook, reason })]);
        tx.onCommit(() => runtime.log("error", "webhook.given_up", { message_id: messageId, type }));
      },
    },
    ({ payload, timestamp }, step) =>
      step.do("send", RETRIES, (tx) => {
        tx.defer();
        return send(payload, timestamp.getTime(), tx);
      }),
  );
}

export const turnFinishedWorkflow = ({ config, clock, log }: Runtime): WorkflowDefinition =>
  defineWorkflow<FinishedTurn, void>(
    {
      name: FINISHED_WORKFLOW,
      retention: 0,
      onFailure: ({ payload }) => log("error", "on_turn_finished.given_up", { message_id: payload.messageId }),
    },
    ({ payload, timestamp }, step) =>
      step.do("call", { ...RETRIES, timeout: "1 min" }, async (tx) => {
        tx.defer();
        const isLate = tx.failures.length > 0 && clock.now() - timestamp.getTime() > RETRY_FOR_MS;
        if (isLate) throw new NonRetryableError("onTurnFinished kept failing.");
        await config.onTurnFinished?.(payload);
      }),
  );
