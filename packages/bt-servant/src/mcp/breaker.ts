const FAILURES_TO_OPEN = 3;
const RECHECK_MS = 5000;
const FIRST_PAUSE_MS = 30_000;
const LONGEST_PAUSE_MS = 300_000;
export const CATALOG_LIFE_MS = 300_000;

/** Decides when a server is left alone, and when its tools are listed again. */
export interface Breaker {
  /** In a row. */
  failures: number;
  /** From then on the next turn has the server asked for its tools, and an open breaker lets calls through. */
  dueAt: number;
}

export const UNTRIED: Breaker = { failures: 0, dueAt: 0 };

export const hasTripped = ({ failures }: Breaker): boolean => failures >= FAILURES_TO_OPEN;

export const isOpen = (breaker: Breaker, now: number): boolean => hasTripped(breaker) && now < breaker.dueAt;

export function advance(breaker: Breaker, outcome: "listed" | "answered" | "failed", now: number): Breaker {
  if (outcome === "listed") return { failures: 0, dueAt: now + CATALOG_LIFE_MS };
  if (outcome === "answered") return { failures: 0, dueAt: breaker.dueAt };
  // Calls that were already under way when it opened tell nothing new.
  if (isOpen(breaker, now)) return breaker;
  const failures = breaker.failures + 1;
  const pause = failures < FAILURES_TO_OPEN ? RECHECK_MS : FIRST_PAUSE_MS * 2 ** (failures - FAILURES_TO_OPEN);
  return { failures, dueAt: now + Math.min(pause, LONGEST_PAUSE_MS) };
}
