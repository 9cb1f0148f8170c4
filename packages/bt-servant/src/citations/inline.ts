import { type Attribution, MAX_LABEL_CHARS, readLabel, readLeadIn } from "./attribution.ts";
import type { Quotation } from "./quotation.ts";

const MARK = /[“”„«»「」『』"‘’']/g;
const SINGLE = "‘’'";
const BRACKETED_LABEL = /^[*_.,。]*\s*[*_]*([(（](?:[^()（）\n]|[(（][^()（）\n]*[)）])*[)）]|\[[^[\]\n]*\](?!\())/;
const DASHED_LABEL = /^[*_.,。]*(?:\s*[*_]*[—–―]+| -{1,2} )([^\n]*?(?:[)）][*_]*(?=[.。,;]? |$)|(?=\n|$)))/;

/** The attribution that `text` starts with, in brackets or after a dash. */
export function readTrailer(text: string): (Attribution & { length: number }) | undefined {
  const found = BRACKETED_LABEL.exec(text) ?? DASHED_LABEL.exec(text);
  const attribution = found && readLabel(found[1] ?? "");
  // "(at 10:30)" has the shape of a reference, but not the capital.
  if (!attribution || /^\p{Ll}+ /u.test(attribution.reference)) return undefined;
  return { ...attribution, length: found[0].length };
}

/** Finds attributed quotations between quote marks in one paragraph. */
export function findInline(text: string): Quotation[] {
  const found: Quotation[] = [];
  let open: string[] = [];
  /** Where the outermost quotation opened. It outlasts its closing mark, since verses have unpaired marks. */
  let start: number | undefined;
  let consumed = 0;
  /** A quotation known by its lead-in alone, and how far it runs so far. */
  let introduced: Quotation | undefined;
  let leadIn = "";
  let leadInLabel: Attribution | undefined;

  const flush = () => {
    if (introduced) found.push(introduced);
    introduced = undefined;
  };

  for (const { 0: mark, index } of text.matchAll(MARK)) {
    if (index < consumed) continue;
    const role = roleOf(mark, open, text[index - 1] ?? " ", text[index + 1] ?? " ", text[start ?? -1]);
    if (role === "opens") {
      if (open.length === 0) {
        flush();
        start = index;
        leadIn = text.slice(Math.max(consumed, index - MAX_LABEL_CHARS), index);
        leadInLabel = /\p{Nd}/u.test(leadIn) ? readLeadIn(leadIn) : undefined;
      }
      open.push(mark);
    } else if (role === "closes" && start !== undefined) {
      const paired = open.pop() !== undefined;
      const trailer = readTrailer(text.slice(index + 1, index + 1 + MAX_LABEL_CHARS));
      const words = { quote: text.slice(start + 1, index).trim(), form: "inline" as const, leadIn };
      if (trailer) {
        const { length, ...label } = trailer;
        found.push({ ...(!label.source && leadInLabel?.source ? leadInLabel : label), ...words });
        consumed = index + 1 + length;
        introduced = start = undefined;
        open = [];
      } else if (leadInLabel && paired) introduced = { ...leadInLabel, ...words };
    }
  }
  flush();
  return found;
}

/** Languages pair the same marks in different ways: “ opens in English and closes in German. */
function roleOf(mark: string, open: string[], before: string, after: string, outermost = " ") {
  const top = open.at(-1);
  const looksOpening = /[\s([*_—:："“]/.test(before) && !/[\s.,;:)]/.test(after);
  if (SINGLE.includes(mark)) {
    if (open.length === 0 && mark !== "’" && looksOpening) return "opens";
    const inSingles = SINGLE.includes(outermost) && open.length <= 1;
    return inSingles && mark !== "‘" && !/\p{L}/u.test(after) ? "closes" : undefined;
  }
  if ("„「『".includes(mark)) return "opens";
  if ("」』".includes(mark)) return "closes";
  if (mark === "«") return top === "»" ? "closes" : "opens";
  if (mark === "“") return top === "„" || top === "”" ? "closes" : "opens";
  if (mark !== '"') return !top && looksOpening ? "opens" : "closes";
  if (!top) return /[\s*_]/.test(after) && !looksOpening ? "closes" : "opens";
  return looksOpening && /\s/.test(before) ? "opens" : "closes";
}
