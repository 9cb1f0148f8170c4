import { postgresAdapter, sqliteAdapter } from "@bt-servant/workflows/node";
import Database from "better-sqlite3";
import pg from "pg";

/** A fresh database: PostgreSQL where `TEST_DATABASE_URL` is set, or else SQLite. Each `connect` is a process. */
export async function testDatabase(url = process.env.TEST_DATABASE_URL) {
  if (!url) return sqliteDatabase(new Database(":memory:"));
  const schema = `test_${crypto.randomUUID().replaceAll("-", "")}`;
  const pool = new pg.Pool({ connectionString: url, options: `-c search_path=${schema}`, max: 5 });
  await pool.query(`create schema ${schema}`);
  return {
    connect: () => postgresAdapter(pool),
    rows: async (table) => (await pool.query(`select * from "${table}"`)).rows,
    async close() {
      await pool.query(`drop schema ${schema} cascade`);
      await pool.end();
    },
  };
}

export const sqliteDatabase = (database) => ({
  connect: () => sqliteAdapter(database),
  rows: async (table) => database.prepare(`select * from "${table}"`).all(),
  close: async () => void database.close(),
});
