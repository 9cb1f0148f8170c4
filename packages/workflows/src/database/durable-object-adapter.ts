import { GenericSQLAdapter } from "@fragno-dev/db/adapters/generic-sql";
import { type DODialectConfig, DurableObjectDialect } from "@fragno-dev/db/dialects/durable-object";
import { CloudflareDurableObjectsDriverConfig } from "@fragno-dev/db/drivers";
import type { CompiledQuery, DatabaseConnection, Driver } from "kysely";
import { asConflict, withDriver } from "./conflicts.ts";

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

/**
 * A Fragno adapter on a Durable Object's SQLite storage. Fragments that share it commit together.
 *
 * @example const databaseAdapter = durableObjectAdapter(this.ctx);
 */
export function durableObjectAdapter(ctx: DODialectConfig["ctx"]): GenericSQLAdapter {
  return new GenericSQLAdapter({
    dialect: withDriver(new DurableObjectDialect({ ctx }), oneAtATime),
    driverConfig: new CloudflareDurableObjectsDriverConfig(),
  });
}
