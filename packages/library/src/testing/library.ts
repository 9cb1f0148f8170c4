import { randomUUID } from "node:crypto";
import { postgresAdapter, sqliteAdapter } from "@bt-servant/workflows/node";
import Database from "better-sqlite3";
import { type Access, type Caller, ServantError } from "bt-servant/kit";
import pg from "pg";
import { createLibrary } from "../index.ts";

const CALLERS: Record<string, Caller> = {
  "Bearer engine": { role: "engine" },
  "Bearer user": { role: "user", org: "River Team", userId: "u1" },
};

const access: Access = {
  async identify(headers) {
    const caller = CALLERS[headers.get("authorization") ?? ""];
    if (!caller) throw new ServantError("AUTHENTICATION_ERROR", "The token is wrong.");
    return caller;
  },
  log: (level, event, fields) => process.env.TEST_LOG && console.error(level, event, fields),
};

async function openDatabase(url: string | undefined) {
  if (!url) {
    const database = new Database(":memory:");
    return {
      adapter: sqliteAdapter(database),
      sql: async (text: string) => database.exec(text),
      close: async () => database.close(),
    };
  }
  const schema = `library_${randomUUID().replaceAll("-", "")}`;
  const pool = new pg.Pool({ connectionString: url, options: `-c search_path=${schema}` });
  await pool.query(`create schema ${schema}`);
  const close = () => pool.query(`drop schema ${schema} cascade`).then(() => pool.end());
  return { adapter: postgresAdapter(pool), sql: (text: string) => pool.query(text), close };
}

/** A library on a fresh database, reached through its routes. It is on SQLite unless a PostgreSQL URL is given. */
export async function startLibrary(databaseUrl?: string) {
  const { adapter, sql, close } = await openDatabase(databaseUrl);
  const library = createLibrary({ access }, { databaseAdapter: adapter });
  await library.migrate();

  function client(org: string, token = "engine") {
    async function send(method: string, path: string, body?: unknown) {
      const init = { method, headers: { authorization: `Bearer ${token}` }, body: JSON.stringify(body) };
      const response = await library.handler(new Request(`http://library.test/api/v1${path}`, init));
      return { status: response.status, ...(await response.json()) };
    }
    const admin = (method: string, path = "", body?: unknown) =>
      send(method, `/admin/orgs/${encodeURIComponent(org)}/library/collections${path}`, body);
    return {
      org,
      admin,
      get: (name: string, query: Record<string, string> = {}) =>
        send("GET", `/orgs/${encodeURIComponent(org)}/library/${name}?${new URLSearchParams(query)}`),
      add: (collection: string, filename: string, content: string | Uint8Array, fields = {}) =>
        admin("POST", `/${collection}/import`, {
          filename,
          content_base64: Buffer.from(content).toString("base64"),
          ...fields,
        }),
    };
  }
  return { library, sql, close, client, ...client("River Team") };
}
