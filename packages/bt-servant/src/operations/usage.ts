import type { Usage } from "../turn/api.ts";
import type { UsageTotal } from "./api.ts";
import type { Report } from "./reports.ts";

export type TurnReport = Extract<Report, { type: "turn" }>;

type Counts = Record<string, number>;

/** What is kept of a day's turns. It names nobody, and two of them add up. */
export interface Tally {
  statuses: Counts;
  tokens: Usage;
  errors: Counts;
  /** Answered turns, by the milliseconds that they took at most. */
  latency: Counts;
  tools: Counts;
}

export const EMPTY_TALLY: Tally = {
  statuses: {},
  tokens: { input_tokens: 0, output_tokens: 0, cache_read_tokens: 0, cache_write_tokens: 0 },
  errors: {},
  latency: {},
  tools: {},
};

// A model can make up tool names without end.
const MAX_NAMES = 200;
const OTHER_NAMES = "(other)";

/** Counts through a `Map`, so that `constructor` is a name like any other. */
function addCounts(counts: Counts, more: Iterable<readonly [string, number]>): Counts {
  const sums = new Map(Object.entries(counts));
  for (const [given, count] of more) {
    const name = sums.has(given) || sums.size < MAX_NAMES ? given : OTHER_NAMES;
    sums.set(name, (sums.get(name) ?? 0) + count);
  }
  return Object.fromEntries(sums);
}

const once = (names: string[]) =>
  addCounts(
    {},
    names.map((name) => [name.slice(0, 128), 1]),
  );

/** Ten buckets to a decade, so a percentile is at most 26% too high. */
const bucketOf = (ms: number) => Math.floor(10 ** (Math.ceil(10 * Math.log10(Math.max(ms, 10))) / 10));

export function tallyOf({ status, errorCode = "INTERNAL_ERROR", usage, durationMs, tools }: TurnReport): Tally {
  return {
    statuses: once([status]),
    tokens: usage,
    errors: once(status === "failed" ? [errorCode] : []),
    latency: once(status === "complete" ? [String(bucketOf(durationMs))] : []),
    tools: once(tools),
  };
}

export function addTallies(a: Tally, b: Tally): Tally {
  const sum = (part: keyof Tally) => addCounts(a[part], Object.entries(b[part]));
  return {
    statuses: sum("statuses"),
    tokens: sum("tokens") as Usage,
    errors: sum("errors"),
    latency: sum("latency"),
    tools: sum("tools"),
  };
}

function percentile(latency: Counts, share: number): number {
  const buckets = Object.entries(latency).sort(([a], [b]) => Number(a) - Number(b));
  let left = share * buckets.reduce((sum, [, count]) => sum + count, 0);
  for (const [ms, count] of buckets) {
    left -= count;
    if (left <= 0) return Number(ms);
  }
  return 0;
}

export function showTally({ statuses, tokens, errors, latency, tools }: Tally): UsageTotal {
  const { complete = 0, failed = 0, cancelled = 0 } = statuses;
  const promptTokens = tokens.input_tokens + tokens.cache_read_tokens + tokens.cache_write_tokens;
  return {
    turns: complete + failed + cancelled,
    failed,
    cancelled,
    tokens,
    cache_share: promptTokens === 0 ? 0 : tokens.cache_read_tokens / promptTokens,
    errors,
    latency_ms: complete === 0 ? null : { p50: percentile(latency, 0.5), p95: percentile(latency, 0.95) },
    tools,
  };
}
