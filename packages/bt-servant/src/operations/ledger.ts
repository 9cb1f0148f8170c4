import { rowId } from "@bt-servant/workflows/database";
import type { OrgState } from "../org/org-row.ts";
import type { Uow } from "../schema.ts";
import { USAGE_RETENTION_DAYS } from "./api.ts";
import { type AdminWrite, DAY_MS, dayNumber, type OrgRecord, type RecordKind, type RecordRow } from "./records.ts";
import { dayOf, type Report, totalTokens } from "./reports.ts";
import { addTallies, EMPTY_TALLY, type TurnReport, tallyOf } from "./usage.ts";

const LIST_RETENTION_DAYS = 90;
// Long enough for a report that is sent late, or again, to be known.
const MARKER_RETENTION_DAYS = 7;

/** One thing for an org to record. */
export type Posting =
  { conversation: string; report: Report } | { write: AdminWrite; at: number; changesTools: boolean };

const conversationId = (conversation: string) => rowId("conversation", conversation);
const usageId = (org: string, { at }: Report) => rowId("usage", org, dayOf(at));
const visitId = (org: string, { at, userId }: TurnReport) => rowId("visit", org, dayOf(at), userId);

/** The rows that posting depends on: some by id, and all those of the conversations that forget something. */
export function rowsNeeded(org: string, postings: Posting[]): { ids: string[]; conversations: string[] } {
  const ids = new Set<string>();
  const conversations = new Set<string>();
  for (const posting of postings) {
    if ("write" in posting) continue;
    const { conversation, report } = posting;
    ids.add(conversationId(conversation));
    if (report.type === "turn") ids.add(usageId(org, report)).add(visitId(org, report));
    if (report.type === "history-deleted" || report.type === "erased") conversations.add(conversation);
  }
  return { ids: [...ids], conversations: [...conversations] };
}

/** Works out in memory what a batch of postings does to an org's records, so that each row is written once. */
export class Ledger {
  readonly #org: string;
  readonly #turnRetentionDays: number;
  readonly #stored: Map<string, RecordRow>;
  /** `null` for a row that goes. */
  readonly #changed = new Map<string, OrgRecord | null>();
  readonly state: Pick<OrgState, "version" | "spent" | "lastPosition">;

  constructor(org: string, { version, spent, lastPosition }: OrgState, rows: RecordRow[], turnRetentionDays: number) {
    this.#org = org;
    this.#turnRetentionDays = turnRetentionDays;
    this.#stored = new Map(rows.map((row) => [row.id.externalId, row]));
    this.state = { version, spent, lastPosition };
  }

  get isEmpty(): boolean {
    return this.#changed.size === 0;
  }

  post(posting: Posting): void {
    if ("report" in posting) {
      this.#postReport(posting.conversation, posting.report);
      return;
    }
    const { write, at, changesTools } = posting;
    const position = this.#nextPosition();
    const expiresAt = at + LIST_RETENTION_DAYS * DAY_MS;
    this.#put(rowId("audit", this.#org, position), { kind: "audit", position, body: { ...write, at }, expiresAt });
    if (changesTools) this.state.version += 1;
  }

  write(uow: Uow): void {
    for (const [id, record] of this.#changed) {
      const stored = this.#stored.get(id);
      if (stored && record) {
        uow.update("org_record", stored.id, (b) => b.set(record).check());
        continue;
      }
      // These replace an earlier one of the same turn, which is not worth reading first.
      if (!record || record.kind === "feedback" || record.kind === "webhook") uow.delete("org_record", id);
      if (record) uow.create("org_record", { id, org: this.#org, ...record });
    }
  }

  #postReport(conversation: string, report: Report): void {
    const id = conversationId(conversation);
    const known = this.#get<"conversation">(id);
    if (known && report.seq <= known.body.seq) return;
    const { seq, at } = report;
    const after = (days: number) => at + days * DAY_MS;
    const marker = { kind: "conversation", body: { seq }, expiresAt: after(MARKER_RETENTION_DAYS) } as const;
    const expiresAt = Math.max(known?.expiresAt ?? 0, marker.expiresAt);
    this.#put(id, known ? { ...known, body: { ...known.body, seq }, expiresAt } : marker);

    const list = <TKind extends "feedback" | "webhook">(kind: TKind, body: OrgRecord<TKind>["body"], days: number) =>
      this.#put(rowId(kind, conversation, body.messageId), {
        kind,
        position: this.#nextPosition(),
        conversation,
        body,
        expiresAt: after(days),
      });

    switch (report.type) {
      case "turn": {
        const { turns = 0, tokens = 0 } = known?.body.activity ?? {};
        const { status, clientId, usage } = report;
        this.#put(id, {
          kind: "conversation",
          position: this.#nextPosition(),
          conversation,
          body: { seq, activity: { at, status, clientId, turns: turns + 1, tokens: tokens + totalTokens(usage) } },
          sweepAt: Math.min(known?.sweepAt ?? Infinity, after(1)),
          expiresAt: after(LIST_RETENTION_DAYS),
        });
        this.#count(report);
        break;
      }
      case "feedback": {
        const { messageId, rating, comment } = report;
        list("feedback", { at, messageId, rating, comment }, LIST_RETENTION_DAYS);
        break;
      }
      case "webhook-failed": {
        const { messageId, origin, error } = report;
        // It can be sent again only while its turn is kept.
        list("webhook", { at, messageId, origin, error }, this.#turnRetentionDays);
        break;
      }
      case "webhook-retried":
        this.#changed.set(rowId("webhook", conversation, report.messageId), null);
        break;
      case "history-deleted":
        this.#forgetTurnsOf(conversation);
        break;
      case "erased":
        this.#forgetTurnsOf(conversation);
        this.#put(id, marker);
        break;
    }
  }

  #count(report: TurnReport): void {
    const { at } = report;
    const day = dayOf(at);
    const [visit, usage] = [visitId(this.#org, report), usageId(this.#org, report)];
    const isFirstVisit = !this.#get(visit);
    if (isFirstVisit) this.#put(visit, { kind: "visit", body: {}, expiresAt: at + MARKER_RETENTION_DAYS * DAY_MS });

    const { users = 0, tally = EMPTY_TALLY } = this.#get<"usage">(usage)?.body ?? {};
    this.#put(usage, {
      kind: "usage",
      position: dayNumber(at),
      body: { day, users: users + Number(isFirstVisit), tally: addTallies(tally, tallyOf(report)) },
      expiresAt: (dayNumber(at) + USAGE_RETENTION_DAYS) * DAY_MS,
    });

    const { spent } = this.state;
    if (spent && spent.day > day) return;
    this.state.spent = { day, tokens: (spent?.day === day ? spent.tokens : 0) + totalTokens(report.usage) };
  }

  #forgetTurnsOf(conversation: string): void {
    for (const [id, record] of [...this.#stored, ...this.#changed]) {
      if (record?.conversation === conversation && record.kind !== "conversation") this.#changed.set(id, null);
    }
  }

  #get<TKind extends RecordKind>(id: string) {
    return (this.#changed.get(id) ?? this.#stored.get(id)) as OrgRecord<TKind> | undefined;
  }

  #put(id: string, record: Pick<OrgRecord, "kind" | "body" | "expiresAt"> & Partial<OrgRecord>): void {
    const { kind, position = 0, conversation = null, body, sweepAt = null, expiresAt } = record;
    this.#changed.set(id, { kind, position, conversation, body, sweepAt, expiresAt });
  }

  #nextPosition(): number {
    this.state.lastPosition += 1;
    return this.state.lastPosition;
  }
}
