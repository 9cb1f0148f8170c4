import { bookOfCode, bookOfEnglishName } from "../references/books.ts";
import { plainNumbers, readNumbers } from "../references/numbers.ts";
import { formatSpans } from "../references/span.ts";
import { excerpt, nameKey } from "../text/fold.ts";
import { atLine, type Entries, fileError, type Placed, type Reading, type Resource } from "./resource.ts";
import { readTable } from "./table.ts";

type HelpKind = "notes" | "questions" | "word_links";

/** The names that each column goes by. */
const COLUMNS = {
  reference: ["reference", "ref"],
  book: ["book"],
  chapter: ["chapter"],
  verse: ["verse"],
  id: ["id"],
  quote: ["quote", "origquote", "origwords"],
  support: ["supportreference"],
  response: ["response", "answer"],
  notes: ["note", "occurrencenote", "notes", "annotation"],
  questions: ["question"],
  word_links: ["twlink"],
};
type Cell = (column: keyof typeof COLUMNS) => string;

const withLineBreaks = (text: string) =>
  text.replace(/\\n|<br ?\/?>/gi, (found) => (found === "\\N" ? found : "\n")).trim();

/** "rc://en/tw/dict/bible/kt/god" and "./payload/kt/god.md" are both `kt/god`. */
const articleId = (link: string) => link.replace(/\.md$/i, "").split("/").slice(-2).join("/");

function readPlace(written: string): Placed | undefined {
  if (written.length > 200) return undefined;
  // A spreadsheet takes 1:2 for a time of day, and writes it back as 01:02:00 or 1:02 AM.
  const time = /^(\d+):(\d\d)(?::00)?(?:\s?([AP])M)?$/i.exec(written);
  const hour = time?.[3] ? (Number(time[1]) % 12) + (time[3].toUpperCase() === "P" ? 12 : 0) : Number(time?.[1]);
  const text = time ? `${hour}:${time[2]}` : plainNumbers(written.replace(/:front$/i, ":intro")).replaceAll(" ", "");
  if (!/^\d+:\d/.test(text) || /\./.test(text)) return undefined;
  const { spans, length } = readNumbers(text, { oneChapter: false, english: true });
  if (length < text.length || spans.some(([from, to]) => from > to)) return undefined;
  return { place: formatSpans(spans), spans };
}

function readEntry(kind: HelpKind, place: Placed, cell: Cell): Entries[HelpKind] {
  const help = { ...place, id: cell("id"), quote: cell("quote") };
  const text = withLineBreaks(cell(kind));
  if (kind === "word_links") return { ...help, article: articleId(text) };
  if (kind === "questions") return { ...help, question: text, response: withLineBreaks(cell("response")) };
  return { ...help, note: text, support_reference: cell("support") || undefined };
}

/** Reads notes (7 or 9 columns), questions or word links. `fallbackBook` is asked when no column names the book. */
export function readHelps(filename: string, text: string, fallbackBook: () => string): Reading {
  const { columns, rows, delimiter } = readTable(filename, text);
  const indexes = new Map(
    Object.entries(COLUMNS).map(([column, names]) => [
      column,
      names.map((name) => columns.indexOf(name)).find((i) => i !== -1),
    ]),
  );
  const has = (column: keyof typeof COLUMNS) => indexes.get(column) !== undefined;
  const kind = (["questions", "word_links", "notes"] as const).find(has);
  if (!kind) throw fileError(filename, 1, "the header has no Note, OccurrenceNote, Question or TWLink column.");
  if (!has("reference") && !has("verse")) throw fileError(filename, 1, "the header has a Chapter column but no Verse.");
  const repeated = columns.find((name, i) => name && columns.indexOf(name) !== i);
  if (repeated) throw fileError(filename, 1, `the header has two columns named "${excerpt(repeated)}".`);

  const width = columns.findLastIndex(Boolean) + 1;
  const onlyBook = has("book") ? undefined : fallbackBook();
  const books = new Map<string, Entries[HelpKind][]>();
  const warnings: string[] = [];
  for (const { line, cells } of rows) {
    if (columns.every((name, i) => name === nameKey(cells[i] ?? ""))) continue;
    if (cells.length <= (indexes.get(kind) ?? 0) || cells.slice(width).some((extra) => extra.trim())) {
      const hint = delimiter === "\t" ? " Look for a stray tab or line break." : "";
      throw fileError(filename, line, `the row has ${cells.length} columns, but the header has ${width}.${hint}`);
    }
    const cell: Cell = (column) => cells[indexes.get(column) ?? -1]?.trim() ?? "";
    const written = has("reference") ? cell("reference") : `${cell("chapter")}:${cell("verse")}`;
    const place = readPlace(written);
    if (!place) {
      const hint = /^\d[\d.,/ :-]*$/.test(written) ? " If a spreadsheet changed it, format the column as text." : "";
      throw fileError(filename, line, `"${excerpt(written)}" is not a reference such as 1:2, 1:2-4 or 1:intro.${hint}`);
    }
    const book = onlyBook ?? bookOfCode(nameKey(cell("book"))) ?? bookOfEnglishName(cell("book"));
    if (!book)
      throw fileError(filename, line, `"${excerpt(cell("book"))}" is not a USFM book code such as GEN or TIT.`);
    if (/^#(?:NAME\?|REF!|VALUE!)$/.test(cell(kind))) {
      throw fileError(filename, line, `a spreadsheet took the text for a formula and replaced it with ${cell(kind)}.`);
    }
    if (!cell(kind)) {
      warnings.push(atLine(filename, line, "the row has no text, and was left out."));
      continue;
    }
    if (!books.has(book)) books.set(book, []);
    books.get(book)?.push(readEntry(kind, place, cell));
  }
  return { resources: [...books].map(([key, entries]) => ({ kind, key, entries }) as Resource), warnings };
}
