import type { DatabaseRequestContext, RetryPolicy, TxResult } from "@fragno-dev/db";
import type { DatabaseServiceContext } from "@fragno-dev/db/fragment-definition-builder";

/** The `this` of a service method. */
export type ServiceContext = DatabaseServiceContext<Record<never, never>>;

/** The `this` of a route handler. */
export type HandlerContext = DatabaseRequestContext;

/** What a service method returns, or `undefined` to leave a call out. */
export type ServiceCall = Omit<TxResult<unknown>, "_internal"> | undefined;

/** What a service call gives once its transaction has committed. */
export type ResultOf<TCall> = TCall extends TxResult<infer TResult, infer _Retrieved> ? TResult : undefined;

/** Runs service calls in one transaction of their own, and resolves to their results. */
export type Transact = <const TCalls extends readonly ServiceCall[]>(
  calls: () => TCalls,
) => Promise<{ -readonly [K in keyof TCalls]: ResultOf<TCalls[K]> }>;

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
export async function commit<TCall extends ServiceCall>(
  context: HandlerContext,
  call: () => TCall,
): Promise<ResultOf<TCall>> {
  const [result] = await commitAll(context, () => [call()]);
  return result as ResultOf<TCall>;
}

/**
 * As `commit`, for calls that must commit together. They may belong to different fragments on one adapter.
 *
 * @example await commitAll(this, () => [services.addReceipt(id), assistant.acceptTurn(request)]);
 */
export const commitAll = (context: HandlerContext, calls: () => readonly ServiceCall[]): Promise<readonly unknown[]> =>
  context
    .handlerTx({ retryPolicy })
    .withServiceCalls(calls as () => TxResult<unknown>[])
    .execute();

/** Makes a `Transact` for code that runs outside a route. Its transactions may overlap. */
export function transactor(fragment: {
  inContext<T>(callback: (this: HandlerContext) => Promise<T>): Promise<T>;
}): Transact {
  return (calls) =>
    fragment.inContext(function () {
      return commitAll(this, calls);
    }) as Promise<never>;
}
