import { rowId, type ServiceContext } from "@bt-servant/workflows/database";
import type { FragnoId } from "@fragno-dev/db/schema";
import type { Report } from "../operations/reports.ts";
import type { Slots } from "../prompt/slots.ts";
import { servantSchema, type Uow } from "../schema.ts";
import type { ConversationAddress } from "./address.ts";

export const DEFAULT_LANGUAGE = "en";

/** What the user or an admin has chosen for a conversation. */
export interface Choices {
  responseLanguage: string | null;
  /** The user asked for `responseLanguage` in so many words, so it outranks the hint that their app sends. */
  askedForLanguage: boolean;
  /** In a thread `null` means the group's mode, and `""` means none. */
  mode: string | null;
  /** The selected language document. */
  language: string | null;
  overrides: Slots;
}

export interface ConversationState extends Choices {
  greeted: boolean;
  /** History holds the positions from `historyFirst` up to, but not including, `historyNext`. */
  historyFirst: number;
  historyNext: number;
  spent: { day: string; tokens: number } | null;
  /** How much of one answer has reached its webhook. Deliveries go in order, so one mark is enough. */
  progress: { messageId: string; chars: number } | null;
  /** `reporting` says that a workflow instance exists to send these to the org. */
  outbox: { reports: Report[]; lastSeq: number; reporting: boolean };
}

export interface ConversationRow extends ConversationState {
  /** Absent until the conversation is first written to. */
  id?: FragnoId;
}

export const BLANK: ConversationState = {
  responseLanguage: null,
  askedForLanguage: false,
  mode: null,
  language: null,
  overrides: {},
  greeted: false,
  historyFirst: 0,
  historyNext: 0,
  spent: null,
  progress: null,
  outbox: { reports: [], lastSeq: 0, reporting: false },
};

export const findConversation = <T extends unknown[]>(uow: Uow<T>, key: string) =>
  uow.findFirst("conversation", (b) => b.whereIndex("primary", (eb) => eb("id", "=", rowId(key))));

export const FOR_TURN = [
  "responseLanguage",
  "askedForLanguage",
  "mode",
  "language",
  "overrides",
  "greeted",
  "spent",
] as const;

export const findConversationForTurn = <T extends unknown[]>(uow: Uow<T>, key: string) =>
  uow.findFirst("conversation", (b) =>
    b.whereIndex("primary", (eb) => eb("id", "=", rowId(key))).select([...FOR_TURN]),
  );

export const toConversation = (found: unknown): ConversationRow => (found as ConversationRow | null) ?? BLANK;

/** A service that reads the row. `onRead` gives it to sibling calls whose `when` depends on it. */
export const readConversation = (context: ServiceContext, key: string, onRead?: (row: ConversationRow) => void) =>
  context
    .serviceTx(servantSchema)
    .retrieve((uow) => findConversation(uow, key))
    .transformRetrieve(([found]) => {
      const row = toConversation(found);
      onRead?.(row);
      return row;
    });

/** A transaction may call this once for a conversation: a second call would fail its own version check. */
export function saveConversation(
  uow: Uow,
  key: string,
  row: ConversationRow,
  changes: Partial<ConversationState>,
): void {
  if (row.id) uow.update("conversation", row.id, (b) => b.set(changes).check());
  else uow.create("conversation", { id: rowId(key), ...BLANK, ...changes });
}

/** What to store when a user asks for no mode. A thread must then not fall back on its group's. */
export const noMode = (address: ConversationAddress): "" | null =>
  "threadId" in address && address.threadId ? "" : null;
