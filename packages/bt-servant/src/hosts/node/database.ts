import { existsSync, mkdirSync, realpathSync } from "node:fs";
import { dirname } from "node:path";
import type { Duration } from "@bt-servant/workflows";
import { postgresAdapter, sqliteAdapter } from "@bt-servant/workflows/node";
import type { GenericSQLAdapter } from "@fragno-dev/db/adapters/generic-sql";
import { consoleLogger, describeError, type Logger } from "../../log.ts";

const LEASE = "15 s";
/** Every release must use this number, or two of them could migrate at once. */
const MIGRATION_LOCK = 4_254_737_276;

/** An open database. Pass it as the options of each fragment. */
export interface NodeDatabase {
  databaseAdapter: GenericSQLAdapter;
  /** Set on PostgreSQL, which other processes may share. */
  lease?: Duration;
  /** Migrates each part in turn. Processes that start together wait for one another. */
  migrate(...parts: ({ migrate(): Promise<void> } | undefined)[]): Promise<void>;
  close(): Promise<void>;
}

/**
 * Opens a `postgres://` URL with `pg`, or a SQLite file with `better-sqlite3`. Install the one that you use.
 * A SQLite file that another process has opened this way is refused.
 *
 * @example
 * const database = await openDatabase(process.env.DATABASE_URL ?? "data/bt-servant.sqlite");
 * const servant = createBtServant(config, database);
 * await database.migrate(servant);
 */
export async function openDatabase(location: string, options: { logger?: Logger } = {}): Promise<NodeDatabase> {
  if (/^postgres(ql)?:\/\//i.test(location)) return openPostgres(location, options.logger ?? consoleLogger);
  // A mistyped URL must not become a file named after its password.
  if (!location || location.includes("://"))
    throw new TypeError("A database must be a postgres:// URL or a file's path.");
  return openSqlite(location);
}

const migrateEach: NodeDatabase["migrate"] = async (...parts) => {
  for (const part of parts) await part?.migrate();
};

async function openSqlite(path: string): Promise<NodeDatabase> {
  const { default: Database } = await import("better-sqlite3");

  /**
   * A second process would take this one's turns for abandoned, and run them again. The lock is on a file of its
   * own so that backups can still read the data, and the system frees it however the process ends.
   */
  function takeLock() {
    mkdirSync(dirname(path), { recursive: true, mode: 0o700 });
    const lock = new Database(`${existsSync(path) ? realpathSync(path) : path}.lock`, { timeout: 1000 });
    try {
      return lock.exec("begin exclusive");
    } catch (cause) {
      lock.close();
      if ((cause as { code?: string }).code !== "SQLITE_BUSY") throw cause;
      throw new Error(`Another process is using ${path}. Stop it, or give both a PostgreSQL database.`);
    }
  }

  const lock = path === ":memory:" ? undefined : takeLock();
  try {
    const database = new Database(path);
    database.pragma("journal_mode = WAL");
    // With less than FULL, a power cut can undo a commit whose message was already acknowledged.
    database.pragma("synchronous = FULL");
    return {
      databaseAdapter: sqliteAdapter(database),
      migrate: migrateEach,
      async close() {
        database.close();
        lock?.close();
      },
    };
  } catch (error) {
    lock?.close();
    throw error;
  }
}

async function openPostgres(connectionString: string, log: Logger): Promise<NodeDatabase> {
  const { default: pg } = await import("pg");
  const pool = new pg.Pool({
    connectionString,
    keepAlive: true,
    connectionTimeoutMillis: 10_000,
    // Frees the rows of a process that vanished in mid-transaction, so that another can take over.
    idle_in_transaction_session_timeout: 30_000,
  });
  // A lost connection is an `error` event on its client, and on the pool too if it was idle. Either one ends the
  // process unless it is listened to. The pool makes a new connection when it next needs one.
  pool.on("connect", (client) =>
    client.on("error", (error) => log("warn", "database.disconnected", describeError(error))),
  );
  pool.on("error", () => {});

  return {
    databaseAdapter: postgresAdapter(pool),
    lease: LEASE,
    async migrate(...parts) {
      const holder = await pool.connect();
      try {
        await holder.query("select pg_advisory_lock($1)", [MIGRATION_LOCK]);
        await migrateEach(...parts);
      } finally {
        // Ending the connection frees the lock.
        holder.release(true);
      }
    },
    close: () => pool.end(),
  };
}
