import type { GenericSQLAdapter } from "@fragno-dev/db/adapters/generic-sql";
import { type DODialectConfig, DurableObjectDialect } from "@fragno-dev/db/dialects/durable-object";
import { CloudflareDurableObjectsDriverConfig } from "@fragno-dev/db/drivers";
import type { CompiledQuery, DatabaseConnection, Driver } from "kysely";
import { asConflict, withDriver } from "./conflicts.ts";
import type { Row, Statement } from "./plain-statements.ts";
import { checked, QuickSqliteAdapter } from "./quick-adapter.ts";

interface Lease extends DatabaseConnection {
  inner: DatabaseConnection;
  transaction: "none" | "wanted" | "open";
  release(): void;
}

/**
 * `DurableObjectDialect` has one connection and throws when transactions overlap, so it is lent to one
 * caller at a time. That also isolates reads, so a storage transaction opens only at the first write.
 */
function oneAtATime(driver: Driver): Driver {
  let free: Promise<void> = Promise.resolve();
  return {
    init: () => driver.init(),
    destroy: () => driver.destroy(),
    async acquireConnection() {
      const earlier = free;
      const { promise, resolve } = Promise.withResolvers<void>();
      free = promise;
      await earlier;
      const inner = await driver.acquireConnection();
      const lease: Lease = {
        inner,
        transaction: "none",
        release: resolve,
        async executeQuery<TRow>(query: CompiledQuery) {
          if (lease.transaction === "wanted" && !/^\s*select\b/i.test(query.sql)) {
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

  constructor(ctx: ObjectStorage) {
    const dialect = withDriver(new DurableObjectDialect({ ctx }), oneAtATime);
    super({ dialect, driverConfig: new CloudflareDurableObjectsDriverConfig() });
    this.#storage = ctx.storage;
  }

  /** A batch that is known whole can use the synchronous transaction, which is far cheaper than the dialect's. */
  protected override run(statements: Statement[]): Promise<Row[][]> {
    const storage = this.#storage;
    const runAll = () =>
      statements.map((each) => checked(each, storage.sql.exec(each.sql, ...each.parameters).toArray()));
    const onlyReads = statements.every(({ sql }) => sql.startsWith("select"));
    // Holding the connection keeps this out of any transaction that the dialect has open.
    return this.driver
      .transaction(async () => (onlyReads ? runAll() : storage.transactionSync(runAll)))
      .catch((error) => Promise.reject(asConflict(error)));
  }
}

/**
 * A Fragno adapter on a Durable Object's SQLite storage. Fragments that share it commit together.
 *
 * @example const databaseAdapter = durableObjectAdapter(this.ctx);
 */
export function durableObjectAdapter(ctx: ObjectStorage): GenericSQLAdapter {
  return new ObjectAdapter(ctx);
}
