import { postgresAdapter, sqliteAdapter } from "@bt-servant/workflows/node";
import Database from "better-sqlite3";
import { throwawaySchema } from "../../../bt-servant/src/testing/postgres.ts";
import { createLibrary } from "../index.ts";
import { access } from "./access.ts";
import { routesClient } from "./routes-client.ts";

async function openDatabase(url: string | undefined) {
  if (!url) {
    const database = new Database(":memory:");
    return {
      adapter: sqliteAdapter(database),
      sql: async (text: string) => database.exec(text),
      close: async () => database.close(),
    };
  }
  const { pool, close } = await throwawaySchema(url);
  return { adapter: postgresAdapter(pool), sql: (text: string) => pool.query(text), close };
}

export const POSTGRES_URL = process.env.TEST_DATABASE_URL || undefined;

/** A library on a fresh database, reached through its routes. It is on SQLite unless a PostgreSQL URL is given. */
export async function startLibrary(databaseUrl?: string) {
  const { adapter, sql, close } = await openDatabase(databaseUrl);
  const library = createLibrary({ access }, { databaseAdapter: adapter });
  await library.migrate();

  const client = (org: string, token?: string) =>
    routesClient((url, init) => library.handler(new Request(url, init)), org, token);
  return { library, sql, close, client, ...client("River Team") };
}
