export const range = (count) => Array.from({ length: count }, (_, i) => i);

export function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

export async function timed(action) {
  const started = performance.now();
  await action();
  return performance.now() - started;
}

export async function inTurn(count, action) {
  const results = [];
  for (const n of range(count)) results.push(await action(n));
  return results;
}

/** A figure means nothing if the answer behind it was wrong. */
export function verify(holds, what) {
  if (!holds) throw new Error(`Wrong answer: ${typeof what === "string" ? what : JSON.stringify(what).slice(0, 500)}`);
}

const shown = (value) => (typeof value === "number" ? Number(value.toPrecision(3)).toLocaleString("en") : value);

/** Prints one line: a name, then text with its numbers rounded. */
export const report =
  (name) =>
  (parts, ...values) =>
    console.log(`${name.padEnd(46)} ${String.raw({ raw: parts }, ...values.map(shown))}`);
