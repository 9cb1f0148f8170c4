import { postgresAdapter, sqliteAdapter } from "@bt-servant/workflows/node";
import Database from "better-sqlite3";
import { throwawaySchema } from "./postgres.ts";

/** A fresh database: PostgreSQL where `TEST_DATABASE_URL` is set, or else SQLite. Each `connect` is a process. */
export async function testDatabase(url = process.env.TEST_DATABASE_URL) {
  if (!url) return sqliteDatabase(new Database(":memory:"));
  const { pool, close } = await throwawaySchema(url);
  return {
    connect: () => postgresAdapter(pool),
    rows: async (table) => (await pool.query(`select * from "${table}"`)).rows,
    close,
  };
}

export const sqliteDatabase = (database) => ({
  connect: () => sqliteAdapter(database),
  rows: async (table) => database.prepare(`select * from "${table}"`).all(),
  close: async () => void database.close(),
});
