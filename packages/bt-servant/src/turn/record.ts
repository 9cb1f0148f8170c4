import { rowId, type ServiceContext } from "@bt-servant/workflows/database";
import type { FragnoId } from "@fragno-dev/db/schema";
import type { Caller } from "../auth/caller.ts";
import type { ChatResponse } from "../chat/api.ts";
import type { Webhook } from "../delivery/webhook.ts";
import { ServantError } from "../http/errors.ts";
import { servantSchema, type Uow } from "../schema.ts";
import type { Feedback, StepTrace, Turn, Usage } from "./api.ts";
import { usageOf } from "./trace.ts";

export interface TurnRecord {
  messageId: string;
  text: string;
  recordingKey?: string;
  durationMs?: number;
  response?: ChatResponse;
  error?: { code: string; message: string };
  steps?: StepTrace[];
  usage?: Usage;
  historyPosition?: number;
  feedback?: Feedback;
  /** Kept so that an admin can have it sent again. */
  undelivered?: { webhook: Webhook; reason: string };
}

export interface TurnRow {
  id: FragnoId;
  createdAt: number;
  /** Whether a turn that has not ended is running is its workflow instance's to say. */
  status: "queued" | "complete" | "failed" | "cancelled";
  record: TurnRecord;
}

export const hasEnded = ({ status }: { status: string }): boolean => status !== "queued";

export const findTurn = <T extends unknown[]>(uow: Uow<T>, key: string, messageId: string) =>
  uow.findFirst("turn", (b) => b.whereIndex("primary", (eb) => eb("id", "=", rowId(key, messageId))));

/** Reads a turn ahead of sibling calls whose `when` depends on it. */
export function peek(context: ServiceContext, key: string, messageId: string) {
  const seen: { row: TurnRow | null } = { row: null };
  const call = () =>
    context
      .serviceTx(servantSchema)
      .retrieve((uow) => findTurn(uow, key, messageId))
      .transformRetrieve(([row]) => Object.assign(seen, { row: row as TurnRow | null }))
      .build();
  return { seen, call };
}

export const findTurnIds = <T extends unknown[]>(uow: Uow<T>, key: string) =>
  uow.find("turn", (b) =>
    b
      .whereIndex("idx_turn_conversation", (eb) => eb("conversation", "=", key))
      .select(["id", "status", "createdAt", "undelivered"]),
  );

export const newestFirst = <T extends Pick<TurnRow, "id" | "createdAt">>(rows: T[]): T[] =>
  rows.toSorted((a, b) => b.createdAt - a.createdAt || Number(b.id.internalId) - Number(a.id.internalId));

export function mustExist(row: unknown): TurnRow {
  if (!row)
    throw new ServantError("NOT_FOUND", "This conversation has no such turn. Its record may have been deleted.");
  return row as TurnRow;
}

export function showTurn({ record, status, createdAt }: TurnRow, caller: Caller): Turn {
  const steps = record.steps ?? [];
  return {
    message_id: record.messageId,
    status,
    message: record.text,
    message_type: record.recordingKey ? "audio" : "text",
    created_at: new Date(createdAt).toISOString(),
    duration_ms: record.durationMs,
    response: record.response,
    error: record.error,
    usage: record.usage ?? usageOf(steps),
    steps: caller.role === "user" ? steps.map(({ input, output, ...step }) => step) : steps,
    feedback: record.feedback,
    undelivered: record.undelivered?.reason,
  };
}

/** A list of turns, in which the one at the head of the conversation's queue is running. */
export const showTurns = (rows: TurnRow[], queue: { instances: { id: string }[] }, caller: Caller): Turn[] =>
  rows.map((row) => {
    const isRunning = !hasEnded(row) && row.record.messageId === queue.instances[0]?.id;
    return { ...showTurn(row, caller), ...(isRunning && { status: "running" }) };
  });
