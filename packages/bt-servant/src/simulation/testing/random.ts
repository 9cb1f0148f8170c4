import { createHash } from "node:crypto";

/** A stream of random choices that depends only on `seed`. */
export function randomFrom(...seed) {
  let state = createHash("sha256").update(JSON.stringify(seed)).digest().readUInt32LE();
  const next = () => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return state / 2 ** 32;
  };
  const between = (low, high) => low + Math.floor(next() * (high - low + 1));
  return {
    next,
    between,
    chance: (share) => next() < share,
    pick: (items) => items[between(0, items.length - 1)],
    list: (low, high, make) => Array.from({ length: between(low, high) }, (_, index) => make(index)),
  };
}
