import { defineWorkflow, type WorkflowDefinition } from "@bt-servant/workflows";
import type { ServiceContext } from "@bt-servant/workflows/database";
import { z } from "zod";
import type { ReportBody } from "../operations/reports.ts";
import type { Runtime, ServiceDeps } from "../runtime.ts";
import { parseConversationKey } from "./address.ts";
import { type ConversationRow, type ConversationState, readConversation } from "./row.ts";

export const REPORT_WORKFLOW = "bt-servant.report";

/** Reports wait this long, so that a burst of turns costs the org one write. */
export const BATCH_MS = 5000;
const MAX_WAITING_REPORTS = 2000;

/**
 * The service calls for a change that the org should hear of: they read the conversation's row, and start a
 * report workflow unless one exists. The caller saves `post(...)` with the row.
 */
export function reportingCalls(
  context: ServiceContext,
  { workflows }: ServiceDeps,
  key: string,
  { when = () => true, batch = false }: { when?(): boolean; batch?: boolean } = {},
) {
  let row: ConversationRow;
  return [
    readConversation(context, key, (found) => (row = found)).build(),
    workflows.create(REPORT_WORKFLOW, {
      params: { conversation: key },
      delay: batch ? BATCH_MS : undefined,
      when: () => !row.outbox.reporting && when(),
    }),
  ] as const;
}

export function post({ reports, lastSeq }: ConversationState["outbox"], body: ReportBody, at: number) {
  // Taken from the clock so that it keeps growing after the conversation's row is erased.
  const seq = Math.max(lastSeq + 1, at);
  const isReplaced = (old: ReportBody) =>
    old.type === "feedback" && body.type === "feedback" && old.messageId === body.messageId;
  return {
    reports: [...reports.filter((old) => !isReplaced(old)), { ...body, seq, at }].slice(-MAX_WAITING_REPORTS),
    lastSeq: seq,
    reporting: true,
  };
}

export const reportWorkflow = (runtime: Runtime): WorkflowDefinition =>
  defineWorkflow(
    {
      name: REPORT_WORKFLOW,
      schema: z.object({ conversation: z.string() }),
      retention: 0,
      onFailure: ({ payload }, _, tx) =>
        tx.serviceCalls(() => [runtime.services.conversations.reported(payload.conversation, "failed")]),
    },
    ({ payload: { conversation: key } }, step) =>
      step.do(
        "report",
        { retries: { limit: 40, delay: "2 s", backoff: "exponential", maxDelay: "1 h" } },
        async (tx) => {
          const { conversations } = runtime.services;
          const [{ outbox }] = await runtime.transact(() => [conversations.get(key)]);
          if (outbox.reports.length > 0) await runtime.orgs.report(parseConversationKey(key).org, key, outbox.reports);
          tx.serviceCalls(() => [conversations.reported(key, outbox.lastSeq), runtime.services.turns.prune(key)]);
          tx.defer();
        },
      ),
  );
