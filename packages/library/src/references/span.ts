import { bookName } from "./books.ts";

/**
 * The first and last position of a run of verses. A position is `chapter * 1000 + verse`, so no versification
 * is assumed. Verse 0 is a chapter's introduction, and chapter 0 the book's.
 */
export type Span = [from: number, to: number];

/** Part of one book. */
export interface Reference {
  book: string;
  spans: Span[];
}

export const LAST = 999;
export const position = (chapter: number, verse: number): number => chapter * 1000 + verse;
export const chapterOf = (at: number): number => Math.floor(at / 1000);
export const verseOf = (at: number): number => at % 1000;
export const WHOLE_BOOK: Span = [0, position(LAST, LAST)];

export const overlap = (some: Span[], others: Span[]): boolean =>
  some.some(([from, to]) => others.some(([start, end]) => from <= end && start <= to));

/** The smallest span that covers them all. */
export const extent = (spans: Span[]): Span =>
  spans.reduce(([first, last], [from, to]) => [Math.min(first, from), Math.max(last, to)]);

function formatSpan([from, to]: Span): string {
  const [chapter, lastChapter] = [chapterOf(from), chapterOf(to)];
  if (from === to) return `${chapter || "front"}:${verseOf(from) || "intro"}`;
  if (verseOf(from) === 0 && verseOf(to) === LAST) {
    return chapter === lastChapter ? `${chapter}` : `${chapter}-${lastChapter}`;
  }
  const start = `${chapter}:${verseOf(from) || 1}`;
  if (chapter !== lastChapter) return `${start}-${lastChapter}:${verseOf(to) === LAST ? "end" : verseOf(to)}`;
  return verseOf(to) === LAST ? `${start}ff` : `${start}-${verseOf(to)}`;
}

export const formatSpans = (spans: Span[]): string => spans.map(formatSpan).join("; ");

/** In English, in a form that `findReferences` reads back. */
export const formatReference = ({ book, spans }: Reference): string =>
  spans.some(([, to]) => to === WHOLE_BOOK[1]) ? bookName(book) : `${bookName(book)} ${formatSpans(spans)}`;

/** Sorts spans and joins those that touch. */
export function mergeSpans(spans: Span[]): Span[] {
  const merged: Span[] = [];
  for (const [from, to] of spans.toSorted((a, b) => a[0] - b[0])) {
    const last = merged.at(-1);
    if (last && from <= last[1] + 1) last[1] = Math.max(last[1], to);
    else merged.push([from, to]);
  }
  return merged;
}
