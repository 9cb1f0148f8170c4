import type { ServiceContext } from "@bt-servant/workflows/database";
import { mergeSlots, type SlotChanges } from "../prompt/slots.ts";
import type { ServiceDeps } from "../runtime.ts";
import { servantSchema } from "../schema.ts";
import { cleanText } from "../text/clean.ts";
import { findTurnIds, hasEnded } from "../turn/record.ts";
import type { ConversationImport } from "./api.ts";
import {
  appendHistory,
  clearHistory,
  findHistory,
  MAX_STORED_HISTORY,
  type StoredEntry,
  toEntries,
} from "./history.ts";
import { findHeadings, toHeadings } from "./memory-services.ts";
import { BATCH_MS, post, REPORT_WORKFLOW, reportingCalls } from "./outbox.ts";
import {
  BLANK,
  type Choices,
  type ConversationRow,
  type ConversationState,
  DEFAULT_LANGUAGE,
  type FOR_TURN,
  findConversation,
  findConversationForTurn,
  readConversation,
  saveConversation,
  toConversation,
} from "./row.ts";

export function conversationServices(deps: ServiceDeps) {
  const { clock, workflows } = deps;

  const change = (
    context: ServiceContext,
    key: string,
    changes: (row: ConversationRow) => Partial<ConversationState>,
  ) =>
    readConversation(context, key)
      .mutate(({ uow, retrieveResult: row }): ConversationState => {
        const set = changes(row);
        if (Object.keys(set).length > 0) saveConversation(uow, key, row, set);
        return { ...row, ...set };
      })
      .build();

  return {
    languageOf(this: ServiceContext, key: string) {
      return this.serviceTx(servantSchema)
        .retrieve((uow) => findConversation(uow, key))
        .transformRetrieve(([found]) => toConversation(found).responseLanguage ?? DEFAULT_LANGUAGE)
        .build();
    },

    get(this: ServiceContext, key: string) {
      return readConversation(this, key).build();
    },

    /** What a turn starts from: the row, the newest `recent` entries and memory's table of contents. */
    getContext(this: ServiceContext, key: string, recent: number) {
      return this.serviceTx(servantSchema)
        .retrieve((uow) => findHeadings(findHistory(findConversationForTurn(uow, key), key, recent), key))
        .transformRetrieve(([row, history, headings]) => ({
          state: toConversation(row) as Pick<ConversationState, (typeof FOR_TURN)[number]>,
          history: toEntries(history),
          headings: toHeadings(headings),
        }))
        .build();
    },

    /** All of history, oldest first. */
    getHistory(this: ServiceContext, key: string) {
      return this.serviceTx(servantSchema)
        .retrieve((uow) => findHistory(uow, key, MAX_STORED_HISTORY))
        .transformRetrieve(([rows]) => ({ entries: toEntries(rows) }))
        .build();
    },

    choose(this: ServiceContext, key: string, choices: Partial<Choices>) {
      return change(this, key, () => choices);
    },

    changeOverrides(this: ServiceContext, key: string, changes: SlotChanges) {
      return change(this, key, (row) => ({ overrides: mergeSlots(row.overrides, changes) }));
    },

    markDelivered(this: ServiceContext, key: string, progress: NonNullable<ConversationState["progress"]>) {
      return change(this, key, () => ({ progress }));
    },

    /** Merges history by time, skipping what is here already, and takes over the choices that are given. */
    load(this: ServiceContext, key: string, data: ConversationImport, keep: number) {
      return this.serviceTx(servantSchema)
        .retrieve((uow) => findHistory(findConversation(uow, key), key, MAX_STORED_HISTORY))
        .mutate(({ uow, retrieveResult: [found, rows] }) => {
          const [row, present] = [toConversation(found), toEntries(rows)];
          const identity = (entry: StoredEntry) => `${entry.timestamp} ${entry.user_message}`;
          const known = new Set(present.map(identity));
          const incoming = (data.history ?? [])
            .map((entry) => ({
              ...entry,
              user_message: cleanText(entry.user_message),
              assistant_response: cleanText(entry.assistant_response),
            }))
            .filter((entry) => !known.has(identity(entry)));
          const merged = [...present, ...incoming].sort((a, b) => a.timestamp - b.timestamp).slice(-keep);
          const added = merged.filter((entry) => !known.has(identity(entry))).length;
          saveConversation(uow, key, row, {
            ...(added > 0 && appendHistory(uow, key, clearHistory(uow, key, row), merged, keep)),
            greeted: row.greeted || added > 0,
            responseLanguage: data.preferences?.response_language ?? row.responseLanguage,
            mode: data.mode === undefined ? row.mode : data.mode,
            overrides: mergeSlots(row.overrides, data.prompt_overrides ?? {}),
          });
          return { added };
        })
        .build();
    },

    /**
     * Deletes history and the records of ended turns. `own` also takes unfinished turns and the user's choices,
     * and `everything` the prompt overrides too, which are an admin's.
     */
    forget(this: ServiceContext, key: string, what: "history" | "own" | "everything") {
      return this.serviceTx(servantSchema)
        .withServiceCalls(() => reportingCalls(this, deps, key))
        .retrieve((uow) => findTurnIds(uow, key))
        .mutate(({ uow, retrieveResult: [turns], serviceIntermediateResult: [row] }) => {
          const erase = what !== "history";
          for (const turn of turns) if (erase || hasEnded(turn)) uow.delete("turn", turn.id);
          const outbox = { ...row.outbox, reports: row.outbox.reports.filter(({ type }) => type !== "feedback") };
          saveConversation(uow, key, row, {
            ...(erase && BLANK),
            ...(what === "own" && { overrides: row.overrides }),
            ...clearHistory(uow, key, row),
            // Otherwise a user could start their daily budget afresh by erasing.
            spent: row.spent,
            outbox: post(outbox, { type: erase ? "erased" : "history-deleted" }, clock.now()),
          });
        })
        .build();
    },

    /** Ends a report workflow's duty. If more has come since `upTo`, another instance takes over. */
    reported(this: ServiceContext, key: string, upTo: number | "failed") {
      let row: ConversationRow;
      const left = () => row.outbox.reports.filter(({ seq }) => upTo === "failed" || seq > upTo);
      const goesOn = () => upTo !== "failed" && left().length > 0;
      return this.serviceTx(servantSchema)
        .withServiceCalls(() => [
          readConversation(this, key, (found) => (row = found)).build(),
          workflows.create(REPORT_WORKFLOW, { params: { conversation: key }, delay: BATCH_MS, when: goesOn }),
        ])
        .mutate(({ uow }) => {
          saveConversation(uow, key, row, { outbox: { ...row.outbox, reports: left(), reporting: goesOn() } });
        })
        .build();
    },
  };
}
