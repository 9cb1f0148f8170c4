export const FENCE = "```";

/** A stretch of text in one style. Marks are kept apart from it, so that a cut can close and reopen them. */
export interface Run {
  text: string;
  /** WhatsApp's marks, outermost first. */
  marks: readonly string[];
  quoted?: boolean;
  /** A heading or a bullet, which should not end a message. */
  leadsOn?: boolean;
}

/** The runs that cover a range of their joined text. */
export function sliceRuns(runs: readonly Run[], start: number, end: number): Run[] {
  const slice: Run[] = [];
  let at = 0;
  for (const run of runs) {
    if (at >= end) break;
    if (at + run.text.length > start) slice.push({ ...run, text: run.text.slice(Math.max(start - at, 0), end - at) });
    at += run.text.length;
  }
  return slice;
}

/** Writes runs in WhatsApp's formatting, where a mark must touch its words and only a fence spans lines. */
export function writeRuns(runs: readonly Run[]): string {
  let [written, gap] = ["", ""];
  let open: readonly string[] = [];
  const close = (keep: number) => open.slice(keep).reverse().join("");

  for (const { text, marks, quoted } of runs) {
    for (const [part] of text.matchAll(/\s+|\S+/g)) {
      if (!part.trim()) {
        gap += part;
        continue;
      }
      const breaks = gap.includes("\n");
      let keep = 0;
      while (keep < open.length && open[keep] === marks[keep] && (!breaks || open[keep] === FENCE)) keep++;
      if (!written) gap = "";
      if (quoted && keep === 0 && (breaks || !written)) {
        const lineStart = gap.lastIndexOf("\n") + 1;
        gap = `${gap.slice(0, lineStart)}> ${gap.slice(lineStart)}`;
      }
      written += close(keep) + gap + marks.slice(keep).join("") + part;
      [open, gap] = [marks, ""];
    }
  }
  return written + close(0);
}
