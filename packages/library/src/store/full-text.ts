import type { GenericSQLAdapter } from "@fragno-dev/db/adapters/generic-sql";
import { CompiledQuery } from "kysely";
import type { Entries, Kind } from "../formats/resource.ts";
import { namesById } from "./collection-id.ts";
import { postgres, sqlite, type TextQuery } from "./full-text-sql.ts";

export interface SearchScope<TKind extends Kind> {
  org: string;
  collections: string[];
  kinds: TKind[];
}

export type Match<TKind extends Kind = Kind> = {
  [TOne in TKind]: { id: string; collection: string; kind: TOne; key: string; entry: Entries[TOne]; weight: number };
}[TKind];

interface MatchRow {
  id: string;
  collection: string;
  kind: Kind;
  key: string;
  part: number;
  slot: number;
  weight: number;
  entry: string;
}

export type FullTextIndex = ReturnType<typeof fullTextIndex>;

export function fullTextIndex({ driver, driverConfig: { databaseType } }: GenericSQLAdapter) {
  if (databaseType !== "sqlite" && databaseType !== "postgresql") {
    throw new Error(`The library needs SQLite or PostgreSQL for its full-text index, not ${databaseType}.`);
  }
  const sql = databaseType === "sqlite" ? sqlite : postgres;

  async function select(statement: string, query: TextQuery, scope: SearchScope<Kind>, ...more: number[]) {
    // A collection's id is derived from its org, so no other org's entries can match.
    const names = namesById(scope.org, scope.collections);
    const values = [sql.query(query), JSON.stringify([...names.keys()]), JSON.stringify(scope.kinds), ...more];
    const { rows } = await driver.executeQuery(CompiledQuery.raw(statement, values));
    return (rows as unknown as MatchRow[]).map((row) => ({ ...row, collection: names.get(row.collection) ?? "" }));
  }

  return {
    migrate: (): Promise<void> =>
      driver.transaction(async (transaction) => {
        for (const statement of sql.migrations) await transaction.executeQuery(CompiledQuery.raw(statement));
      }),

    /** The best entries first. */
    async search<TKind extends Kind>(query: TextQuery, scope: SearchScope<TKind>, limit: number) {
      const rows = await select(sql.ranked, query, scope, limit);
      return rows.map(
        ({ id, slot, entry, ...row }) =>
          ({ ...row, id: `${id}/${slot}`, entry: JSON.parse(entry) }) as unknown as Match<TKind>,
      );
    },

    /** Every chunk of aligned verses that matches. */
    async alignedChunks(query: TextQuery, org: string, collections: string[]) {
      const rows = await select(sql.chunks, query, { org, collections, kinds: ["alignment"] });
      return rows.map(({ id, collection, key, part }) => ({ id, collection, key, part, kind: "alignment" as const }));
    },
  };
}
