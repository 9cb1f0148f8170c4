import { addAbortListener } from "node:events";

const never = () => new Promise(() => {});

/**
 * One process, from its start to its death. Whatever it does to the world passes through here: once it is
 * dead no query, call or timer of its own ever returns, and nothing gets the chance to tidy up.
 */
export function createLife({ timeline, log, reach }) {
  const death = new AbortController();
  // Node never collects a signal from `AbortSignal.any` while it has a listener.
  const listeners = new DisposableStack();
  let stall: Promise<unknown> | undefined;

  const life = {
    signal: death.signal,
    died: new Promise((resolve) => death.signal.addEventListener("abort", () => resolve(undefined))),
    hasStalled: false,

    kill(where) {
      log({ type: "crash", where });
      death.abort();
      listeners.dispose();
    },
    stall(where, until) {
      log({ type: "stall", where });
      life.hasStalled = true;
      stall = until;
    },
    /** Resolves when the process may go on. */
    async running() {
      if (stall) await stall;
      if (death.signal.aborted) await never();
    },
    /** A place where the schedule may strike. */
    point(where) {
      if (!death.signal.aborted) reach(life, where);
      return life.running();
    },

    /** The other side acts at once; its answer takes `ms`, and a crash in between loses it. */
    async call(where, ms, act, signal) {
      await life.running();
      signal?.throwIfAborted();
      const answer = (async () => act())();
      await answer.catch(() => {});
      await life.point(where);
      const { promise: waited, resolve } = Promise.withResolvers();
      life.clock.at(timeline.now() + ms, resolve);
      if (signal && !listeners.disposed) listeners.use(addAbortListener(signal, resolve));
      await waited;
      await life.running();
      signal?.throwIfAborted();
      return answer;
    },

    clock: {
      now: timeline.now,
      at(time, callback) {
        let isCancelled = false;
        const cancel = timeline.at(time, () => life.running().then(() => isCancelled || callback()));
        return () => {
          isCancelled = true;
          cancel();
        };
      },
    },
  };
  return life;
}
