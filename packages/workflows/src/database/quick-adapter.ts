import { type IUnitOfWork, UnitOfWork, type UOWCompiler, type UOWExecutor } from "@fragno-dev/db";
import { GenericSQLAdapter } from "@fragno-dev/db/adapters/generic-sql";
import type { AnySchema } from "@fragno-dev/db/schema";
import {
  decodeRows,
  type Mutation,
  plainFind,
  plainMutation,
  type Retrieval,
  type Row,
  type Statement,
} from "./plain-statements.ts";

/** Hands each operation on as it is, so that the executor can choose for the whole batch. */
const passThrough: UOWCompiler<unknown> = {
  compileRetrievalOperation: (op) => op,
  compileMutationOperation: (op) => ({
    query: op,
    op: op.type,
    expectedAffectedRows: null,
    expectedReturnedRows: null,
  }),
};

/** A child shares its parent's operations, and is the only way to add one that is already built. */
const writable = (unit: IUnitOfWork) => unit.restrict() as UnitOfWork;

/**
 * Fragno's SQLite adapter with a short cut. Fragno builds and compiles a Kysely tree for every statement, which
 * took more of a turn than running the statements did. A batch of plain operations skips that; any other batch
 * goes to Fragno whole. Both use the same connection and stored form. `returning` costs SQLite a temporary table,
 * so here, as on MySQL, `getCreatedIds` gives no internal ids.
 */
export class QuickSqliteAdapter extends GenericSQLAdapter {
  readonly #namespaces = new WeakMap<AnySchema, string>();
  readonly #engines = new WeakMap<AnySchema, unknown>();

  override createQueryEngine<T extends AnySchema>(schema: T, namespace: string) {
    type Engine = ReturnType<typeof GenericSQLAdapter.prototype.createQueryEngine<T>>;
    // Fragno asks for an engine again at the start of every request and transaction.
    if (this.#namespaces.get(schema) === namespace) return this.#engines.get(schema) as Engine;
    const stock = super.createQueryEngine(schema, namespace);
    const executor = this.#executor(() => stock.createUnitOfWork());
    const createUnitOfWork: Engine["createUnitOfWork"] = (name, config) =>
      config
        ? stock.createUnitOfWork(name, config)
        : new UnitOfWork(passThrough, executor, { decode: (rows) => rows }, name, {}, this.#namespaces).forSchema(
            schema,
          );
    const engine = { ...stock, createUnitOfWork };
    this.#namespaces.set(schema, namespace);
    this.#engines.set(schema, engine);
    return engine;
  }

  /** Runs statements in one transaction. A failed version check throws, which rolls it back. */
  protected run(statements: Statement[]): Promise<Row[][]> {
    return this.driver.transaction(async (tx) => {
      const results: Row[][] = [];
      for (const statement of statements) {
        const { rows, numAffectedRows } = await tx.executeQuery(statement);
        checkVersion(statement, Boolean(numAffectedRows));
        results.push(rows);
      }
      return results;
    });
  }

  #executor(stockUnit: () => IUnitOfWork): UOWExecutor<unknown> {
    return {
      executeRetrievalPhase: async (batch) => {
        const ops = batch as Retrieval[];
        const statements = ops.map(plainFind);
        if (statements.every((statement) => statement !== undefined)) {
          const results = await this.run(statements);
          return ops.map((op, i) => decodeRows(results[i] ?? [], op));
        }
        const unit = stockUnit();
        const inner = writable(unit);
        for (const op of ops) inner.addRetrievalOperation(op);
        return unit.executeRetrieve();
      },

      executeMutationPhase: async (batch) => {
        const ops = batch.map(({ query }) => query as Mutation);
        const statements = ops.map(plainMutation);
        if (!statements.every((statement) => statement !== undefined)) {
          const unit = stockUnit();
          const inner = writable(unit);
          for (const op of ops) inner.addMutationOperation(op);
          const { success } = await unit.executeMutations();
          return success
            ? { success, createdInternalIds: unit.getCreatedIds().map((id) => id.internalId ?? null) }
            : { success };
        }
        try {
          if (ops.length > 0) await this.run(statements);
          return { success: true, createdInternalIds: [] };
        } catch (error) {
          if (error instanceof Error && error.message.includes("Version conflict")) return { success: false };
          throw error;
        }
      },
    };
  }
}

export function checkVersion({ checksVersion }: Statement, hasWritten: boolean): void {
  if (checksVersion && !hasWritten) throw new Error("Version conflict");
}
