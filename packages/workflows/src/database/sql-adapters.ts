import { GenericSQLAdapter } from "@fragno-dev/db/adapters/generic-sql";
import { BetterSQLite3DriverConfig, NodePostgresDriverConfig } from "@fragno-dev/db/drivers";
import { PostgresDialect, type PostgresPool, type SqliteDatabase, SqliteDialect } from "kysely";
import { retryingRaces } from "./conflicts.ts";
import { QuickSqliteAdapter } from "./quick-adapter.ts";

/**
 * A Fragno adapter on a better-sqlite3 database.
 *
 * @example const databaseAdapter = sqliteAdapter(new Database("app.sqlite"));
 */
export function sqliteAdapter(database: SqliteDatabase): GenericSQLAdapter {
  return new QuickSqliteAdapter({
    dialect: retryingRaces(new SqliteDialect({ database })),
    driverConfig: new BetterSQLite3DriverConfig(),
  });
}

/**
 * A Fragno adapter on a `pg` pool.
 *
 * @example const databaseAdapter = postgresAdapter(new pg.Pool({ connectionString }));
 */
export function postgresAdapter(pool: PostgresPool): GenericSQLAdapter {
  return new GenericSQLAdapter({
    dialect: retryingRaces(new PostgresDialect({ pool })),
    driverConfig: new NodePostgresDriverConfig(),
  });
}
