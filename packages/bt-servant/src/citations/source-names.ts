import type { SourcePassage } from "../tools/provider.ts";

/** `ULT`, `NIV84`, `en_ult`; not a book's code in front of its chapter. */
const SHORT_NAME =
  /(?<![\p{L}\p{N}_])(?:[A-Z]{3,6}\d{0,4}|[a-z]{2,3}(?:-\w{1,8}){0,2}_[a-z\d]{2,6})(?![\p{L}\p{N}_]| \d+(?![\d:.]* ?\p{L}))/gu;
const NOT_NAMES = new Set(["LORD", "GOD", "YHWH", "KING", "JEWS", "THE", "JESUS", "HOLY", "III", "JSON", "USFM"]);

const spaced = (name: string): string =>
  name
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[^\p{L}\p{M}\p{N}]+/gu, " ")
    .trim()
    .replace(/^the /, "");

/** A label may give several names, or a name and a remark: "Literal Text (ULT)", "ULT, emphasis added". */
const namesIn = (source: string): string[] => [source, ...source.split(/[,;()，]/)].map(spaced).filter(Boolean);

/** The passages that are in the translation an answer names. */
export function passagesOf<T extends SourcePassage>(source: string, passages: T[]): T[] {
  const names = namesIn(source);
  const named = (name: string) => names.includes(spaced(name));
  const direct = passages.filter((passage) => named(passage.source));
  if (direct.length > 0) return direct;
  return passages.filter((passage) => [...passage.aliases, passage.source.split("_").at(-1) ?? ""].some(named));
}

/** The translations that `text` seems to name by their short names. */
export const shortNamesIn = (text: string): string[] =>
  (text.match(SHORT_NAME) ?? []).filter((name) => !NOT_NAMES.has(name));

export function mentions(text: string, source: string): boolean {
  const words = ` ${spaced(text)} `;
  const short = shortNamesIn(text).map(spaced);
  return namesIn(source).some(
    (name) => words.includes(` ${name} `) || short.some((other) => name.endsWith(` ${other}`) && source.includes("_")),
  );
}
