import { asciiDigits } from "./digits.ts";

/** Where an answer says that some words come from. */
export interface Attribution {
  reference: string;
  /** Other readings of the reference, where running text leaves it open which words name the book. */
  otherReferences: string[];
  /** The translation as the answer names it, or "". */
  source: string;
  chapter: number;
  /** The verses named; none for a whole chapter. */
  verses?: { first: number; last: number };
}

/** No attribution is longer, which keeps every pattern here cheap. */
export const MAX_LABEL_CHARS = 200;
export const LAST_VERSE = 176;
const LAST_CHAPTER = 151;
const MAX_BOOK_WORDS = 6;

const N = String.raw`\p{Nd}{1,3}(?!\p{Nd})`;
const MORE = String.raw`(?:[a-c](?!\p{L}))?(?:(?: ?[-–—~～] ?|[,.、،] ?)${N}(?:[:：]${N})?(?:[a-c](?!\p{L}))?)*`;
/** `3:16`, `3,16-18`, `3章16节`, `3장 16절`, or a chapter alone. */
const LOCATOR = new RegExp(
  String.raw`(?<=[\p{L}\p{M}.\p{Cf}] ?)(${N})(?:(?: ?[:：] ?|[.,]|[章장篇편] ?)(${N})(${MORE})[节節절]?|[章장篇편]|[-–]${N})?`,
  "gu",
);
const SHORT_NAME = String.raw`(?:\p{Lu}[\p{Lu}\d]{1,9}|[\p{L}\d-]+_[\p{L}\d_-]+)`;
const POINTER = /^(?:see|cf|compare|also|ver|véase|voir|vgl|siehe|lihat|см)\b/iu;
const SAYS =
  "says|reads|states|has|dice|lee|dit|diz|sagt|lautet|berkata|berbunyi|inasema|говорит|гласит|يقول|कहता है|भन्छ|说|說";
const LEAD_IN_TAIL = new RegExp(
  String.raw`^(?: ?[(\[（](?<bracketed>[^()\[\]（）]+)[)\]）]|(?:[,，]| [-–—]| (?:in|from|en|dans|na)(?: the| la)?)? ?(?<bare>${SHORT_NAME}))?[)）]?,? ?(?:${SAYS})? ?[:：,，\-–—]?$`,
  "u",
);

/** Drops Markdown's emphasis and links, and the marks that set text direction. */
export function plainLabel(text: string): string {
  return text
    .replace(/\[([^[\]]*)\]\([^()\s]*\)/g, "$1")
    .replace(/[*`\u200e\u200f\u202a-\u202e\u2066-\u2069]|(?<![\p{L}\p{N}])_+|_+(?![\p{L}\p{N}])/gu, "")
    .replace(/\s+/g, " ")
    .trim();
}

/** Reads text that is nothing but an attribution: `Titus 1:1 (ULT)`, `Titus 1:1, ULT`, `ULT, Titus 1:1`. */
export function readLabel(label: string): Attribution | undefined {
  if (label.length > MAX_LABEL_CHARS) return undefined;
  const text = unbracket(plainLabel(label).replace(/[.。]$/, ""));
  const locators = [...text.matchAll(LOCATOR)];
  const locator = locators.find((found) => found[2]) ?? locators[0];
  const place = locator && readPlace(locator);
  if (!locator || !place) return undefined;

  const [, sourceBefore = "", book = ""] = /^(?:(.*)[,，:] ?)?(.*)$/.exec(text.slice(0, locator.index)) ?? [];
  const isBook = /^(?:\p{Nd}\.? ?)?\p{L}[^()“”"!?;]*$/u.test(book) && book.trim().split(" ").length <= MAX_BOOK_WORDS;
  if (!isBook || POINTER.test(book)) return undefined;

  const rest = text.slice(locator.index + locator[0].length);
  const setOff = /^ ?[,，、،;|(（[\-–—]/.test(rest);
  const source = unbracket(rest.replace(/^[ ,，、،;|\-–—]+/, ""));
  // Anything else is a sentence that starts with a reference.
  if (/[:：“”"]/.test(source) || (!setOff && /(?:^| )\p{Ll}+(?: |$)/u.test(source) && source.includes(" "))) {
    return undefined;
  }
  if (/^ ?[(（]/.test(rest) && !/[)）]$/.test(rest)) return undefined;
  return { reference: book + locator[0], otherReferences: [], source: source || sourceBefore, ...place };
}

/** Reads the end of the text that brings in a quotation: `… in Titus 1:1 (ULT):`, `ULT (Titus 1:1) says`. */
export function readLeadIn(before: string): Attribution | undefined {
  const text = plainLabel(before.slice(-MAX_LABEL_CHARS));
  for (const locator of text.matchAll(LOCATOR)) {
    const tail = LEAD_IN_TAIL.exec(text.slice(locator.index + locator[0].length));
    const place = tail && readPlace(locator);
    if (!place) continue;
    const head = text.slice(0, locator.index);
    const [reference, ...otherReferences] = bookNames(head).map((book) => book + locator[0]);
    if (!reference) continue;
    const sourceBefore = new RegExp(String.raw`(?<![\p{L}\d])(${SHORT_NAME}) ?[(（][^()（）]*$`, "u").exec(head)?.[1];
    return {
      reference,
      otherReferences,
      source: tail.groups?.bracketed ?? tail.groups?.bare ?? sourceBefore ?? "",
      ...place,
    };
  }
  return undefined;
}

/** The ends of `text` that may name a book, likeliest first. */
function bookNames(text: string): string[] {
  const run = /[\p{L}\p{M}\p{Nd}\p{Cf}'’. -]*$/u.exec(text)?.[0] ?? "";
  const words = run.match(/\S+ ?/g) ?? [];
  const last = words.at(-1) ?? "";
  const unspaced = /\p{sc=Han}/u.test(last);
  const names = unspaced
    ? [4, 3, 5, 6, 2].map((n) => last.slice(-n))
    : [1, 2, 3, 4].map((n) => words.slice(-n).join(""));
  const numbered = /^(?:\p{Nd}\.?|I{1,3}|First|Second|Third) \S+ ?$|^\p{Lu}\S+ (?:of|des|dos) \p{Lu}\S+ ?$/u;
  const likeliest = names.find((name) => numbered.test(name));
  return [...new Set(likeliest ? [likeliest, ...names] : names)].filter((name) => /\p{L}/u.test(name));
}

function readPlace([, chapterText = "", verseText, more = ""]: RegExpExecArray) {
  const chapter = Number(asciiDigits(chapterText));
  if (chapter < 1 || chapter > LAST_CHAPTER) return undefined;
  if (!verseText) return { chapter };
  const first = Number(asciiDigits(verseText));
  if (first < 1 || first > LAST_VERSE) return undefined;
  if (/[:：]/.test(more)) return { chapter, verses: { first: 1, last: LAST_VERSE } };
  return { chapter, verses: { first, last: Math.max(first, ...(asciiDigits(more).match(/\d+/g) ?? []).map(Number)) } };
}

const unbracket = (text: string): string => /^[([（](.*)[)\]）]$/.exec(text)?.[1]?.trim() ?? text;
