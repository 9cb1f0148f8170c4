import { nameKey } from "../text/fold.ts";
import { UNSPACED } from "../text/tokens.ts";
import { bookOfForeignName } from "./book-names.ts";
import { bookName, bookOfCode, bookOfEnglishName, hasOneChapter } from "./books.ts";
import { plainNumbers, readNumbers } from "./numbers.ts";
import { type Reference, WHOLE_BOOK } from "./span.ts";

/** Gives the book that the imported translations call by a name. */
export type OwnNames = (key: string) => string | undefined;

interface Named {
  book: string;
  name: string;
  source: "own" | "english" | "code" | "foreign";
}

const MAX_REFERENCES = 30;
const NAME_START = new RegExp(
  `(?<![\\p{L}\\p{M}\\p{N}])[\\p{L}1-6]|(?=\\p{L})[${UNSPACED}]|(?<=[${UNSPACED}])\\p{L}`,
  "gu",
);
// Book names that are also everyday words, as in "mark 3 verses".
const EVERYDAY = /^(?:job|mark|acts|numbers|judges|wisdom|room|song|actes|nombres|hechos|atos|n[uú]meros?)$/i;
// Abbreviations that are also small words, as in "it is 5:30".
const SMALL_WORD = /^(?:is|am|at|he|so|es|est|son|man)$/i;

async function identify(name: string, own: OwnNames): Promise<Named | undefined> {
  const key = nameKey(name);
  // English names and codes come first, so that a reference in an answer always reads back as the same book.
  const english = bookOfEnglishName(name);
  if (english) return { book: english, name, source: "english" };
  const code = bookOfCode(key);
  const book = (code === name ? undefined : own(key)) ?? code ?? (await bookOfForeignName(name));
  return book ? { book, name, source: book === code ? "code" : own(key) ? "own" : "foreign" } : undefined;
}

/** The longest book name that `text` ends with. */
async function nameAtEnd(text: string, own: OwnNames): Promise<(Named & { start: number }) | undefined> {
  const phrase = text.replace(/[ .,:]+$/, "");
  const starts = [...phrase.matchAll(NAME_START)].map((match) => match.index).slice(-14);
  for (const start of starts) {
    const name = phrase.slice(start);
    // The 1 of "1:1 John" is a verse, not part of a name.
    if (name.length > 80 || /[;:?!]|.\d/.test(name) || /\d[:.-]$/.test(phrase.slice(0, start))) continue;
    const named = await identify(name, own);
    if (named) return { ...named, start };
  }
  return undefined;
}

/** Inside a sentence a name must look like one, or "I am 5 minutes late" would be Amos 5. */
function plausibleInProse({ name, source }: Named, hasVerse: boolean, followedByWords: boolean): boolean {
  const letters = nameKey(name).length;
  if (name.toLowerCase() === name.toUpperCase()) return hasVerse || letters > 2;
  const capital = /^\P{L}*\p{Lu}/u.test(name);
  const whole = source === "english" || (source === "own" && letters > 3);
  if (SMALL_WORD.test(name)) return false;
  if (hasVerse) return whole || letters > 2 || capital || /^(?:\d|jn|ps|mt|mk|lk)/.test(name);
  if (EVERYDAY.test(name)) return whole && (capital || !followedByWords);
  if (whole || /^(?:\d|Ps)/.test(name)) return true;
  return letters > 3 ? capital || !followedByWords : capital && !followedByWords && letters > 2;
}

/**
 * Finds the references in a text, which may be one reference or a whole question. A book's name alone
 * counts only when it is the whole text.
 */
export async function findReferences(input: string, own: OwnNames = () => undefined): Promise<Reference[]> {
  const text = plainNumbers(input)
    // These two codes have a digit where a chapter could start.
    .replace(/\b(?:S3Y|PS2)\b(?![:.]\d)/g, bookName)
    .replace(/^[\s"'“‘«([*_]+|[\s"'”’»)\]*_.?!。।]+$/g, "");
  const anchors: (Named & { start: number; numbers: number })[] = [];
  const numbers = [...text.matchAll(/(?<=[\p{L}\p{M}][ .,:]{0,3})\d/gu)].slice(0, MAX_REFERENCES);
  for (const { index } of numbers) {
    const named = await nameAtEnd(text.slice(0, index), own);
    if (!named) continue;
    // The number that seemed to be a chapter of the name before is the 1 of "1 John".
    if ((anchors.at(-1)?.numbers ?? -1) >= named.start) anchors.pop();
    anchors.push({ ...named, numbers: index });
  }

  const references: Reference[] = [];
  let read = 0;
  for (const [i, anchor] of anchors.entries()) {
    const rest = text.slice(anchor.numbers, anchors[i + 1]?.start);
    const style = { oneChapter: hasOneChapter(anchor.book), english: anchor.source === "english" };
    const { spans, length, hasVerse } = readNumbers(rest, style);
    if (spans.length === 0) continue;
    const followedByWords = /^ ?\p{L}/u.test(rest.slice(length));
    const standsAlone = !followedByWords && !/\p{L}/u.test(text.slice(read, anchor.start));
    if (!standsAlone && !plausibleInProse(anchor, hasVerse, followedByWords)) continue;
    references.push({ book: anchor.book, spans });
    read = anchor.numbers + length;
  }
  if (references.length > 0 || text.length > 80 || !/\p{L}/u.test(text)) return references;

  const alone = await identify(text, own);
  const tooShort = /^[a-z]{1,2}$/i.test(text) || (SMALL_WORD.test(text) && !/^(?:EST|MAN)$/.test(text));
  return alone && !tooShort ? [{ book: alone.book, spans: [WHOLE_BOOK] }] : [];
}
