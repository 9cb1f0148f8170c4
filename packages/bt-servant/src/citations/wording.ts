import { LAST_VERSE } from "./attribution.ts";
import type { Quotation } from "./quotation.ts";
import { isWord, type Token, tokenize, withoutVowelPoints } from "./tokens.ts";

/** A text that a quotation may come from. */
export interface Wording {
  text: string;
  tokens: Token[];
}

/** A stretch of a wording's text. */
export interface Span {
  start: number;
  end: number;
}

/** Comparisons of tokens left for one answer. */
export interface Budget {
  left: number;
}

/** Thrown when an answer has had its share of work. */
export class BudgetSpent extends Error {}

const SENTENCE_END = /^[.!?。।॥؟۔׃።။។]$/;
/** About how many comparisons it takes to slide a window over one token. */
const WINDOW_COST = 10;
const MAX_TOKENS_TO_SENTENCE_END = 40;
const INSERTION = /(?<!\p{L})\[[^[\]]{1,80}\](?!\p{L})/gu;

export const wordingOf = (text: string): Wording => ({
  text,
  tokens: tokenize(text).filter(({ kind }) => kind !== "ellipsis"),
});

/** Looks for one quotation in wordings. */
export class QuoteMatcher {
  readonly wordCount: number;
  readonly #parts: Token[][];
  /** With "[the apostle]" read as the quoter's own words, standing for a gap. */
  readonly #partsAroundInsertions: Token[][] | undefined;
  readonly #verses: { first: number; last: number };
  readonly #unpointed: boolean;
  readonly #budget: Budget;

  constructor({ quote, verses }: Pick<Quotation, "quote" | "verses">, budget: Budget) {
    this.#parts = partsOf(quote);
    const aroundInsertions = quote.replace(INSERTION, "…");
    this.#partsAroundInsertions = aroundInsertions === quote ? undefined : partsOf(aroundInsertions);
    this.wordCount = this.#parts.flat().filter(({ kind }) => kind === "word").length;
    this.#verses = verses ?? { first: 1, last: LAST_VERSE };
    this.#unpointed = /[\p{sc=Hebrew}\p{sc=Arabic}]/u.test(quote) && withoutVowelPoints(quote) === quote;
    this.#budget = budget;
  }

  /** A matcher for other words from the same verses. */
  with(quote: string): QuoteMatcher {
    return new QuoteMatcher({ quote, verses: this.#verses }, this.#budget);
  }

  /** Where the quotation stands word for word. `numbered` wordings may have verse numbers that it leaves out. */
  find(wording: Wording, numbered = false): Span | undefined {
    const span = this.#findParts(this.#parts, wording.tokens, numbered);
    // Where the source has brackets of its own, what they hold has to be quoted rightly too.
    if (span || !this.#partsAroundInsertions || /\[\p{L}/u.test(wording.text)) return span;
    return this.#findParts(this.#partsAroundInsertions, wording.tokens, numbered);
  }

  /** The sentences most like the quotation, and the share of its words that they hold. */
  closest({ text, tokens }: Wording): Span & { share: number } {
    this.spend(tokens.length * this.#parts.length * WINDOW_COST);
    const words = tokens.flatMap((token, at) => (token.kind === "word" ? [{ key: this.#loose(token), at }] : []));
    let shared = 0;
    let first = tokens.length;
    let last = -1;
    for (const part of this.#parts) {
      const keys = part.filter(({ kind }) => kind === "word").map((token) => this.#loose(token));
      const best = bestWindow(keys, words);
      if (best.shared === 0) continue;
      shared += best.shared;
      first = Math.min(first, best.first);
      last = Math.max(last, best.last);
    }
    if (shared === 0) return { start: 0, end: text.length, share: 0 };

    const breaksAfter = (at: number) =>
      SENTENCE_END.test(tokens[at]?.key ?? "") || text.slice(tokens[at]?.end, tokens[at + 1]?.start).includes("\n");
    const startsAt = (at: number) => breaksAfter(at - 1) || tokens[at - 1]?.key === ":";
    for (let n = 0; n < MAX_TOKENS_TO_SENTENCE_END && first > 0 && !startsAt(first); n++) first--;
    for (let n = 0; n < MAX_TOKENS_TO_SENTENCE_END && last < tokens.length - 1 && !breaksAfter(last); n++) last++;
    return { start: tokens[first]?.start ?? 0, end: tokens[last]?.end ?? 0, share: shared / this.wordCount };
  }

  #findParts(parts: Token[][], tokens: Token[], numbered: boolean): Span | undefined {
    let start: number | undefined;
    let at = 0;
    for (const part of parts) {
      let end = -1;
      while (at < tokens.length && end < 0) end = this.#matchAt(part, tokens, at++, numbered);
      if (end < 0) return undefined;
      start ??= tokens[at - 1]?.start;
      at = end;
    }
    return start === undefined ? undefined : { start, end: tokens[at - 1]?.end ?? start };
  }

  /** The index after the match, or -1. */
  #matchAt(part: Token[], tokens: Token[], from: number, numbered: boolean): number {
    let at = from;
    for (let index = 0; index < part.length; ) {
      this.spend(1);
      const quoted = part[index] as Token;
      const held = tokens[at];
      if (held && this.#same(quoted, held, at === from)) {
        index++;
        at++;
      } else if (this.#isVerseNumber(quoted)) index += part[index + 1]?.kind === "stop" ? 2 : 1;
      else if (numbered && at > from && held && this.#isVerseNumber(held))
        at += tokens[at + 1]?.kind === "stop" ? 2 : 1;
      else return -1;
    }
    return at;
  }

  #same(quoted: Token, held: Token, startsPart: boolean): boolean {
    const key = this.#unpointed ? withoutVowelPoints(held.key) : held.key;
    if (quoted.key === key) return true;
    return startsPart && quoted.key.slice(1) === key.slice(1) && quoted.key.toLowerCase() === key.toLowerCase();
  }

  #isVerseNumber({ kind, key }: Token): boolean {
    if (kind !== "number") return false;
    const verse = Number(/^(?:\d+:)?(\d+)$/.exec(key)?.[1]);
    return verse >= this.#verses.first && verse <= this.#verses.last;
  }

  #loose({ key }: Token): string {
    return (this.#unpointed ? withoutVowelPoints(key) : key).toLowerCase();
  }

  /** Counts work done for this quotation against the budget. */
  spend(comparisons: number): void {
    this.#budget.left -= comparisons;
    if (this.#budget.left < 0) throw new BudgetSpent();
  }
}

/** The stretches between ellipses. Punctuation at their ends is the quoter's to choose. */
function partsOf(quote: string): Token[][] {
  const parts: Token[][] = [[]];
  for (const token of tokenize(quote)) {
    if (token.kind === "ellipsis") parts.push([]);
    else parts.at(-1)?.push(token);
  }
  return parts
    .filter((part) => part.some(isWord))
    .map((part) => part.slice(part.findIndex(isWord), part.findLastIndex(isWord) + 1));
}

/** The run of as many words as `keys` that has most of them, and of their neighbouring pairs, in one pass. */
function bestWindow(keys: string[], words: { key: string; at: number }[]) {
  const held = words.map(({ key }) => key);
  const pairs = (list: string[]) => list.map((key, index) => `${list[index - 1]} ${key}`);
  const sharedWords = slidingOverlap(keys, held);
  const sharedPairs = slidingOverlap(pairs(keys).slice(1), pairs(held));
  let best = { score: 0, shared: 0, end: 0 };
  for (const [index, shared] of sharedWords.entries()) {
    // Where a passage is given twice, the end of one and the start of the next have the same words but other edges.
    const edges = Number(held[index - keys.length + 1] === keys[0]) + Number(held[index] === keys.at(-1));
    const score = shared + (sharedPairs[index] ?? 0) + edges;
    if (score > best.score) best = { score, shared, end: index + 1 };
  }
  const wanted = new Set(keys);
  const found = words.slice(Math.max(0, best.end - keys.length), best.end).filter(({ key }) => wanted.has(key));
  return { shared: best.shared, first: found[0]?.at ?? 0, last: found.at(-1)?.at ?? 0 };
}

/** For each place in `held`, how many of `keys` are in the run of that length which ends there. */
function slidingOverlap(keys: string[], held: string[]): number[] {
  const missing = new Map<string | undefined, number>();
  for (const key of keys) missing.set(key, (missing.get(key) ?? 0) + 1);
  const count = (key: string | undefined, by: number): number => {
    const before = missing.get(key);
    if (before === undefined) return 0;
    missing.set(key, before - by);
    return Math.max(before, 0) - Math.max(before - by, 0);
  };
  let shared = 0;
  return held.map((key, index) => {
    shared += count(key, 1) + count(held[index - keys.length], -1);
    return shared;
  });
}
