import { readMarkdown } from "./markdown.ts";
import { type Run, sliceRuns, writeRuns } from "./runs.ts";

/** In UTF-16 units, marks included. WhatsApp allows 4,096, but that much is hard to read on a phone. */
const MAX_MESSAGE_LENGTH = 1500;
/** Whether a place is a boundary depends on what follows it. */
const LOOK_AHEAD = 64;

const after = (pattern: RegExp) => (text: string) =>
  Array.from(text.matchAll(pattern), (match) => match.index + match[0].length);

const segments = (granularity: Intl.SegmenterOptions["granularity"]) => (text: string) =>
  Array.from(new Intl.Segmenter("en", { granularity }).segment(text), ({ index }) => index);

/** Where a message may end, best first. The last is for scripts that have no spaces. */
const BOUNDARIES = [
  after(/\n\s*\n/g),
  after(/\n/g),
  segments("sentence"),
  after(/[,;:،؛།]\s+|[、，；]/g),
  after(/[ \t\u200b་]+/g),
  segments("word"),
];

/** Where to cut `runs` so that at most `room` of their text comes first. */
function bestCut(runs: Run[], room: number): number {
  const text = runs.map((run) => run.text).join("");
  if (text.length <= room) return text.length;
  const graphemes = new Set(segments("grapheme")(text));
  const strands = (at: number) => sliceRuns(runs, 0, text.slice(0, at).trimEnd().length).at(-1)?.leadsOn;
  for (const boundaries of BOUNDARIES) {
    const cut = boundaries(text).findLast((at) => at <= room && at > room / 3 && graphemes.has(at) && !strands(at));
    if (cut) return cut;
  }
  // Only a grapheme that is longer than a whole message is cut, and then between code points.
  return [...graphemes].findLast((at) => at <= room) || (text.slice(0, room).isWellFormed() ? room : room + 1);
}

/** The parts of an answer, in Markdown, as WhatsApp messages. Formatting that a cut falls in goes on after it. */
export function toMessages(parts: readonly string[], maxLength = MAX_MESSAGE_LENGTH): string[] {
  // Each part is read alone, so that a fence left open in one does not swallow the next.
  const runs = parts.flatMap((part) => [...readMarkdown(part.toWellFormed()), { text: "\n\n", marks: [] }]);
  const length = runs.reduce((sum, run) => sum + run.text.length, -2);
  const messages: string[] = [];
  for (let start = 0, room = maxLength; start < length; ) {
    const ahead = sliceRuns(runs, start, Math.min(start + room + LOOK_AHEAD, length));
    const cut = bestCut(ahead, room);
    const message = writeRuns(sliceRuns(ahead, 0, cut));
    if (message.length > maxLength && room > 1) {
      room = Math.max(Math.min(Math.floor((cut * maxLength) / message.length), room - 1), 1);
      continue;
    }
    if (message) messages.push(message);
    [start, room] = [start + cut, maxLength];
  }
  return messages;
}
