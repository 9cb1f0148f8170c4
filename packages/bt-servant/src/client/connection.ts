const FIRST_DELAY_MS = 500;
const LONGEST_DELAY_MS = 15_000;

/** How long to wait after `failures` failures in a row. The jitter keeps clients from returning all at once. */
export const retryDelay = (failures: number): number =>
  Math.min(FIRST_DELAY_MS * 2 ** (failures - 1), LONGEST_DELAY_MS) * (0.75 + Math.random() / 2);

/** Calls `listener` when the network comes back, or the user comes back to the page. */
export function onReturn(listener: () => void): () => void {
  const onVisibility = () => document.hidden || listener();
  globalThis.addEventListener?.("online", listener);
  globalThis.document?.addEventListener("visibilitychange", onVisibility);
  return () => {
    globalThis.removeEventListener?.("online", listener);
    globalThis.document?.removeEventListener("visibilitychange", onVisibility);
  };
}

/** Waits before the next attempt, but no longer than until the network or the user returns. */
export function backOff(failures: number): Promise<void> {
  return new Promise((resolve) => {
    const timer = setTimeout(wake, retryDelay(failures));
    const stop = onReturn(wake);
    function wake(): void {
      clearTimeout(timer);
      stop();
      resolve();
    }
  });
}

/** Aborts its signal unless it is fed in time. A phone's dead connection often gives no error at all. */
export function watchdog(ms: number) {
  const controller = new AbortController();
  let timer: ReturnType<typeof setTimeout> | undefined;
  const rest = () => clearTimeout(timer);
  function feed(nextMs: number): void {
    rest();
    timer = setTimeout(() => controller.abort(), nextMs);
  }
  feed(ms);
  return { signal: controller.signal, feed, rest };
}

export type Watchdog = ReturnType<typeof watchdog>;
