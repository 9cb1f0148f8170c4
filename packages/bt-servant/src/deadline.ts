import type { Clock } from "@bt-servant/workflows";
import { ServantError } from "./http/errors.ts";

/** Settles like `work`, or rejects once `ms` have passed, so that code which is not ours cannot hold a turn. */
export async function within<T>(clock: Clock, ms: number, work: T | Promise<T>): Promise<T> {
  const { promise: expiry, reject } = Promise.withResolvers<never>();
  const cancel = clock.at(clock.now() + ms, () =>
    reject(new ServantError("TIMEOUT_ERROR", `No answer came in ${ms} ms.`)),
  );
  try {
    return await Promise.race([work, expiry]);
  } finally {
    cancel();
  }
}
