import { type Attribution, MAX_LABEL_CHARS, plainLabel, readLabel, readLeadIn } from "./attribution.ts";
import { findInline, readTrailer } from "./inline.ts";
import type { Quotation } from "./quotation.ts";

const QUOTED = /^\s{0,8}(?:[-*] )?(?:> ?){1,8}/;
const DASH = /^(?:[—–―]+|--?(?= )|--) ?/;
const STARTS_PARAGRAPH = /^\s{0,8}(?:[-*+•] |\d{1,3}[.)] |#|\|)/;
const FENCE = /^\s{0,8}(?:```|~~~)/;
const ENCLOSED = /^[*_]{0,3}[“„«「『"]([^“”„«»「」『』"]*)[”“»」』"][*_]{0,3}$/;

/** Finds the quotations that name a reference, in the order they stand. It takes linear time. */
export function findQuotations(text: string): Quotation[] {
  if (!/\p{Nd}/u.test(text)) return [];
  const lines = withoutCode(text.split(/\r\n?|\n/));
  const found: Quotation[][] = [];
  let previous = "";
  for (let at = 0; at < lines.length; ) {
    const first = lines[at] ?? "";
    let end = at + 1;
    if (QUOTED.test(first)) {
      while (QUOTED.test(lines[end] ?? "")) end++;
      const inside = lines.slice(at, end).map((line) => line.replace(QUOTED, "").trim());
      const below = labelBelow(lines, end, readLeadIn(previous) !== undefined);
      found.push(findInBlock(inside, previous, below?.label));
      end = below?.end ?? end;
      previous = "";
    } else if (first.trim()) {
      while (continuesParagraph(lines[end])) end++;
      found.push(findInline(lines.slice(at, end).join("\n")));
      previous = lines[end - 1] ?? "";
    }
    at = end;
  }
  return found.flat().filter(({ quote }) => /\p{L}/u.test(quote));
}

const continuesParagraph = (line = "") => line.trim() !== "" && !QUOTED.test(line) && !STARTS_PARAGRAPH.test(line);

function withoutCode(lines: string[]): string[] {
  let fenced = false;
  return lines.map((line) => {
    if (!FENCE.test(line)) return fenced ? "" : line;
    fenced = !fenced;
    return "";
  });
}

/** One blockquote may hold several quotations, each under or over its own attribution. */
function findInBlock(lines: string[], before: string, below: Attribution | undefined): Quotation[] {
  const found: Quotation[][] = [];
  let leadIn = before.slice(-MAX_LABEL_CHARS);
  let above = readLeadIn(leadIn);
  let words: string[] = [];

  const close = (label: Attribution | undefined) => {
    const text = words.join("\n").trim();
    const attribution = label?.source || !above?.source ? (label ?? above) : above;
    const inline = label ? [] : findInline(text);
    // A verse number in front of speech can look like a lead-in, but it names no source.
    if (!attribution || inline.some(({ source }) => source)) found.push(inline);
    else
      found.push([
        { ...attribution, quote: ENCLOSED.exec(text)?.[1]?.trim() ?? text, form: label ? "signed" : "headed", leadIn },
      ]);
    words = [];
    leadIn = "";
    above = undefined;
  };

  for (const [index, line] of lines.entries()) {
    const label = readLabelLine(line);
    const hasWords = words.length > 0;
    if (label && hasWords && (label.marked || !above)) close(label.attribution);
    else if (index < lines.length - 1 && isHeading(line)) {
      if (hasWords) close(undefined);
      leadIn = line;
      above = readLeadIn(line);
    } else {
      const tail = readTail(line);
      if (line || hasWords) words.push(tail?.words ?? line);
      if (tail) close(tail.attribution);
    }
  }
  if (words.length > 0) close(below);
  return found.flat();
}

const isHeading = (line: string) =>
  readLabel(plainLabel(line.slice(0, MAX_LABEL_CHARS)).replace(/[:：]$/, ""))?.verses !== undefined &&
  readLeadIn(line) !== undefined;

/** A line that is only an attribution. A dash or brackets mark it as belonging to the words above. */
function readLabelLine(line: string): { attribution: Attribution; marked: boolean } | undefined {
  if (line.length > MAX_LABEL_CHARS || !/\p{Nd}/u.test(line)) return undefined;
  const text = plainLabel(line);
  const marked = DASH.test(text) || /^[(（]/.test(text);
  const attribution = readLabel(text.replace(DASH, ""));
  if (!attribution || !(marked ? attribution.verses || attribution.source : attribution.verses)) return undefined;
  // Without a mark, a short line of the quotation could pass for one, were its source not in brackets or one word.
  if (!marked && attribution.source.includes(" ") && !/[)）]$/.test(text)) return undefined;
  return { attribution, marked };
}

/** An attribution at the end of a blockquote's line, after the words. */
function readTail(line: string): { words: string; attribution: Attribution } | undefined {
  const from = Math.max(0, line.length - MAX_LABEL_CHARS);
  const end = line.slice(from);
  if (!/\p{Nd}/u.test(end)) return undefined;
  for (const { index } of [...end.matchAll(/[(（]|[—–―](?!\p{Nd})| --? /gu)].slice(-4).reverse()) {
    const trailer = readTrailer(end.slice(index));
    if (!trailer?.verses || /[^*_.。]/.test(end.slice(index + trailer.length))) continue;
    const { length: _, ...attribution } = trailer;
    return { words: line.slice(0, from + index).trim(), attribution };
  }
  return undefined;
}

/** An attribution under a blockquote, unless it heads the next one. */
function labelBelow(lines: string[], from: number, hasLeadIn: boolean) {
  const adjacent = Boolean(lines[from]?.trim());
  const at = adjacent ? from : from + 1;
  const line = lines[at] ?? "";
  const label = QUOTED.test(line) || (!adjacent && STARTS_PARAGRAPH.test(line)) ? undefined : readLabelLine(line);
  if (!label) return undefined;
  if (label.marked) return { label: label.attribution, end: at + 1 };
  if (hasLeadIn || QUOTED.test(lines[at + 1] ?? "")) return undefined;

  // Midway between two blockquotes, it closes the first only if the second is closed in the same way.
  let next = at + 2;
  if (!adjacent && !lines[at + 1]?.trim() && QUOTED.test(lines[next] ?? "")) {
    while (QUOTED.test(lines[next] ?? "")) next++;
    if (!readLabelLine(lines[next + 1] ?? "")) return undefined;
  }
  return { label: label.attribution, end: at + 1 };
}
