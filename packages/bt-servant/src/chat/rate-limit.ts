import { ServantError } from "../http/errors.ts";

const WINDOW_MS = 60_000;

/** Counts each conversation's requests in a minute. It is in memory: a restart forgives. */
export function rateLimiter(limit: number): (key: string, now: number) => void {
  const windows = new Map<string, { startedAt: number; count: number }>();
  return (key, now) => {
    // A map keeps insertion order, so the expired windows are the first ones.
    for (const [oldKey, { startedAt }] of windows) {
      if (now - startedAt < WINDOW_MS) break;
      windows.delete(oldKey);
    }
    const window = windows.get(key) ?? { startedAt: now, count: 0 };
    windows.set(key, window);
    if (++window.count > limit) {
      const message = `This conversation has sent more than ${limit} messages in a minute.`;
      throw new ServantError("RATE_LIMIT_EXCEEDED", message, { retryAfterMs: 10_000 });
    }
  };
}
