import type { Citation } from "bt-servant/react";
import { marked } from "marked";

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

const lettersOf = (text: string) => text.normalize("NFC").replace(/[^\p{L}\p{M}]/gu, "");

/** When several citations could be this quotation, it takes the worst, so that it is never marked too well. */
function citationOf(text: string, attribution: string, citations: Citation[]) {
  const letters = lettersOf(text);
  const named = citations.filter(({ reference, source }) => attribution === `${reference} (${source})`);
  const candidates = named.length > 0 ? named : citations;
  const corrected = named.find(({ expected }) => expected?.replace(/\s+/g, " ") === text.replace(/\s+/g, " "));
  if (corrected) return { citation: corrected, isCorrection: true };
  const [citation] = candidates
    .filter(({ quote }) => lettersOf(quote) === letters)
    .sort((a, b) => WORST_FIRST.indexOf(a.status) - WORST_FIRST.indexOf(b.status));
  return { citation, isCorrection: false };
}

/** An answer as runs of Markdown and quotations of Scripture, and the citations that no block shows. */
export function splitAnswer(answer: string, citations: Citation[]) {
  // A quotation ends at its attribution, though Markdown would run the next line into it.
  const source = answer.replace(/^(> *[—–―].*\([^()\n]+\) *)\n(?=\S)/gm, "$1\n\n");
  const parts: (string | Quotation)[] = [];
  for (const token of marked.lexer(source)) {
    if (token.type === "blockquote") {
      const whole = String(token.text).trim();
      const attribution = ATTRIBUTION.exec(whole)?.[1]?.replace(/\*|_$/g, "").trim();
      const text = whole.replace(ATTRIBUTION, "").trim();
      const match = citationOf(text, attribution ?? "", citations);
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
