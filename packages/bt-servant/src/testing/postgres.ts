import pg from "pg";

/** A pool whose tables go into a new schema, which `close` drops. */
export async function throwawaySchema(connectionString) {
  const schema = `test_${crypto.randomUUID().replaceAll("-", "")}`;
  const pool = new pg.Pool({ connectionString, options: `-c search_path=${schema}`, max: 5 });
  await pool.query(`create schema ${schema}`);
  async function close() {
    // An abandoned step may still be in a transaction, and dropping its tables under it can deadlock.
    await pool.end();
    const client = new pg.Client(connectionString);
    await client.connect();
    await client.query(`drop schema ${schema} cascade`).finally(() => client.end());
  }
  return { pool, close };
}
