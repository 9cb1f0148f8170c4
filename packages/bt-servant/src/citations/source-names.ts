import type { SourcePassage } from "../tools/provider.ts";

/** `ULT`, `NIV84`, `en_ult`; not a book's code in front of its chapter. */
const SHORT_NAME =
  /(?<![\p{L}\p{N}_])(?:[A-Z]{3,6}\d{0,4}|[a-z]{2,3}(?:-\w{1,8}){0,2}_[a-z\d]{2,6})(?![\p{L}\p{N}_]| \d+(?![\d:.]* ?\p{L}))/gu;
const MAX_LABEL_WORDS = 4;
const NOT_NAMES = new Set([
  "LORD",
  "YAHWEH",
  "GOD",
  "YHWH",
  "KING",
  "JEWS",
  "THE",
  "JESUS",
  "HOLY",
  "III",
  "JSON",
  "USFM",
]);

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

/** Whether `text` names `source`. In a sentence, "net" and "web" are words unless they are in capitals. */
export function mentions(text: string, source: string): boolean {
  const names = namesIn(source);
  const short = shortNamesIn(text).map(spaced);
  const sameShortName = (name: string, other: string) =>
    name === other || other.endsWith(` ${name}`) || (source.includes("_") && name.endsWith(` ${other}`));
  if (names.some((name) => short.some((other) => sameShortName(name, other)))) return true;
  return text.split("\n").some((line) => {
    const words = spaced(line);
    const isLabel = words.split(" ").length <= MAX_LABEL_WORDS || line.includes(source);
    return names.some((name) => (isLabel || name.includes(" ")) && ` ${words} `.includes(` ${name} `));
  });
}
