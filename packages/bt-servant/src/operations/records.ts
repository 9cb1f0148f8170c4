import type { FragnoId } from "@fragno-dev/db/schema";
import type { Feedback } from "../turn/api.ts";
import type { Tally, TurnReport } from "./usage.ts";

export const DAY_MS = 86_400_000;

export interface AdminWrite {
  actor: string;
  method: string;
  path: string;
}

export interface Activity {
  at: number;
  status: TurnReport["status"];
  clientId: string;
  turns: number;
  tokens: number;
}

/** What an org records for its operators, by kind. */
export interface RecordBodies {
  /** How far a conversation's reports have been counted. Without `activity`, the row does not name it. */
  conversation: { seq: number; activity?: Activity };
  usage: { day: string; users: number; tally: Tally };
  /** That someone was counted on a day. Who, is only in the hash that is the row's id. */
  visit: Record<string, never>;
  feedback: Feedback & { at: number; messageId: string };
  webhook: { at: number; messageId: string; origin: string; error: string };
  audit: AdminWrite & { at: number };
}
export type RecordKind = keyof RecordBodies;

export interface OrgRecord<TKind extends RecordKind = RecordKind> {
  kind: TKind;
  /** Its place in the list of its kind, highest first. At 0 it is not listed. */
  position: number;
  conversation: string | null;
  body: RecordBodies[TKind];
  /** When its conversation next has something to clean up. */
  sweepAt: number | null;
  expiresAt: number;
}

export type RecordRow<TKind extends RecordKind = RecordKind> = OrgRecord<TKind> & { id: FragnoId };

export const dayNumber = (time: number): number => Math.floor(time / DAY_MS);
