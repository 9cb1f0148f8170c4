import { cutBytes } from "../text/cut.ts";

/** ASCII marks also stand inside numbers and references ("3:16"), so they count only before a space. */
const after = (marks: string) => {
  const closers = String.raw`[\p{Pe}\p{Pf}"']{0,4}`;
  return new RegExp(String.raw`${marks}${closers}(?=\s)|(?![\0-\x7f])${marks}${closers}(?![\p{P}\p{N}])`, "gu");
};

/** Places to pause, best first: a line, a sentence, a clause, a word. Tibetan ends sentences with ། and words with ་. */
const PAUSES = [
  /\n/g,
  after(String.raw`[\p{Sentence_Terminal}།]`),
  after(String.raw`\p{Terminal_Punctuation}`),
  /[\s\u200b་]/g,
];

/** Cuts text into pieces of at most `maxBytes` in UTF-8, each at the best pause in its later two thirds. */
export function splitForSpeech(text: string, maxBytes: number): string[] {
  const pieces: string[] = [];
  for (let rest = text.trim(); rest; ) {
    const limit = cutBytes(rest, maxBytes).length;
    if (limit === 0) throw new RangeError("A speaker's maxInputBytes must allow at least one character.");
    // What follows the limit decides whether the limit itself is a pause.
    const end = limit === rest.length ? limit : lastPause(rest.slice(0, limit + 2), limit);
    pieces.push(rest.slice(0, end).trimEnd());
    rest = rest.slice(end).trimStart();
  }
  return pieces;
}

function lastPause(text: string, limit: number): number {
  for (const pause of PAUSES) {
    const ends = Array.from(text.matchAll(pause), (match) => match.index + match[0].length);
    const end = ends.findLast((at) => at <= limit);
    if (end !== undefined && end > limit / 3) return end;
  }
  // Thai, Khmer and Chinese can run on with no space or mark at all.
  for (const granularity of ["word", "grapheme"] as const) {
    const start = new Intl.Segmenter("en", { granularity }).segment(text).containing(limit)?.index;
    if (start) return start;
  }
  return limit;
}
