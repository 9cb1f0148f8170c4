import type { Citation } from "../chat/api.ts";
import type { SourcePassage } from "../tools/provider.ts";
import { type Correction, writeCorrection } from "./correction.ts";
import { findQuotations } from "./find.ts";
import type { Quotation } from "./quotation.ts";
import { passagesOf } from "./source-names.ts";
import { isSuggestion } from "./suggestion.ts";
import { type Excerpt, excerptsOf } from "./tool-excerpts.ts";
import { judgeByTools } from "./tool-verdict.ts";
import { expectedText, type Verdict } from "./verdict.ts";
import { BudgetSpent, QuoteMatcher, type Wording, wordingOf } from "./wording.ts";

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

const MAX_QUOTATIONS = 200;
const MAX_LOOKUPS = 100;
const MAX_COMPARISONS = 10_000_000;
const MAX_USER_CHARS = 200_000;
/** A longer passage is shown only where the quotation falls. */
const WHOLE_PASSAGE_CHARS = 600;
/** A word or two in running text may be a gloss of the verse, not a quotation from it. */
const GLOSS_WORDS = 2;

/** Compares an answer's quotations with their sources. `correction` is Markdown to add to the answer. */
export async function checkQuotations(
  responses: string[],
  sources: QuotationSources,
): Promise<{ citations: Citation[]; correction?: string }> {
  const budget = { left: MAX_COMPARISONS };
  // Apart, so that searching long tool results cannot use up the library's share.
  const toolBudget = { left: MAX_COMPARISONS };
  let checked = 0;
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
        differs = { status: "differs", share: closest.share, reference, source, expected: expectedText(passage, span) };
      }
    }
    if (differs) return differs;
    excerpts ??= excerptsOf(sources.toolTexts);
    return judgeByTools(quotation, new QuoteMatcher(quotation, toolBudget), excerpts, held);
  }

  /** Undefined for what turns out not to be a quotation of Scripture. */
  async function verdictOn(quotation: Quotation): Promise<Verdict | undefined> {
    const matcher = new QuoteMatcher(quotation, budget);
    if (matcher.wordCount === 0) return undefined;
    try {
      if (++checked > MAX_QUOTATIONS) throw new BudgetSpent();
      const verdict = await judge(quotation, matcher);
      if (verdict.status === "exact") return verdict;
      userWords ??= wordingOf(sources.userText.slice(-MAX_USER_CHARS));
      if (isSuggestion(quotation) || matcher.find(userWords, true)) return undefined;
      if (verdict.status === "differs") {
        return quotation.form === "inline" && matcher.wordCount <= GLOSS_WORDS && verdict.share === 0
          ? undefined
          : verdict;
      }
    } catch (error) {
      if (!(error instanceof BudgetSpent)) throw error;
      if (isSuggestion(quotation)) return undefined;
    }
    return quotation.form === "signed" || (quotation.source && quotation.verses) ? { status: "unverified" } : undefined;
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
