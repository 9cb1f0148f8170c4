import type { Citation } from "../chat/api.ts";
import { oneLine } from "../text/clean.ts";
import type { SourcePassage } from "../tools/provider.ts";
import { type Correction, writeCorrection } from "./correction.ts";
import { findQuotations } from "./find.ts";
import type { Quotation } from "./quotation.ts";
import { passagesOf } from "./source-names.ts";
import { isSuggestion } from "./suggestion.ts";
import { type Excerpt, excerptsOf, isElsewhere, provenance } from "./tool-excerpts.ts";
import { BudgetSpent, QuoteMatcher, type Span, type Wording, wordingOf } from "./wording.ts";

export type { Quotation };
export { findQuotations };

/** What the quotations of one answer are compared with. */
export interface QuotationSources {
  /** If it fails, the quotation is compared with tool results only. */
  findPassage(reference: string): Promise<SourcePassage[]>;
  /** This turn's tool results, as JSON text. */
  toolTexts: string[];
  /** What the user wrote in this and recent turns. */
  userText: string;
  /** The language to write a correction in. */
  language: string;
}

type Verdict =
  { status: "exact"; source?: string } | { status: "unverified" } | ({ status: "differs"; share: number } & Correction);

const MAX_LOOKUPS = 100;
const MAX_COMPARISONS = 5_000_000;
const MAX_USER_CHARS = 200_000;
/** A longer passage is shown only where the quotation falls. */
const WHOLE_PASSAGE_CHARS = 600;
const MAX_EXPECTED_CHARS = 1500;
/** Nothing says which verse a tool's text is, so it takes this much likeness to call it the same one. */
const NEAR = { share: 0.75, words: 4 };
/** A word or two in running text may be a gloss of the verse, not a quotation from it. */
const GLOSS_WORDS = 2;

/** Compares an answer's quotations with their sources. `correction` is Markdown to add to the answer. */
export async function checkQuotations(
  responses: string[],
  sources: QuotationSources,
): Promise<{ citations: Citation[]; correction?: string }> {
  const budget = { left: MAX_COMPARISONS };
  const lookups = new Map<string, Promise<(SourcePassage & Wording)[]>>();
  let excerpts: Excerpt[] | undefined;
  let userWords: Wording | undefined;

  function lookUp(reference: string) {
    const known = lookups.get(reference);
    if (known) return known;
    if (lookups.size >= MAX_LOOKUPS || budget.left < 0) throw new BudgetSpent();
    const lookup = (async () => {
      const passages = await sources.findPassage(reference);
      return passages.filter(({ text }) => text.trim()).map((passage) => ({ ...passage, ...wordingOf(passage.text) }));
    })().catch(() => []);
    lookups.set(reference, lookup);
    return lookup;
  }

  async function judge(quotation: Quotation, matcher: QuoteMatcher): Promise<Verdict> {
    const { source } = quotation;
    const held: Wording[] = [];
    let differs: Extract<Verdict, { status: "differs" }> | undefined;
    for (const reference of [quotation.reference, ...quotation.otherReferences]) {
      const passages = await lookUp(reference);
      held.push(...passages);
      for (const passage of source ? passagesOf(source, passages) : passages) {
        if (matcher.find(passage)) return { status: "exact", source: passage.source };
        const closest = matcher.closest(passage);
        if (!source || (differs && differs.share >= closest.share)) continue;
        const span = passage.text.length > WHOLE_PASSAGE_CHARS ? closest : { start: 0, end: passage.text.length };
        differs = { status: "differs", share: closest.share, reference, source, expected: excerptAt(passage, span) };
      }
    }
    if (differs) return differs;
    excerpts ??= excerptsOf(sources.toolTexts);
    return judgeByTools(quotation, matcher, excerpts, held);
  }

  /** Undefined for what turns out not to be a quotation of Scripture. */
  async function verdictOn(quotation: Quotation): Promise<Verdict | undefined> {
    const matcher = new QuoteMatcher(quotation, budget);
    if (matcher.wordCount === 0) return undefined;
    try {
      const verdict = await judge(quotation, matcher);
      if (verdict.status === "exact") return verdict;
      userWords ??= wordingOf(sources.userText.slice(-MAX_USER_CHARS));
      if (isSuggestion(quotation) || matcher.find(userWords, true)) return undefined;
      if (verdict.status === "differs") {
        return !quotation.block && matcher.wordCount <= GLOSS_WORDS && verdict.share === 0 ? undefined : verdict;
      }
    } catch (error) {
      if (!(error instanceof BudgetSpent)) throw error;
      if (isSuggestion(quotation)) return undefined;
    }
    return quotation.block || (quotation.source && quotation.verses) ? { status: "unverified" } : undefined;
  }

  const citations: Citation[] = [];
  const corrections: Correction[] = [];
  for (const quotation of responses.flatMap((response) => findQuotations(response))) {
    const verdict = await verdictOn(quotation);
    if (!verdict) continue;
    const { reference, source, quote } = quotation;
    if (verdict.status === "differs") {
      corrections.push(verdict);
      citations.push({ reference: verdict.reference, source, quote, status: "differs", expected: verdict.expected });
    } else {
      const foundIn = verdict.status === "exact" ? verdict.source : undefined;
      citations.push({ reference, source: source || (foundIn ?? ""), quote, status: verdict.status });
    }
  }
  return corrections.length > 0
    ? { citations, correction: writeCorrection(corrections, sources.language) }
    : { citations };
}

/** For a translation that the library does not hold. `held` are the other translations of the same passage. */
function judgeByTools(quotation: Quotation, matcher: QuoteMatcher, excerpts: Excerpt[], held: Wording[]): Verdict {
  const { reference, source, chapter } = quotation;
  const isFromSource = (excerpt: Excerpt, span: Span) => {
    const given = provenance(excerpt, span, source);
    if (given !== "unsaid") return given === "same";
    const found = matcher.with(excerpt.text.slice(span.start, span.end));
    return !held.some((wording) => found.find(wording));
  };

  for (const excerpt of excerpts) {
    const span = matcher.find(excerpt, true);
    if (span && (!source || isFromSource(excerpt, span))) return { status: "exact" };
  }
  if (!source || matcher.wordCount < NEAR.words) return { status: "unverified" };

  const near = excerpts
    .filter(({ tokens }) => tokens.length >= matcher.wordCount * NEAR.share)
    .map((excerpt) => ({ excerpt, ...matcher.closest(excerpt) }))
    .filter(({ share }) => share >= NEAR.share)
    .sort((a, b) => b.share - a.share)
    .find((span) => isFromSource(span.excerpt, span) && !isElsewhere(span.excerpt, span, chapter));
  if (!near) return { status: "unverified" };
  return { status: "differs", share: near.share, reference, source, expected: excerptAt(near.excerpt, near) };
}

/** On one line, and cut after a whole word. */
function excerptAt({ text, tokens }: Wording, { start, end }: Span): string {
  if (end - start <= MAX_EXPECTED_CHARS) return oneLine(text.slice(start, end));
  const last = tokens.findLast((token) => token.end <= start + MAX_EXPECTED_CHARS);
  return `${oneLine(text.slice(start, last?.end))} …`;
}
