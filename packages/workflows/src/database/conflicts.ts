import type { DatabaseConnection, Dialect, Driver } from "kysely";

const SQLITE_ID_TAKEN = /UNIQUE constraint failed: [^,]*\.id(:|$)/;
const [UNIQUE_VIOLATION, DEADLOCK] = ["23505", "40P01"];

function isLostRace(error: Error & { code?: string; detail?: string }): boolean {
  if (error.code === UNIQUE_VIOLATION) return error.detail?.includes("(id)=") === true;
  return error.code === DEADLOCK || SQLITE_ID_TAKEN.test(error.message);
}

/**
 * Two writers that both find a row missing and create it have raced, just as two that update it have.
 * Fragno retries only errors whose message says "Version conflict", so that is what the loser gets.
 */
export function asConflict(error: unknown): unknown {
  return error instanceof Error && isLostRace(error) ? new Error("Version conflict", { cause: error }) : error;
}

/** The same dialect with another driver. */
export function withDriver(dialect: Dialect, wrap: (driver: Driver) => Driver): Dialect {
  return {
    createAdapter: () => dialect.createAdapter(),
    createQueryCompiler: () => dialect.createQueryCompiler(),
    createIntrospector: (db) => dialect.createIntrospector(db),
    createDriver: () => wrap(dialect.createDriver()),
  };
}

/** Makes a dialect report lost races as conflicts. */
export function retryingRaces(dialect: Dialect): Dialect {
  type Connection = DatabaseConnection & { inner: DatabaseConnection };
  return withDriver(dialect, (driver) => ({
    init: () => driver.init(),
    destroy: () => driver.destroy(),
    async acquireConnection(): Promise<Connection> {
      const inner = await driver.acquireConnection();
      return {
        inner,
        executeQuery: (query) => inner.executeQuery<never>(query).catch((error) => Promise.reject(asConflict(error))),
        streamQuery: (query, size) => inner.streamQuery(query, size),
      };
    },
    releaseConnection: ({ inner }: Connection) => driver.releaseConnection(inner),
    beginTransaction: ({ inner }: Connection, settings) => driver.beginTransaction(inner, settings),
    commitTransaction: ({ inner }: Connection) => driver.commitTransaction(inner),
    rollbackTransaction: ({ inner }: Connection) => driver.rollbackTransaction(inner),
  }));
}
