import { rowId, type ServiceContext } from "@bt-servant/workflows/database";
import type { TxResult } from "@fragno-dev/db";
import type { Slots } from "../prompt/slots.ts";
import { servantSchema, type Uow } from "../schema.ts";
import type { Language } from "./api.ts";
import type { StoredMode } from "./modes.ts";
import { findOrg, type OrgState, orgState, touchOrg } from "./org-row.ts";

/** What an org's admins write, by kind. Each document has a row of its own, since a row holds only 2 MB. */
interface Documents {
  mode: StoredMode;
  language: Language;
  overrides: { name: "overrides"; slots: Slots };
  scaffold: { name: "scaffold"; document: string };
}
type Kind = keyof Documents;

export const findDocuments = <T extends unknown[]>(uow: Uow<T>, org: string, kind: Kind) =>
  uow.find("org_document", (b) =>
    b
      .whereIndex("idx_org_document_org", (eb) => eb.and(eb("org", "=", org), eb("kind", "=", kind)))
      .orderByIndex("idx_org_document_org", "asc"),
  );

export const toDocuments = <TKind extends Kind>(rows: { body: unknown }[]) =>
  rows.map((row) => row.body as Documents[TKind]);

/** `list` with `item` in the place of the one named `name`, or else at the end. */
export function withDocument<T extends { name: string }>(list: T[], item: T, name = item.name): T[] {
  return list.some((other) => other.name === name)
    ? list.map((other) => (other.name === name ? item : other))
    : [...list, item];
}

/** A service call that gives `view` of an org's documents of one kind, in the order they were made. */
export function readDocuments<TKind extends Kind, TResult>(
  context: ServiceContext,
  org: string,
  kind: TKind,
  view: (documents: Documents[TKind][], state: OrgState) => TResult,
) {
  return context
    .serviceTx(servantSchema)
    .retrieve((uow) => findDocuments(findOrg(uow, org), org, kind))
    .transformRetrieve(([row, rows]) => view(toDocuments<TKind>(rows), orgState(row)))
    .build();
}

/** What an edit decided. Documents that it passes through untouched are not written again. */
export interface Edit<TDocument, TResult> {
  documents?: TDocument[];
  state?: Partial<OrgState>;
  result: TResult;
}

/**
 * A service call that changes an org's documents of one kind. `edit` sees them all, and runs again if
 * anyone else wrote to the org meanwhile, so a rule that spans documents holds under any race.
 */
export function editDocuments<TKind extends Kind, TResult>(
  context: ServiceContext,
  org: string,
  kind: TKind,
  edit: (documents: Documents[TKind][], state: OrgState) => Edit<Documents[TKind], TResult>,
) {
  return context
    .serviceTx(servantSchema)
    .retrieve((uow) => findDocuments(findOrg(uow, org), org, kind))
    .mutate(({ uow, retrieveResult: [row, rows] }) => {
      const before = toDocuments<TKind>(rows);
      const { documents: after = before, state, result } = edit(before, orgState(row));
      touchOrg(uow, org, row, state);
      for (const { name } of before) {
        if (!after.some((kept) => kept.name === name)) uow.delete("org_document", rowId(org, kind, name));
      }
      for (const [position, body] of after.entries()) {
        if (before[position] === body) continue;
        const id = rowId(org, kind, body.name);
        if (before.some(({ name }) => name === body.name)) {
          uow.update("org_document", id, (b) => b.set(before.includes(body) ? { position } : { position, body }));
        } else {
          uow.create("org_document", { id, org, kind, position, body });
        }
      }
      return result;
    })
    .build() as TxResult<TResult, unknown>;
}
