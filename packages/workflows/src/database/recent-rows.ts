import type { Row, Statement } from "./plain-statements.ts";

const MAX_ROWS = 8;
const MAX_ROW_CHARS = 32_000;

const charsOf = (row: Row) =>
  Object.values(row).reduce<number>((sum, value) => sum + (typeof value === "string" ? value.length : 0), 0);

/**
 * The last few rows that were read or written by id, in their stored form. A transaction mostly reads what the one
 * before it wrote. This is only right for a database's sole writer, which must `clear` it on any other kind of write.
 */
export class RecentRows {
  /** Least recently written first. */
  readonly #rows = new Map<string, Row>();

  /** What a statement would find, if that is known. */
  find({ row }: Statement): Row[] | undefined {
    const known = row?.action === "find" && this.#rows.get(row.key);
    return known ? [known] : undefined;
  }

  /** Takes in a statement and its result, once its transaction has succeeded. */
  learn({ row }: Statement, [found]: Row[]): void {
    if (!row) return;
    const known = this.#rows.get(row.key);
    if (row.action === "find") {
      if (found && row.isWhole && !known) this.#keep(row.key, found);
      return;
    }
    this.#rows.delete(row.key);
    if (row.action === "create") this.#keep(row.key, { ...row.values, _version: 0 });
    else if (row.action === "update" && known) {
      this.#keep(row.key, { ...known, ...row.values, _version: (known._version as number) + 1 });
    }
  }

  clear(): void {
    this.#rows.clear();
  }

  #keep(key: string, row: Row): void {
    if (charsOf(row) > MAX_ROW_CHARS) return;
    this.#rows.set(key, row);
    if (this.#rows.size > MAX_ROWS) this.#rows.delete(this.#rows.keys().next().value as string);
  }
}
