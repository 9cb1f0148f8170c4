const INVISIBLE = /(?!\u200b)(?:\p{Default_Ignorable_Code_Point}|\p{Cf}|\u0640)/gu;
// Accents, Hebrew and Arabic points, and the nukta. The vowel signs of Indic scripts are letters to their readers.
const OPTIONAL_MARKS = /[\u0300-\u036f]|[\u1dc0-\u1dff]|(?=\p{M})[\u0590-\u074b]|\u093c/gu;

const SAME_LETTER: Record<string, string> = {
  ς: "σ",
  ß: "ss",
  æ: "ae",
  œ: "oe",
  ø: "o",
  đ: "d",
  ł: "l",
  ı: "i",
  ך: "כ",
  ם: "מ",
  ן: "נ",
  ף: "פ",
  ץ: "צ",
  ٱ: "ا",
  ى: "ي",
  ی: "ي",
  ک: "ك",
  // Nepali and Hindi writers use the two nasal signs for one another.
  "\u0901": "\u0902",
  // These count as letters, but people type a plain apostrophe for them.
  ʼ: "'",
  ʻ: "'",
  ꞌ: "'",
};
const VARIANT_LETTERS = new RegExp(Object.keys(SAME_LETTER).join("|"), "g");

/** Writes the digits of every script as 0-9. */
export const asciiDigits = (text: string): string =>
  text.replace(/(?![0-9])\p{Nd}/gu, (digit) => {
    // Unicode keeps each script's digits in a run of ten, from zero.
    const code = digit.codePointAt(0) ?? 0;
    let zero = code;
    while (/\p{Nd}/u.test(String.fromCodePoint(zero - 1))) zero--;
    return String((code - zero) % 10);
  });

/** Removes what a reader would not count as a difference: case, accents, points and invisible joiners. */
export function fold(text: string): string {
  if (!/[^\t-~]/.test(text)) return text.toLowerCase();
  return asciiDigits(text.normalize("NFKD").toLowerCase())
    .replace(INVISIBLE, "")
    .replace(OPTIONAL_MARKS, "")
    .replace(VARIANT_LETTERS, (letter) => SAME_LETTER[letter] ?? letter);
}

/** The folded letters and digits alone, for comparing names. */
export const nameKey = (text: string): string => fold(text).replace(/[^\p{L}\p{M}\p{N}]/gu, "");

export const oneSpace = (text: string): string => text.replace(/\s+/g, " ").trim();

/** For quoting a bad value in a message. */
export const excerpt = (text: string, max = 60): string =>
  (text.length > max ? `${text.slice(0, max)}…` : text).toWellFormed();
