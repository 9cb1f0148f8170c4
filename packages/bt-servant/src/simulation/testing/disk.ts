import { sqliteAdapter } from "@bt-servant/workflows/node";
import { GenericSQLAdapter } from "@fragno-dev/db/adapters/generic-sql";
import Database from "better-sqlite3";
import { withDriver } from "../../../../workflows/src/database/conflicts.ts";
import { createBtServant } from "../../servant.ts";

// Triggers commit or roll back with the write that they watch, so they tell what is durable without asking the runner.
const WATCHED = [
  ["step_workflows", "step", "new.instance, new.record"],
  ["turn_bt-servant", "turn", "new.status, new.record"],
  ["memory_bt-servant", "memory", "null, new.body"],
];

const database = new Database(":memory:");
await createBtServant({}, { databaseAdapter: sqliteAdapter(database) }).migrate();
database.exec("create table written (type, detail, value)");
for (const [table, type, columns] of WATCHED) {
  for (const change of ["insert", "update"]) {
    const action = `insert into written values ('${type}', ${columns})`;
    database.exec(`create trigger ${type}_${change} after ${change} on "${table}" begin ${action}; end`);
  }
}
const tables = database
  .prepare("select name from sqlite_master where type = 'table' and name != 'fragno_db_settings'")
  .pluck()
  .all();

const statements = new Map();
function prepare(sql) {
  if (!statements.has(sql)) statements.set(sql, database.prepare(sql));
  return statements.get(sql);
}

/** The one SQLite database, emptied. It outlives the processes, and logs each durable write of the watched tables. */
export async function emptyDisk(log, { stallsBeforeWrites }) {
  if (database.inTransaction) database.exec("rollback");
  for (const table of tables) prepare(`delete from "${table}"`).run();
  const { dialect, driverConfig } = sqliteAdapter({ prepare, close() {} });
  const driver = dialect.createDriver();
  await driver.init();

  function connect(life) {
    let open: { connection; writes: boolean } | undefined;
    async function close(how) {
      const { connection } = open;
      open = undefined;
      prepare(how).run();
      for (const { value, ...row } of prepare("delete from written returning *").all()) {
        log({ ...row, value: JSON.parse(value) });
      }
      await driver.releaseConnection(connection);
    }
    life.signal.addEventListener("abort", () => open && close("rollback"));

    // Fragno reads in one transaction and writes in the next, so the first statement tells which kind this is.
    async function begin(sql) {
      const writes = !sql.startsWith("select");
      // A process that stalled inside its transaction would hold up its peer too, which proves nothing.
      await (writes && stallsBeforeWrites ? life.point("before a write") : life.running());
      const connection = await driver.acquireConnection();
      if (life.signal.aborted) await driver.releaseConnection(connection).then(life.running);
      open = { connection, writes };
      prepare("begin").run();
      return open;
    }

    const mortal = {
      init: async () => {},
      releaseConnection: async () => {},
      beginTransaction: async () => {},
      async acquireConnection() {
        let transaction: typeof open;
        return {
          async executeQuery(query) {
            transaction ??= await begin(query.sql);
            if (life.signal.aborted) await life.running();
            return transaction.connection.executeQuery(query);
          },
        };
      },
      async commitTransaction() {
        const writes = open?.writes;
        if (writes && !stallsBeforeWrites) await life.point("before a commit");
        if (life.signal.aborted) await life.running();
        const closed = close("commit");
        await Promise.all([closed, writes ? life.point("after a commit") : life.running()]);
      },
      rollbackTransaction: () => (life.signal.aborted ? life.running() : close("rollback")),
    };
    return new GenericSQLAdapter({ dialect: withDriver(dialect, () => mortal), driverConfig });
  }

  return { connect, rows: (table) => prepare(`select * from "${table}"`).all() };
}
