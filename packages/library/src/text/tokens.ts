import { fold } from "./fold.ts";

/** Scripts written without spaces, as the inside of a character class. */
export const UNSPACED = ["Han", "Hiragana", "Katakana", "Thai", "Lao", "Khmer", "Myanmar"]
  .map((script) => `\\p{scx=${script}}`)
  .join("");

const WORD = /[\p{L}\p{M}\p{N}]+/gu;
const HAS_UNSPACED = new RegExp(`[${UNSPACED}]`, "u");
const CHARACTER_OR_WORD = new RegExp(`[${UNSPACED}]\\p{M}*|[^${UNSPACED}]+`, "gu");
const MAX_TOKEN = 64;

const cut = (token: string) => (token.length > MAX_TOKEN ? [...token].slice(0, MAX_TOKEN).join("") : token);

/**
 * Splits text into words, each a list of folded tokens. A word is one token, except in scripts without
 * spaces: there each character is a token and is searched for as part of a phrase, which needs no dictionary.
 */
export function wordsOf(text: string): string[][] {
  return (fold(text).match(WORD) ?? []).map((word) =>
    HAS_UNSPACED.test(word) ? (word.match(CHARACTER_OR_WORD) ?? []).map(cut) : [cut(word)],
  );
}

/** The tokens of `text` with a space between them, as the full-text index takes them. */
export const termsOf = (text: string): string => wordsOf(text).flat().join(" ");

/** A token that marks an entry for an exact look-up. No word of a text or a query can spell one. */
export const tag = (kind: "lemma" | "form" | "strong" | "term", value: string): string =>
  `§${kind}§${cut(wordsOf(value).flat().join(""))}`;
