import type { Clock } from "@bt-servant/workflows";
import { ServantError } from "./http/errors.ts";

interface Deadline {
  ms: number;
  /** What to fail with once the time is up. By default, a `TIMEOUT_ERROR`. */
  late?(): unknown;
  outer?: AbortSignal;
  /** What to fail with when `outer` aborts. By default, its reason. */
  stopped?(): unknown;
}

const timeUp = (ms: number) => new ServantError("TIMEOUT_ERROR", `No answer came in ${ms} ms.`);

/** Settles like `work`, or rejects once `ms` have passed, so that code which is not ours cannot hold a turn. */
export async function within<T>(clock: Clock, ms: number, work: T | Promise<T>): Promise<T> {
  const { promise: expiry, reject } = Promise.withResolvers<never>();
  const cancel = clock.at(clock.now() + ms, () => reject(timeUp(ms)));
  try {
    return await Promise.race([work, expiry]);
  } finally {
    cancel();
  }
}

/**
 * As `within`, for work that takes a signal. The deadline holds even if the signal is ignored. The signal never
 * aborts after the work has ended, which an MCP server would be told as a cancellation.
 */
export async function withDeadline<T>(
  clock: Clock,
  { ms, late = () => timeUp(ms), outer, stopped = () => outer?.reason }: Deadline,
  work: (signal: AbortSignal) => Promise<T>,
): Promise<T> {
  if (outer?.aborted) throw stopped();
  const controller = new AbortController();
  const { promise: cutShort, reject } = Promise.withResolvers<never>();
  const stop = (reason: unknown) => {
    reject(reason);
    controller.abort(reason);
  };
  const onAbort = () => stop(stopped());
  const cancel = clock.at(clock.now() + ms, () => stop(late()));
  outer?.addEventListener("abort", onAbort);
  try {
    return await Promise.race([cutShort, work(controller.signal)]);
  } finally {
    cancel();
    outer?.removeEventListener("abort", onAbort);
  }
}
