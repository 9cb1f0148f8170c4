import type { ServiceContext } from "@bt-servant/workflows/database";
import { conversationKey } from "../conversation/address.ts";
import { appendHistory, type StoredEntry } from "../conversation/history.ts";
import { post, reportingCalls } from "../conversation/outbox.ts";
import { saveConversation } from "../conversation/row.ts";
import { deliveryCalls } from "../delivery/queue.ts";
import { dayOf, totalTokens } from "../operations/reports.ts";
import type { ServiceDeps } from "../runtime.ts";
import { servantSchema } from "../schema.ts";
import { cutChars } from "../text/cut.ts";
import { acceptService } from "./accept.ts";
import type { StepTrace } from "./api.ts";
import { hasEnded, peek, type TurnRecord } from "./record.ts";
import { recordServices } from "./record-services.ts";
import type { FinishedTurn, TurnParams } from "./request.ts";

/** History has the whole message, and an export holds every record at once. */
const KEPT_CHARS = 4000;

/** How a turn ended, and what that leaves behind. */
export interface Ending extends Pick<FinishedTurn, "status" | "response" | "error" | "speechKey" | "usage"> {
  steps: StepTrace[];
  tools: string[];
  history?: { entry: StoredEntry; keep: number };
  /** An org with a token budget hears of spending at once. */
  urgent?: boolean;
}

export function turnServices(deps: ServiceDeps) {
  const { clock } = deps;

  return {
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
          const text = history ? cutChars(history.entry.user_message, KEPT_CHARS) : row.record.text;
          const record: TurnRecord = {
            ...row.record,
            text,
            durationMs,
            response,
            error,
            steps,
            usage,
            historyPosition,
          };
          uow.update("turn", row.id, (b) => b.set({ status, record }).check());

          const report = { userId, clientId, status, errorCode: error?.code, usage, durationMs, tools };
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

    ...acceptService(deps),
    ...recordServices(deps),
  };
}
