import { rowId } from "@bt-servant/workflows/database";
import type { FragnoId } from "@fragno-dev/db/schema";
import type { Uow } from "../schema.ts";
import type { OrgConfig } from "./snapshot.ts";

/** An org's own row. It is read on every turn and written after it, so it holds nothing large. */
export interface OrgState {
  version: number;
  config: Partial<OrgConfig>;
  defaultLanguage: string | null;
  /** Tokens used on the latest day that has any. */
  spent: { day: string; tokens: number } | null;
  /** The last number given to an entry of the operators' lists. */
  lastPosition: number;
}

/** What `findOrg` gives: the row, or `null` for an org that nobody has written to. */
export type FoundOrg = { id: FragnoId } | null;

const UNWRITTEN: OrgState = { version: 0, config: {}, defaultLanguage: null, spent: null, lastPosition: 0 };

/** Put this before the reads that a write depends on: whatever changes after it then fails `touchOrg`'s check. */
export const findOrg = <T extends unknown[]>(uow: Uow<T>, org: string) =>
  uow.findFirst("org", (b) => b.whereIndex("primary", (eb) => eb("id", "=", rowId(org))));

export const orgState = (row: FoundOrg): OrgState => (row as OrgState | null) ?? UNWRITTEN;

/** Writes to the org's row, unless another writer has since `findOrg`; then the transaction runs again. */
export function writeOrg(uow: Uow, org: string, row: FoundOrg, changes: Partial<OrgState>): void {
  if (row) uow.update("org", row.id, (b) => b.set(changes).check());
  else uow.create("org", { id: rowId(org), ...UNWRITTEN, ...changes });
}

/** Marks the org as changed, so that its writers take turns and the next turn reads a new snapshot. */
export function touchOrg(uow: Uow, org: string, row: FoundOrg, changes: Partial<OrgState> = {}): void {
  writeOrg(uow, org, row, { ...changes, version: orgState(row).version + 1 });
}
