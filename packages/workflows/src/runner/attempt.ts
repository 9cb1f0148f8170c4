import type { Clock } from "../clock.ts";
import type { StepConfig } from "../define.ts";
import { toMs } from "../duration.ts";
import { NonRetryableError } from "../errors.ts";

export const timeoutError = (message: string) => Object.assign(new Error(message), { name: "TimeoutError" });

/** Runs one try of a step. It settles at the timeout even if the body ignores its signal. */
export async function attempt<T>(
  name: string,
  { timeout }: StepConfig,
  { clock, signal }: { clock: Clock; signal: AbortSignal },
  body: (signal: AbortSignal) => T | Promise<T>,
): Promise<T> {
  if (timeout === undefined) return body(signal);
  const controller = new AbortController();
  const expiry = Promise.withResolvers<never>();
  const abort = (reason: unknown) => {
    expiry.reject(reason);
    controller.abort(reason);
  };
  const onAbort = () => abort(signal.reason);
  const cancel = clock.at(clock.now() + toMs(timeout), () => abort(timeoutError(`Step "${name}" timed out.`)));
  signal.addEventListener("abort", onAbort);
  try {
    return await Promise.race([expiry.promise, body(controller.signal)]);
  } finally {
    cancel();
    signal.removeEventListener("abort", onAbort);
  }
}

/** The wait before the next try, after `failed` tries, or `undefined` if there is to be none. */
export function retryDelay({ retries }: StepConfig, failed: number, error: unknown): number | undefined {
  if (!retries || failed > retries.limit || error instanceof NonRetryableError) return undefined;
  const { delay, backoff = "constant", maxDelay = "1 day" } = retries;
  const factor = { constant: 1, linear: failed, exponential: 2 ** Math.min(failed - 1, 40) }[backoff];
  const asked = error instanceof Error && "retryAfterMs" in error ? Number(error.retryAfterMs) : 0;
  return Math.max(Math.min(toMs(delay) * factor, toMs(maxDelay)), Number.isFinite(asked) ? Math.ceil(asked) : 0);
}
