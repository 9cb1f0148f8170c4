import type { Citation } from "bt-servant/react";
import { markdown } from "./markdown-parser.ts";

export interface Quotation {
  text: string;
  /** The line under it, as the answer wrote it. */
  attribution?: string;
  citation?: Citation;
  /** The words are not the answer's own, but the source's wording that the server added. */
  isCorrection: boolean;
}

const ATTRIBUTION = /\n[*_\s]*[—–―]\s*(.+)$/;
const WORST_FIRST = ["differs", "unverified", "exact"];

const bare = (text: string) => text.normalize("NFC").replace(/[^\p{L}\p{M}\p{N}]/gu, "");
const oneSpace = (text = "") => text.replace(/\s+/g, " ");

const names = (attribution: string, { reference, source }: Citation) =>
  [reference, reference + source].some((name) => bare(name) === bare(attribution));

/** Citations do not say where they stand in the answer, so doubt goes against the quotation: never for it. */
function citationOf(text: string, attribution: string | undefined, citations: Citation[]) {
  const named = citations.filter((citation) => names(attribution ?? "", citation));
  const corrected = named.find(({ expected }) => oneSpace(expected) === oneSpace(text));
  if (corrected) return { citation: corrected, isCorrection: true };
  const [citation] = (named.length > 0 ? named : citations.filter(({ status }) => !attribution || status !== "exact"))
    .filter(({ quote }) => bare(quote) === bare(text))
    .sort((a, b) => WORST_FIRST.indexOf(a.status) - WORST_FIRST.indexOf(b.status));
  return { citation, isCorrection: false };
}

/** An answer as runs of Markdown and quotations of Scripture, and the citations that no block shows. */
export function splitAnswer(answer: string, citations: Citation[]) {
  // A quotation ends at its attribution, though Markdown would run the next line into it.
  const source = answer.replace(/^(> *[—–―].*\([^()\n]+\) *)\n(?=\S)/gm, "$1\n\n");
  const parts: (string | Quotation)[] = [];
  for (const token of markdown.lexer(source)) {
    if (token.type === "blockquote") {
      const whole = String(token.text).trim();
      const attribution = ATTRIBUTION.exec(whole)?.[1]?.replace(/\*|_$/g, "").trim();
      const text = whole.replace(ATTRIBUTION, "").trim();
      const match = citationOf(text, attribution, citations);
      if (match.citation || /\p{Nd}/u.test(attribution ?? "")) {
        parts.push({ text, attribution, ...match });
        continue;
      }
    }
    const last = parts.at(-1);
    if (typeof last === "string") parts[parts.length - 1] = last + token.raw;
    else if (token.type !== "space") parts.push(token.raw);
  }
  const keyOf = ({ reference, source, status }: Citation) => `${reference}\n${source}\n${status}`;
  const others = new Map(citations.map((citation) => [keyOf(citation), citation]));
  for (const part of parts) {
    if (typeof part !== "string" && part.citation && !part.isCorrection) others.delete(keyOf(part.citation));
  }
  return { parts, others: [...others] };
}
