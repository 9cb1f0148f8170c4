import type { ServiceContext } from "@bt-servant/workflows/database";
import { findOrg, orgState, writeOrg } from "../org/org-row.ts";
import type { ServiceDeps } from "../runtime.ts";
import { servantSchema, type Uow } from "../schema.ts";
import { Ledger, type Posting, rowsNeeded } from "./ledger.ts";
import { DAY_MS, type RecordKind, type RecordRow } from "./records.ts";

/** A posting reads up to three rows by id, and a Durable Object's query takes 100 parameters. */
export const MAX_POSTINGS = 32;

/** A conversation that is due for cleaning up. `position` changes with its next turn. */
export interface DueConversation {
  id: string;
  conversation: string;
  position: number;
}

// PostgreSQL refuses an empty list.
const orNothing = (values: string[]) => (values.length > 0 ? values : [""]);

const findByIds = <T extends unknown[]>(uow: Uow<T>, ids: string[]) =>
  uow.find("org_record", (b) => b.whereIndex("primary", (eb) => eb("id", "in", orNothing(ids))));

export const operationsServices = ({ settings, clock }: ServiceDeps) => ({
  /** Records up to `MAX_POSTINGS` reports and admin writes, in order. A report that is known is skipped. */
  post(this: ServiceContext, org: string, postings: Posting[]) {
    const { ids, conversations } = rowsNeeded(org, postings);
    return this.serviceTx(servantSchema)
      .retrieve((uow) =>
        findByIds(findOrg(uow, org), ids).find("org_record", (b) =>
          b.whereIndex("idx_org_record_conversation", (eb) => eb("conversation", "in", orNothing(conversations))),
        ),
      )
      .mutate(({ uow, retrieveResult: [row, ...found] }) => {
        const ledger = new Ledger(org, orgState(row), found.flat() as RecordRow[], settings.turnRetentionDays);
        for (const posting of postings) ledger.post(posting);
        if (ledger.isEmpty) return;
        writeOrg(uow, org, row, ledger.state);
        ledger.write(uow);
      })
      .build();
  },

  /** The records of one kind whose position lies strictly between the bounds, highest first. */
  list(
    this: ServiceContext,
    org: string,
    kind: RecordKind,
    { limit, above = 0, below }: { limit: number; above?: number; below?: number },
  ) {
    return this.serviceTx(servantSchema)
      .retrieve((uow) =>
        uow.find("org_record", (b) =>
          b
            .whereIndex("idx_org_record_position", (eb) =>
              eb.and(
                eb("org", "=", org),
                eb("kind", "=", kind),
                eb("position", ">", above),
                below === undefined || eb("position", "<", below),
              ),
            )
            .orderByIndex("idx_org_record_position", "desc")
            .pageSize(limit),
        ),
      )
      .transformRetrieve(([rows]) => rows as RecordRow[])
      .build();
  },

  /** The conversations that were due for cleaning up at `time`, longest overdue first. */
  listDue(this: ServiceContext, org: string, time: number, limit: number) {
    return this.serviceTx(servantSchema)
      .retrieve((uow) =>
        uow.find("org_record", (b) =>
          b
            .whereIndex("idx_org_record_sweep", (eb) => eb.and(eb("org", "=", org), eb("sweepAt", "<=", time)))
            .orderByIndex("idx_org_record_sweep", "asc")
            .pageSize(limit),
        ),
      )
      .transformRetrieve(([rows]): DueConversation[] =>
        rows.map(({ id, conversation, position }) => ({
          id: id.externalId,
          conversation: conversation ?? "",
          position,
        })),
      )
      .build();
  },

  /** Notes when each of up to 100 conversations is next due. Its row is kept until then. */
  markSwept(this: ServiceContext, swept: (DueConversation & { nextAt: number | null })[]) {
    const ids = swept.map(({ id }) => id);
    return this.serviceTx(servantSchema)
      .retrieve((uow) => findByIds(uow, ids))
      .mutate(({ uow, retrieveResult: [rows] }) => {
        const soon = clock.now() + 1;
        for (const { id, position, nextAt } of swept) {
          const row = rows.find((candidate) => candidate.id.externalId === id);
          if (!row?.conversation) continue;
          // A turn that ended during the sweep may have left something that the sweep did not see.
          const sweepAt = row.position === position ? nextAt && Math.max(nextAt, soon) : soon;
          const expiresAt = Math.max(row.expiresAt, sweepAt ? sweepAt + DAY_MS : 0);
          uow.update("org_record", row.id, (b) => b.set({ sweepAt, expiresAt }).check());
        }
      })
      .build();
  },

  /** Deletes up to `limit` records that had expired at `time`. `more` says whether the org has any other. */
  prune(this: ServiceContext, org: string, time: number, limit: number) {
    return this.serviceTx(servantSchema)
      .retrieve((uow) =>
        uow.find("org_record", (b) =>
          b
            .whereIndex("idx_org_record_expiry", (eb) => eb("org", "=", org))
            .orderByIndex("idx_org_record_expiry", "asc")
            .select(["id", "expiresAt"])
            .pageSize(limit + 1),
        ),
      )
      .mutate(({ uow, retrieveResult: [rows] }) => {
        const expired = rows.slice(0, limit).filter(({ expiresAt }) => expiresAt <= time);
        for (const { id } of expired) uow.delete("org_record", id, (b) => b.check());
        return { deleted: expired.length, more: rows.length > expired.length };
      })
      .build();
  },
});
