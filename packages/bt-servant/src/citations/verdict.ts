import { oneLine } from "../text/clean.ts";
import type { Correction } from "./correction.ts";
import type { Span, Wording } from "./wording.ts";

/** How a quotation compares. `share` is the part of its words that the source has. */
export type Verdict =
  { status: "exact"; source?: string } | { status: "unverified" } | ({ status: "differs"; share: number } & Correction);

const MAX_EXPECTED_CHARS = 1500;

/** The true wording to show: on one line, and cut after a whole word. */
export function expectedText({ text, tokens }: Wording, { start, end }: Span): string {
  if (end - start <= MAX_EXPECTED_CHARS) return oneLine(text.slice(start, end));
  const last = tokens.findLast((token) => token.end <= start + MAX_EXPECTED_CHARS);
  return `${oneLine(text.slice(start, last?.end ?? start))} …`;
}
