import { asciiDigits } from "../text/fold.ts";
import { LAST, position, type Span } from "./span.ts";

const HAN_DIGITS = "〇一二三四五六七八九";
const HAN_NUMBER =
  /[〇零一二三四五六七八九十百廿]{1,7}(?=\s?(?:[章篇节節]|[-至到][〇零一二三四五六七八九十百廿]{1,7}[章篇节節]))/g;

function hanNumber(numeral: string): string {
  let [total, digits] = [0, 0];
  for (const character of numeral.replace("廿", "二十")) {
    const unit = character === "十" ? 10 : character === "百" ? 100 : 0;
    if (unit) [total, digits] = [total + (digits || 1) * unit, 0];
    else digits = digits * 10 + Math.max(HAN_DIGITS.indexOf(character), 0);
  }
  return String(total + digits);
}

const words = (list: string) => `(?<![\\p{L}\\p{M}])(?:${list.replaceAll(" ", "|")})\\.?`;
// "1 Ch" is a book.
const CHAPTER = words(
  "chapters? chap (?<!(?:^|[^\\p{L}\\d])(?:[12]|II?)\\.?\\s?)ch cap[ií]tulos? cap chapitres? kapitel hoofdstuk pasal sura глав[аыеу] гл अध्याय الإصحاح الاصحاح إصحاح فصل باب פרק chương",
);
const VERSE = words(
  "verses? vers vv? vs vers[ií]culos? versos? versets? ayat mstari aya стих[иеа]? ст पद वचन श्लोक الآية آية آیه פסוק câu",
);
const CHAPTER_WORD = new RegExp(`${CHAPTER} ?(?=\\d)`, "giu");
const CHAPTER_WORD_AFTER = new RegExp(`(?<=\\d) ${CHAPTER}(?![\\p{L}\\p{M}])`, "giu");
const VERSE_WORD = new RegExp(`(?<=\\d)[ ,]*${VERSE} ?(?=\\d)`, "giu");
const LONE_VERSE_WORD = new RegExp(`(?<=\\p{L},? )${VERSE} ?(?=\\d)`, "giu");
const TO = new RegExp(`(?<=\\d) ${words("to through thru al? à au até bis hadi sampai देखि से")} (?=\\d)`, "giu");
const AND = new RegExp(`(?<=\\d),? (?:${words("and y e et und na dan и र और")}|&) (?=\\d)`, "giu");

/** Rewrites the many ways to write chapters and verses with plain digits and `: - , ; &`. */
export function plainNumbers(text: string): string {
  return asciiDigits(text.normalize("NFKC").replace(/\p{Cf}/gu, ""))
    .replace(/\s+/g, " ")
    .replace(/[\u2010-\u2015\u2212~〜]/g, "-")
    .replace(/[،、]/g, ",")
    .replace(/؛/g, ";")
    .replace(/(?<=\d)[ःঃ։׃∶](?= ?\d)/g, ":")
    .replace(HAN_NUMBER, hanNumber)
    .replace(/[第제](?= ?\d)/g, " ")
    .replace(/(?<=\d[章篇节節장절]?) ?(?:[至到]|から|부터) ?(?=\d)/g, "-")
    .replace(/(?<=\d) ?[章篇장편] *(?=\d)/g, ":")
    .replace(/(?<=\d) ?[章篇节節장편절]/g, " ")
    .replace(CHAPTER_WORD, "")
    .replace(CHAPTER_WORD_AFTER, "")
    .replace(VERSE_WORD, ":")
    .replace(LONE_VERSE_WORD, "")
    .replace(/(?<=\d:)intro\b/gi, "0")
    .replace(/\bfront:intro\b/gi, "0:0")
    .replace(/(?<=\d:)end\b/g, String(LAST))
    .replace(TO, "-")
    .replace(AND, "&");
}

const NUMBER = "(\\d{1,3})(?!\\d)(?:[a-e](?![a-z]))?";

/**
 * Reads the chapters and verses at the start of `text`, such as "3:16-18, 20; 4". `length` is how much it read.
 * In "23, 24" English readers see two chapters, and most others a chapter and a verse.
 */
export function readNumbers(
  text: string,
  style: { oneChapter: boolean; english: boolean },
): { spans: Span[]; length: number; hasVerse: boolean } {
  const comma = style.english ? ",(?=\\d)" : ", ?";
  const mark = new RegExp(`^\\d{1,3}( ?: ?|\\.|${comma}| (?=\\d{1,3}(?![\\d:])))\\d`).exec(text)?.[1]?.trim();
  // In the continental style, "3,16.18", the comma stands before a verse and the full stop between verses.
  const beforeVerse = { ",": ", ?| ?: ?", "": " ?: ?| " }[mark ?? ":"] ?? " ?: ?|\\.";
  const between = mark === "," ? "\\.|&| ?; ?" : " ?[,;&] ?";
  const point = `${NUMBER}(?:(?:${beforeVerse})${NUMBER})?`;
  const item = new RegExp(`(^|${between})${point}(?: ?- ?${point}| ?(ff|ss)\\b)?`, "y");

  const spans: Span[] = [];
  let [length, hasVerse] = [0, false];
  // The chapter that a lone number is a verse of.
  let chapter = style.oneChapter && !/^1(?![\d,&-]| -)/.test(text) ? 1 : undefined;
  for (let match = item.exec(text); match; match = item.exec(text)) {
    const [a = 0, b, c, d] = match.slice(2, 6).map((part) => (part === undefined ? undefined : Number(part)));
    if (match[1]?.includes(";") && !style.oneChapter) chapter = undefined;
    if (b !== undefined) chapter = a;
    const from = chapter === undefined ? position(a, 0) : position(chapter, b ?? a);
    if (d !== undefined) chapter = c;
    const lastVerse = match[6] ? LAST : (d ?? c ?? b ?? a);
    spans.push([from, chapter === undefined ? position(c ?? a, LAST) : position(chapter, lastVerse)]);
    hasVerse ||= b !== undefined && mark !== "";
    length = item.lastIndex;
  }
  return { spans, length, hasVerse };
}
