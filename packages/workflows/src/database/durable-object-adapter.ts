import type { GenericSQLAdapter } from "@fragno-dev/db/adapters/generic-sql";
import { type DODialectConfig, DurableObjectDialect } from "@fragno-dev/db/dialects/durable-object";
import { CloudflareDurableObjectsDriverConfig } from "@fragno-dev/db/drivers";
import type { CompiledQuery, DatabaseConnection, Driver } from "kysely";
import { asConflict, withDriver } from "./conflicts.ts";
import type { Row, Statement } from "./plain-statements.ts";
import { checkVersion, QuickSqliteAdapter } from "./quick-adapter.ts";
import { RecentRows } from "./recent-rows.ts";

interface Lease extends DatabaseConnection {
  inner: DatabaseConnection;
  transaction: "none" | "wanted" | "open";
  release(): void;
}

/** What the dialect's connection and the short cut past it know of each other. */
interface Traffic {
  /** Callers that hold the connection or wait for it. */
  leases: number;
  recent: RecentRows;
}

const isRead = ({ sql }: { sql: string }) => /^\s*select\b/i.test(sql);

/**
 * `DurableObjectDialect` has one connection and throws when transactions overlap, so it is lent to one
 * caller at a time. That also isolates reads, so a storage transaction opens only at the first write.
 */
function oneAtATime(driver: Driver, traffic: Traffic): Driver {
  let free: Promise<void> = Promise.resolve();
  return {
    init: () => driver.init(),
    destroy: () => driver.destroy(),
    async acquireConnection() {
      const earlier = free;
      const { promise, resolve } = Promise.withResolvers<void>();
      free = promise;
      traffic.leases += 1;
      await earlier;
      const inner = await driver.acquireConnection();
      const lease: Lease = {
        inner,
        transaction: "none",
        release: resolve,
        async executeQuery<TRow>(query: CompiledQuery) {
          if (!isRead(query)) traffic.recent.clear();
          if (lease.transaction === "wanted" && !isRead(query)) {
            await driver.beginTransaction(inner, {});
            lease.transaction = "open";
          }
          return inner.executeQuery<TRow>(query).catch((error) => Promise.reject(asConflict(error)));
        },
        streamQuery: (query, size) => inner.streamQuery(query, size),
      };
      return lease;
    },
    async releaseConnection(lease: Lease) {
      await driver.releaseConnection(lease.inner);
      traffic.leases -= 1;
      lease.release();
    },
    async beginTransaction(lease: Lease) {
      lease.transaction = "wanted";
    },
    async commitTransaction(lease: Lease) {
      const wasOpen = lease.transaction === "open";
      lease.transaction = "none";
      if (wasOpen) await driver.commitTransaction(lease.inner);
    },
    async rollbackTransaction(lease: Lease) {
      const wasOpen = lease.transaction === "open";
      lease.transaction = "none";
      if (wasOpen) await driver.rollbackTransaction(lease.inner);
    },
  };
}

/** The part of a `DurableObjectState` that the adapter uses. */
export type ObjectStorage = DODialectConfig["ctx"] & { storage: { transactionSync<T>(callback: () => T): T } };

class ObjectAdapter extends QuickSqliteAdapter {
  readonly #storage: ObjectStorage["storage"];
  readonly #traffic: Traffic;

  constructor(ctx: ObjectStorage) {
    const traffic = { leases: 0, recent: new RecentRows() };
    const dialect = withDriver(new DurableObjectDialect({ ctx }), (driver) => oneAtATime(driver, traffic));
    super({ dialect, driverConfig: new CloudflareDurableObjectsDriverConfig() });
    this.#storage = ctx.storage;
    this.#traffic = traffic;
  }

  protected override async run(statements: Statement[]): Promise<Row[][]> {
    // Waiting for the connection keeps this out of any transaction that the dialect has open.
    if (this.#traffic.leases > 0) return this.driver.transaction(async () => this.#runNow(statements));
    return this.#runNow(statements);
  }

  /** A batch that is known whole can use the synchronous transaction, which is far cheaper than the dialect's. */
  #runNow(statements: Statement[]): Row[][] {
    const [storage, { recent }] = [this.#storage, this.#traffic];
    const exec = ({ sql, parameters }: Statement) => storage.sql.exec(sql, ...parameters);
    const write = () => {
      for (const statement of statements) checkVersion(statement, exec(statement).rowsWritten > 0);
      return [];
    };
    try {
      const results: Row[][] = statements.every(isRead)
        ? statements.map((statement) => recent.find(statement) ?? exec(statement).toArray())
        : storage.transactionSync(write);
      for (const [i, statement] of statements.entries()) recent.learn(statement, results[i] ?? []);
      return results;
    } catch (error) {
      recent.clear();
      throw asConflict(error);
    }
  }
}

/**
 * A Fragno adapter on a Durable Object's SQLite storage. Fragments that share it commit together. It remembers
 * recent rows, so make one for each object and write the fragments' tables only through it.
 *
 * @example const databaseAdapter = durableObjectAdapter(this.ctx);
 */
export function durableObjectAdapter(ctx: ObjectStorage): GenericSQLAdapter {
  return new ObjectAdapter(ctx);
}
