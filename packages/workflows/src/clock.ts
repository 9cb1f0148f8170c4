/** Time, as workflows see it. Tests pass one that they advance by hand. */
export interface Clock {
  /** Epoch milliseconds. */
  now(): number;
  /** Calls back once, at `time` or soon after. Returns a function that cancels the call. */
  at(time: number, callback: () => void): () => void;
}

// setTimeout fires at once when given more than this.
const LONGEST_TIMER_MS = 2 ** 31 - 1;

/** The real clock. */
export const systemClock: Clock = {
  now: () => Date.now(),
  at(time, callback) {
    const arm = (): ReturnType<typeof setTimeout> =>
      setTimeout(
        () => {
          if (Date.now() >= time) callback();
          else timer = arm();
        },
        Math.min(Math.max(time - Date.now(), 0), LONGEST_TIMER_MS),
      );
    let timer = arm();
    return () => clearTimeout(timer);
  },
};
