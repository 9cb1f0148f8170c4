import type { ServiceContext } from "@bt-servant/workflows/database";
import { historyId } from "../conversation/history.ts";
import { post, reportingCalls } from "../conversation/outbox.ts";
import { saveConversation } from "../conversation/row.ts";
import { ServantError } from "../http/errors.ts";
import { DAY_MS } from "../operations/records.ts";
import type { ReportBody } from "../operations/reports.ts";
import type { ServiceDeps } from "../runtime.ts";
import { servantSchema } from "../schema.ts";
import type { Feedback } from "./api.ts";
import { findTurnIds, hasEnded, mustExist, newestFirst, peek, type TurnRecord, type TurnRow } from "./record.ts";

/** Counted apart, so that chatter cannot push out a failure or an answer that never arrived. */
const MAX_RECORDS = { complete: 200, unanswered: 60, undelivered: 500 };

export function recordServices(deps: ServiceDeps) {
  const { clock, settings } = deps;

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
        uow.update("turn", row.id, (b) => b.set({ record, undelivered: record.undelivered !== undefined }).check());
        saveConversation(uow, key, conversation, { outbox: post(conversation.outbox, report, clock.now()) });
        if (changes.feedback && record.historyPosition !== undefined) {
          const { rating } = changes.feedback;
          uow.update("history", historyId(key, record.historyPosition), (b) => b.set({ rating }));
        }
        return { row: { ...row, record } };
      })
      .build();
  }

  return {
    get(this: ServiceContext, key: string, messageId: string) {
      return peek(this, key, messageId).call();
    },

    /** Newest first. */
    list(this: ServiceContext, key: string, limit = 1000) {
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
      const retentionMs = settings.turnRetentionDays * DAY_MS;
      return this.serviceTx(servantSchema)
        .retrieve((uow) => findTurnIds(uow, key))
        .mutate(({ uow, retrieveResult: [rows] }) => {
          let expiresAt: number | null = null;
          const room = { ...MAX_RECORDS };
          for (const row of newestFirst(rows)) {
            const kind = row.undelivered ? "undelivered" : row.status === "complete" ? "complete" : "unanswered";
            const isSpare = hasEnded(row) && (--room[kind] < 0 || row.createdAt + retentionMs <= clock.now());
            if (isSpare) uow.delete("turn", row.id);
            else expiresAt = row.createdAt + retentionMs;
          }
          return { expiresAt };
        })
        .build();
    },
  };
}
