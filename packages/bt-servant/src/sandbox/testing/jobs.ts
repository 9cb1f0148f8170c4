import { readFileSync } from "node:fs";
import { createRequire } from "node:module";

export const wasmBytes = readFileSync(
  createRequire(import.meta.url).resolve("@jitl/quickjs-wasmfile-release-sync/wasm"),
);

export const job = (code, overrides = {}) => ({
  code,
  functions: ["echo"],
  call: async (_name, input) => input,
  timeoutMs: 30_000,
  maxCalls: 10,
  signal: new AbortController().signal,
  ...overrides,
});

/** Calls that are answered only once `count` of them have been made. */
export function meeting(count) {
  const everyone = Promise.withResolvers();
  let arrived = 0;
  return async (_name, input) => {
    if (++arrived === count) everyone.resolve();
    await everyone.promise;
    return input;
  };
}

/** A call that waits to be released, and tells when it was made. */
export function heldCall() {
  const made = Promise.withResolvers();
  const answer = Promise.withResolvers();
  return {
    made: made.promise,
    release: answer.resolve,
    call(_name, _input, signal) {
      made.resolve(signal);
      return answer.promise;
    },
  };
}
