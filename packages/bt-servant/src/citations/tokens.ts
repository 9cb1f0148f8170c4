import { asciiDigits } from "./digits.ts";

/** A piece of text that counts when two wordings are compared. */
export interface Token {
  kind: "word" | "number" | "stop" | "ellipsis";
  /** The same for every way of typing it. */
  key: string;
  start: number;
  end: number;
}

/** Scripts written without spaces, where each letter has to stand for a word. */
const UNSPACED = String.raw`[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}]`;
const LETTER = String.raw`(?:(?!${UNSPACED})[\p{L}\p{M}])`;
const TOKEN = new RegExp(
  [
    String.raw`(?<markup></?(?:sup|sub|br|b|i|em|strong|u) ?/?>|&nbsp;|\[\^?\d{1,3}\]|\\[a-z]{1,3}\d?\*?(?= ))`,
    String.raw`(?<ellipsis>[…⋯]+|\.(?: ?\.){2,})`,
    String.raw`(?<number>\p{Nd}+(?:[:.,]\p{Nd}+)*)`,
    String.raw`(?<word>(?=\p{L})${UNSPACED}[\p{M}\p{Cf}]*|${LETTER}(?:[\p{Cf}*_{}\[\]'’‘]{0,6}${LETTER})*)`,
    String.raw`\p{Terminal_Punctuation}`,
  ].join("|"),
  "gu",
);
/** Invisible characters, emphasis, brackets, and Hebrew's chanting marks. */
const UNSEEN = /[\p{Cf}*_{}[\]\u0640]|[\u0591-\u05af\u05bd]|\u034f|[\ufe00-\ufe0f]/gu;
const VOWEL_POINTS = /[\u05b0-\u05c7\u064b-\u0652\u0670]/g;

/** Quote marks, dashes, brackets and superscripts make no token, so they never count. */
export function tokenize(text: string): Token[] {
  const tokens: Token[] = [];
  for (const { 0: found, index, groups = {} } of text.matchAll(TOKEN)) {
    if (groups.markup) continue;
    const kind = groups.word ? "word" : groups.number ? "number" : groups.ellipsis ? "ellipsis" : "stop";
    const key = /^[A-Za-z,.]+$/.test(found) ? found : keyOf(found);
    if (key) tokens.push({ kind, key, start: index, end: index + found.length });
  }
  return tokens;
}

function keyOf(text: string): string {
  return asciiDigits(text.replace(UNSEEN, "").normalize("NFKC"))
    .replace(/[’‘ʼʻ]/g, "'")
    .replace(/^'|'$/g, "");
}

export const isWord = ({ kind }: Token): boolean => kind === "word" || kind === "number";

export const withoutVowelPoints = (key: string): string => key.replace(VOWEL_POINTS, "");
