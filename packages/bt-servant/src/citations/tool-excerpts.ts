import { asciiDigits } from "./digits.ts";
import { mentions, shortNamesIn } from "./source-names.ts";
import { type Span, type Wording, wordingOf } from "./wording.ts";

/** What one object of a tool's JSON says about the texts in it. */
interface Scope {
  /** Its short strings, and the key it stands under. */
  labels: string;
  namesTranslation: boolean;
  parent?: Scope;
}

/** A text from a tool's result. */
export interface Excerpt extends Wording {
  scope?: Scope;
}

const MAX_CHARS = 500_000;
const MAX_DEPTH = 24;
const MAX_LABEL_CHARS = 80;
const MAX_SCOPE_CHARS = 600;
const CONTEXT_CHARS = 4000;
const TRANSLATION_KEY = /^(?:translation|version|bible|collection)(?:_?(?:id|name))?$/i;
/** Fields that name a translation when they hold something like `ULT`. A heading such as `ALEPH` does not. */
const NAMING_KEY = /source|^(?:id|name|label|abbr|ref|citation|title)/i;

/** Takes the prose out of tool results, however often it was wrapped in JSON. The latest results come first. */
export function excerptsOf(toolTexts: string[]): Excerpt[] {
  const excerpts: Excerpt[] = [];
  let charsLeft = MAX_CHARS;

  function visit(value: unknown, scope: Scope | undefined, depth: number): void {
    if (depth > MAX_DEPTH || charsLeft <= 0) return;
    if (typeof value === "string") {
      const inner = parseJson(value);
      if (inner !== undefined) visit(inner, scope, depth + 1);
      else if (value) {
        const text = unescaped(value.slice(0, charsLeft));
        charsLeft -= text.length;
        excerpts.push({ ...wordingOf(text), scope });
      }
    } else if (typeof value === "object" && value !== null) {
      const own = scopeOf(value, scope);
      for (const [key, child] of Object.entries(value)) {
        const isName = !Array.isArray(value) && key.length <= MAX_LABEL_CHARS;
        visit(child, isName ? { labels: key, namesTranslation: isShortName(key), parent: own } : own, depth + 1);
      }
      for (const { text, first } of joinedVerses(value)) visit(text, scopeOf(first, own), depth + 1);
    }
  }

  for (const text of toolTexts.toReversed()) visit(text, undefined, 0);
  return excerpts;
}

/** Whether the result gives the text at `span` as `source`, as another translation, or does not say. */
export function provenance({ text, scope }: Excerpt, span: Span, source: string): "same" | "other" | "unsaid" {
  // Fields come first: capitals in the text itself may be an inscription.
  for (let outer = scope; outer; outer = outer.parent) {
    if (mentions(outer.labels, source)) return "same";
    if (outer.namesTranslation) return "other";
  }
  const before = text.slice(Math.max(0, span.start - CONTEXT_CHARS), span.start).split("\n");
  const [restOfLine = "", ...below] = text.slice(span.end, span.end + MAX_SCOPE_CHARS).split("\n");
  const signature = below.find((line) => line.trim())?.match(/^[>\s*_]*[—–(].*/)?.[0] ?? "";
  // A label on the same line may have been taken in as part of the sentence.
  const edges = [
    text.slice(span.start, span.end).slice(0, MAX_LABEL_CHARS),
    text.slice(span.start, span.end).slice(-MAX_LABEL_CHARS),
  ];
  const bracketed = edges.flatMap((edge) => edge.match(/[([][^()[\]]*[)\]]/g) ?? []).join(" ");
  for (const line of [bracketed, before.pop() ?? "", restOfLine, signature, ...before.reverse()]) {
    if (mentions(line, source)) return "same";
    if (shortNamesIn(line).length > 0) return "other";
  }
  return "unsaid";
}

/** Whether the result names passages, and none of them in `chapter`. Parallel passages are nearly the same. */
export function isElsewhere({ text, scope }: Excerpt, span: Span, chapter: number): boolean {
  let context = text.slice(Math.max(0, span.start - CONTEXT_CHARS), span.end + MAX_SCOPE_CHARS);
  for (let outer = scope; outer; outer = outer.parent) context += `\n${outer.labels}`;
  const chapters = [...asciiDigits(context).matchAll(/(?<![\d:T])(\d{1,3}):\d{1,3}(?![\d:])/g)];
  return chapters.length > 0 && chapters.every((found) => Number(found[1]) !== chapter);
}

// Keys such as `ult_text` or `my_data` look like `en_ult`, so only capitals count.
const isShortName = (key: string): boolean => key === key.toUpperCase() && shortNamesIn(key).length > 0;

function scopeOf(value: unknown, parent: Scope | undefined): Scope | undefined {
  if (typeof value !== "object" || value === null || Array.isArray(value)) return parent;
  const labels = Object.entries(value).filter(
    (entry): entry is [string, string] => typeof entry[1] === "string" && entry[1].length <= MAX_LABEL_CHARS,
  );
  return {
    labels: labels
      .map(([, label]) => label)
      .join("\n")
      .slice(0, MAX_SCOPE_CHARS),
    namesTranslation: labels.some(
      ([key, label]) => TRANSLATION_KEY.test(key) || (NAMING_KEY.test(key) && shortNamesIn(label).length > 0),
    ),
    parent,
  };
}

/** A list of verses as one text, since a quotation may run across them. */
function joinedVerses(value: object): { text: string; first: unknown }[] {
  if (!Array.isArray(value) && !Object.keys(value).every((key) => /^[\d:-]+$/.test(key))) return [];
  const runs = new Map<string, { texts: string[]; first: unknown }>();
  for (const item of Object.values(value)) {
    const fields: [string, unknown][] =
      typeof item === "object" && item !== null ? Object.entries(item) : [["text", item]];
    const text = fields.find(([key]) => /^(?:text|content|verse_?text)$/i.test(key))?.[1];
    if (typeof text !== "string" || /^\s*[[{]\s*["[{]/.test(text)) continue;
    const translation = fields
      .flatMap(([key, name]) => (TRANSLATION_KEY.test(key) || key === "source" ? [name] : []))
      .join();
    const run = runs.get(translation) ?? { texts: [] as string[], first: item };
    run.texts.push(text);
    runs.set(translation, run);
  }
  return [...runs.values()].flatMap(({ texts, first }) =>
    texts.length > 1 ? [{ text: texts.join("\n"), first }] : [],
  );
}

function parseJson(text: string): unknown {
  if (!/^\s*[[{"]/.test(text)) return undefined;
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** JSON that was cut short cannot be parsed, but its strings can still be read. */
function unescaped(text: string): string {
  if (!/^\s*[[{"]/.test(text)) return text;
  return text.replace(/\\{1,8}(?:u([\da-f]{4})|([nrt])|(?="))/gi, (_, code, space) => {
    return code ? String.fromCharCode(Number.parseInt(code, 16)) : space ? "\n" : "";
  });
}
