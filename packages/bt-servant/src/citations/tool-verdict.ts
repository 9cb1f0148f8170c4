import type { Quotation } from "./quotation.ts";
import { type Excerpt, isElsewhere, provenance } from "./tool-excerpts.ts";
import { expectedText, type Verdict } from "./verdict.ts";
import type { QuoteMatcher, Span, Wording } from "./wording.ts";

/** Nothing says which verse a tool's text is, so it takes this much likeness to call it the same one. */
const NEAR = { share: 0.75, words: 4 };
const MAX_PLACES = 24;
/** About how many comparisons it takes to read the text around a find. */
const CONTEXT_COST = 10_000;

/** For a translation that the library does not hold. `held` are its other translations of the same passage. */
export function judgeByTools(
  quotation: Quotation,
  matcher: QuoteMatcher,
  excerpts: Excerpt[],
  held: Wording[],
): Verdict {
  const { reference, source, chapter } = quotation;
  const isFromSource = ({ excerpt, ...span }: Span & { excerpt: Excerpt }) => {
    matcher.spend(CONTEXT_COST);
    const given = provenance(excerpt, span, source);
    if (given !== "unsaid") return given === "same";
    const found = matcher.with(excerpt.text.slice(span.start, span.end));
    return !held.some((wording) => found.find(wording));
  };

  const exact = placesIn(excerpts, matcher, (wording) => matcher.find(wording, true));
  if (exact.some((place) => !source || isFromSource(place))) return { status: "exact" };
  if (!source || matcher.wordCount < NEAR.words) return { status: "unverified" };

  const near = placesIn(excerpts, matcher, (wording) => {
    const closest = wording.tokens.length < matcher.wordCount * NEAR.share ? undefined : matcher.closest(wording);
    return closest && closest.share >= NEAR.share ? closest : undefined;
  })
    .sort((a, b) => b.share - a.share)
    .find((place) => {
      const isExact = exact.some(
        ({ excerpt, start }) => excerpt === place.excerpt && start >= place.start && start < place.end,
      );
      return !isExact && isFromSource(place) && !isElsewhere(place.excerpt, place, chapter);
    });
  if (!near) return { status: "unverified" };
  return { status: "differs", share: near.share, reference, source, expected: expectedText(near.excerpt, near) };
}

/** Looks again on both sides of each find, since one text may give the passage in several translations. */
function placesIn<T extends Span>(
  excerpts: Excerpt[],
  matcher: QuoteMatcher,
  locate: (wording: Wording) => T | undefined,
) {
  const places: (T & { excerpt: Excerpt })[] = [];
  const stretches = excerpts.map((excerpt) => ({ excerpt, tokens: excerpt.tokens }));
  for (const { excerpt, tokens } of stretches) {
    matcher.spend(1 + tokens.length);
    const span = locate({ text: excerpt.text, tokens });
    if (!span) continue;
    if (places.push({ ...span, excerpt }) === MAX_PLACES) break;
    stretches.push(
      { excerpt, tokens: tokens.filter(({ end }) => end <= span.start) },
      { excerpt, tokens: tokens.filter(({ start }) => start >= span.end) },
    );
  }
  return places;
}
