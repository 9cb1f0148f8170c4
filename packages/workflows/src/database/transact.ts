import type { DatabaseRequestContext, ExtractServiceFinalResults, RetryPolicy, TxResult } from "@fragno-dev/db";
import type { DatabaseServiceContext } from "@fragno-dev/db/fragment-definition-builder";

/** The `this` of a service method. */
export type ServiceContext = DatabaseServiceContext<Record<never, never>>;

/** The `this` of a route handler. */
export type HandlerContext = DatabaseRequestContext;

/** What a service method returns, or `undefined` to leave a call out. */
export type ServiceCall = TxResult<unknown, unknown> | undefined;

/** Runs service calls in one transaction of their own, and resolves to their results. */
export type Transact = <const TCalls extends readonly ServiceCall[]>(
  calls: () => TCalls,
) => Promise<ExtractServiceFinalResults<TCalls>>;

// Fragno's default gives up after five retries in lockstep, which loses some of 20 simultaneous writers.
const retryPolicy: RetryPolicy = {
  shouldRetry: (attempt) => attempt < 60,
  getDelayMs: (attempt) => (attempt === 0 ? 0 : Math.ceil(Math.random() * Math.min(2 ** attempt, 100))),
};

/**
 * Runs one service call in a route's `handlerTx`, retrying patiently when another writer gets there first.
 * A handler has one unit of work, so await each `commit` before starting the next.
 *
 * @example const mode = await commit(this, () => services.org.saveMode(org, name, body));
 */
export function commit<TResult>(context: HandlerContext, call: () => TxResult<TResult, unknown>): Promise<TResult> {
  return context
    .handlerTx({ retryPolicy })
    .withServiceCalls(() => [call()] as const)
    .execute()
    .then(([result]) => result as TResult);
}

/** Makes a `Transact` for code that runs outside a route. Its transactions may overlap. */
export function transactor(fragment: {
  inContext<T>(callback: (this: HandlerContext) => Promise<T>): Promise<T>;
}): Transact {
  return (calls) =>
    fragment.inContext(function () {
      return this.handlerTx({ retryPolicy }).withServiceCalls(calls).execute();
    }) as Promise<never>;
}
