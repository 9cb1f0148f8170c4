import { rowId, type ServiceContext } from "@bt-servant/workflows/database";
import { z } from "zod";
import { MAX_MESSAGE_CHARS } from "../chat/api.ts";
import { conversationKey } from "../conversation/address.ts";
import { appendHistory, historyId, type StoredEntry } from "../conversation/history.ts";
import { post, reportingCalls } from "../conversation/outbox.ts";
import { saveConversation } from "../conversation/row.ts";
import { backlogCalls, checkBacklog, deliveryCalls } from "../delivery/queue.ts";
import { ServantError, validate } from "../http/errors.ts";
import { identifier } from "../http/params.ts";
import { dayOf, type ReportBody, totalTokens } from "../operations/reports.ts";
import type { ServiceDeps } from "../runtime.ts";
import { servantSchema } from "../schema.ts";
import { cleanText } from "../text/clean.ts";
import { languageTag } from "../text/language-tag.ts";
import { recordingKey } from "../voice/keys.ts";
import type { Feedback, StepTrace } from "./api.ts";
import { findTurn, findTurnIds, hasEnded, mustExist, newestFirst, type TurnRecord, type TurnRow } from "./record.ts";
import {
  type ChatTurnRequest,
  type FinishedTurn,
  isOverheard,
  messageIdFor,
  TURN_WORKFLOW,
  type TurnParams,
  turnQueue,
} from "./request.ts";

const RETRY_AFTER_MS = 5000;
const MAX_TURN_RECORDS = 200;

const requestSchema = z.object({
  conversation: z.union([
    z.object({ org: identifier, chatId: identifier, threadId: identifier.optional() }),
    z.object({ org: identifier, userId: identifier }),
  ]),
  userId: identifier,
  clientId: identifier,
  text: z.string().max(MAX_MESSAGE_CHARS).optional(),
  speaker: z.string().max(1000).optional(),
  languageHint: languageTag.optional(),
});

/** How a turn ended, and what that leaves behind. */
export interface Ending extends Pick<FinishedTurn, "status" | "response" | "error" | "speechKey" | "usage"> {
  steps: StepTrace[];
  tools: string[];
  /** What was asked, once it has been transcribed. */
  text?: string;
  history?: { entry: StoredEntry; keep: number };
  /** An org with a token budget hears of spending at once. */
  urgent?: boolean;
}

export function turnServices(deps: ServiceDeps) {
  const { clock, settings, workflows, channels } = deps;

  /** Reads a turn ahead of sibling calls whose `when` depends on it. */
  function peek(context: ServiceContext, key: string, messageId: string) {
    const seen: { row: TurnRow | null } = { row: null };
    const call = () =>
      context
        .serviceTx(servantSchema)
        .retrieve((uow) => findTurn(uow, key, messageId))
        .transformRetrieve(([row]) => Object.assign(seen, { row: row as TurnRow | null }))
        .build();
    return { seen, call };
  }

  /** Changes an ended turn's record and tells the org. A turn that is gone is left so. */
  function annotate(
    context: ServiceContext,
    [key, messageId]: [string, string],
    change: (row: TurnRow) => { record: Partial<TurnRecord>; report: ReportBody },
  ) {
    const { seen, call } = peek(context, key, messageId);
    return context
      .serviceTx(servantSchema)
      .withServiceCalls(
        () => [call(), ...reportingCalls(context, deps, key, { when: () => seen.row !== null })] as const,
      )
      .mutate(({ uow, serviceIntermediateResult: [{ row }, conversation] }) => {
        if (!row) return { row };
        const { record: changes, report } = change(row);
        const record = { ...row.record, ...changes };
        uow.update("turn", row.id, (b) => b.set({ record }).check());
        saveConversation(uow, key, conversation, { outbox: post(conversation.outbox, report, clock.now()) });
        if (changes.feedback && record.historyPosition !== undefined) {
          const { rating } = changes.feedback;
          uow.update("history", historyId(key, record.historyPosition), (b) => b.set({ rating }));
        }
        return { row: { ...row, record } };
      })
      .build();
  }

  function toParams(request: ChatTurnRequest, messageId: string): TurnParams {
    const { idempotencyKey, refuseWhenBusy, ...rest } = request;
    const checked = validate(requestSchema, request, "request");
    const text = cleanText(checked.text ?? "");
    const channel = request.channel && channels.get(request.channel.name);
    if (request.channel && !channel) throw new ServantError("VALIDATION_ERROR", "channel: has not been added");
    if (request.recordingId && !channel?.fetchRecording) {
      throw new ServantError("VALIDATION_ERROR", "recordingId: needs a channel that has fetchRecording");
    }
    if (!text.trim() && !request.recordingKey && !request.recordingId) {
      throw new ServantError("VALIDATION_ERROR", "message: must not be blank");
    }
    return {
      ...rest,
      ...checked,
      messageId,
      text,
      origin: request.origin ?? settings.publicUrl ?? "",
      acceptedAt: clock.now(),
      ...(request.recordingId && {
        recordingKey: recordingKey(request.conversation, request.speaker ?? request.userId),
      }),
      ...(isOverheard(request) && { webhook: undefined }),
    };
  }

  return {
    /** Stores a turn and queues it. A transaction may accept one turn for each conversation. */
    accept(this: ServiceContext, request: ChatTurnRequest, chosenId?: string) {
      const params = toParams(request, "");
      const key = conversationKey(params.conversation);
      const messageId = chosenId ?? messageIdFor(key, request.idempotencyKey);
      const { seen, call } = peek(this, key, messageId);
      const hasRoom = ({ ahead }: { ahead: number }) => {
        if (seen.row) return false;
        const busy = { retryAfterMs: RETRY_AFTER_MS };
        if (ahead > 0 && request.refuseWhenBusy) {
          throw new ServantError("CONCURRENT_REQUEST_REJECTED", "An earlier message is still being answered.", busy);
        }
        if (ahead > settings.maxQueueDepth) {
          throw new ServantError(
            "QUEUE_DEPTH_EXCEEDED",
            `${settings.maxQueueDepth} messages are already waiting.`,
            busy,
          );
        }
        return true;
      };
      const options = { id: messageId, params: { ...params, messageId }, queueKey: turnQueue(key), when: hasRoom };
      return this.serviceTx(servantSchema)
        .withServiceCalls(
          () =>
            [
              request.idempotencyKey === undefined ? undefined : call(),
              workflows.create(TURN_WORKFLOW, options),
              ...backlogCalls(deps, key, params),
            ] as const,
        )
        .mutate(({ uow, serviceIntermediateResult: [, , ...backlogs] }) => {
          if (seen.row) return;
          checkBacklog(deps, backlogs);
          const record: TurnRecord = { messageId, text: params.text, recordingKey: params.recordingKey };
          const row = { conversation: key, createdAt: params.acceptedAt, status: "queued", record };
          uow.create("turn", { id: rowId(key, messageId), ...row });
        })
        .transform(({ serviceResult: [, instance] }) => ({
          messageId,
          duplicate: !instance.created,
          queued: instance.queued,
        }))
        .build();
    },

    /** Commits a turn's outcome, history entry, deliveries and usage together. An erased turn leaves nothing. */
    end(this: ServiceContext, turn: TurnParams, ending: Ending) {
      const { messageId, conversation: address, userId, clientId } = turn;
      const { status, response, error, speechKey, usage, steps, tools, history } = ending;
      const key = conversationKey(address);
      const { seen, call } = peek(this, key, messageId);
      const when = () => seen.row !== null && !hasEnded(seen.row);
      const finished = {
        messageId,
        conversation: address,
        userId,
        clientId,
        status,
        response,
        error,
        speechKey,
        usage,
      };
      return this.serviceTx(servantSchema)
        .withServiceCalls(
          () =>
            [
              call(),
              ...reportingCalls(this, deps, key, { when, batch: !ending.urgent }),
              ...deliveryCalls(deps, turn, finished, when),
            ] as const,
        )
        .mutate(({ uow, serviceIntermediateResult: [{ row }, conversation] }) => {
          if (!row || !when()) return;
          const now = clock.now();
          const [day, durationMs] = [dayOf(now), now - turn.acceptedAt];
          const historyPosition = history && conversation.historyNext;
          const text = ending.text ?? row.record.text;
          const record: TurnRecord = { ...row.record, text, durationMs, response, error, steps, historyPosition };
          uow.update("turn", row.id, (b) => b.set({ status, record }).check());

          const report = { messageId, userId, clientId, status, errorCode: error?.code, usage, durationMs, tools };
          const spentBefore = conversation.spent?.day === day ? conversation.spent.tokens : 0;
          saveConversation(uow, key, conversation, {
            ...(history && appendHistory(uow, key, conversation, [history.entry], history.keep)),
            greeted: conversation.greeted || Boolean(response?.responses.length),
            spent: { day, tokens: spentBefore + totalTokens(usage) },
            outbox: post(conversation.outbox, { type: "turn", ...report }, now),
          });
        })
        .build();
    },

    get(this: ServiceContext, key: string, messageId: string) {
      return peek(this, key, messageId).call();
    },

    /** Newest first. */
    list(this: ServiceContext, key: string, limit = 2 * MAX_TURN_RECORDS) {
      const index = "idx_turn_conversation";
      return this.serviceTx(servantSchema)
        .retrieve((uow) =>
          uow.find("turn", (b) =>
            b
              .whereIndex(index, (eb) => eb("conversation", "=", key))
              .orderByIndex(index, "desc")
              .pageSize(limit),
          ),
        )
        .transformRetrieve(([rows]) => ({ turns: newestFirst(rows as TurnRow[]) }))
        .build();
    },

    rate(this: ServiceContext, key: string, messageId: string, feedback: Feedback) {
      return annotate(this, [key, messageId], (row) => {
        if (!hasEnded(row)) throw new ServantError("CONFLICT", "This turn has no answer to rate yet.");
        return { record: { feedback }, report: { type: "feedback", messageId, ...feedback } };
      });
    },

    markUndelivered(
      this: ServiceContext,
      key: string,
      messageId: string,
      undelivered: NonNullable<TurnRecord["undelivered"]>,
    ) {
      const origin = new URL(undelivered.webhook.url).origin;
      return annotate(this, [key, messageId], () => ({
        record: { undelivered },
        report: { type: "webhook-failed", messageId, origin, error: undelivered.reason },
      }));
    },

    clearUndelivered(this: ServiceContext, key: string, messageId: string) {
      return annotate(this, [key, messageId], (row) => {
        if (!mustExist(row).record.undelivered)
          throw new ServantError("CONFLICT", "No webhook of this turn was given up.");
        return { record: { undelivered: undefined }, report: { type: "webhook-retried", messageId } };
      });
    },

    /** Deletes the records of ended turns that are too old or too many. Says when the next one expires. */
    prune(this: ServiceContext, key: string) {
      const retentionMs = settings.turnRetentionDays * 86_400_000;
      return this.serviceTx(servantSchema)
        .retrieve((uow) => findTurnIds(uow, key))
        .mutate(({ uow, retrieveResult: [rows] }) => {
          let expiresAt: number | null = null;
          for (const [rank, row] of newestFirst(rows).entries()) {
            const isSpare = rank >= MAX_TURN_RECORDS || row.createdAt + retentionMs <= clock.now();
            if (isSpare && hasEnded(row)) uow.delete("turn", row.id);
            else expiresAt = row.createdAt + retentionMs;
          }
          return { expiresAt };
        })
        .build();
    },
  };
}
