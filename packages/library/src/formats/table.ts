import { LIMITS } from "../limits.ts";
import { nameKey } from "../text/fold.ts";
import { fileError, tooLarge } from "./resource.ts";

export interface Row {
  line: number;
  cells: string[];
}

/** Column names are folded, so "Support Reference" is `supportreference`. */
export interface Table {
  columns: string[];
  delimiter: string;
  rows: Row[];
}

const PLACE_COLUMNS = ["reference", "ref", "chapter"];
const QUOTED = /^"(?:[^"]|"")*"$/;

/** The header is the first line that names a place column. A spreadsheet may have a title above it. */
export function findHeader(text: string): { index: number; delimiter: string; columns: string[] } | undefined {
  for (const [index, line] of text.slice(0, 20_000).split("\n", 20).entries()) {
    for (const delimiter of ["\t", ",", ";", "|"]) {
      const columns = line.split(delimiter).map(nameKey);
      const named = columns.filter(Boolean).length;
      if (named > 1 && columns.some((name) => PLACE_COLUMNS.includes(name))) return { index, delimiter, columns };
    }
  }
  return undefined;
}

/** Splits rows as spreadsheets write them, where a quoted cell may hold delimiters and line breaks. */
function splitQuoted(lines: string[], firstLine: number, delimiter: string): Row[] | { badLine: number } {
  const text = `${lines.join("\n")}\n`;
  const cellEnd = new RegExp(`[${delimiter}\\n]`, "g");
  const rows: Row[] = [];
  let row: Row = { line: firstLine, cells: [] };
  for (let at = 0, line = firstLine; at < text.length; ) {
    let start = at;
    while (text[start] === " ") start++;
    let close = -1;
    if (text[start] === '"') {
      close = text.indexOf('"', start + 1);
      while (close !== -1 && text[close + 1] === '"') close = text.indexOf('"', close + 2);
      if (close === -1) return { badLine: line };
    }
    cellEnd.lastIndex = Math.max(at, close);
    const end = cellEnd.exec(text)?.index ?? text.length;
    if (close !== -1 && text.slice(close + 1, end).trim()) return { badLine: line };
    const cell = close === -1 ? text.slice(at, end) : text.slice(start + 1, close).replaceAll('""', '"');
    row.cells.push(cell);
    if (close !== -1) line += cell.split("\n").length - 1;
    if (text[end] === "\n") {
      rows.push(row);
      row = { line: ++line, cells: [] };
    }
    at = end + 1;
  }
  return rows;
}

/**
 * Published TSV never quotes a cell, so a quote mark there is text. A spreadsheet quotes the cells that need it.
 * When each line is a whole row, the file is taken as quoted only if its cells show that a spreadsheet wrote them.
 */
function showsQuoting(rows: Row[]): boolean {
  const cells = rows.flatMap((row) => row.cells.map((cell) => cell.trim()).filter((cell) => cell.includes('"')));
  const quoted = cells.filter((cell) => cell.length < 100_000 && QUOTED.test(cell));
  if (quoted.some((cell) => cell.slice(1, -1).includes('""'))) return true;
  if (rows.some((row) => QUOTED.test(row.cells[0] ?? ""))) return true;
  return quoted.length === cells.length && quoted.every((cell) => /[,;]/.test(cell));
}

/** Reads TSV, or what a spreadsheet made of it. Empty rows are left out. */
export function readTable(filename: string, text: string): Table {
  const header = findHeader(text);
  if (!header) {
    throw fileError(filename, 1, "there is no header row with a Reference column, or with Book, Chapter and Verse.");
  }
  const { index, delimiter, columns } = header;
  const lines = text.split("\n", LIMITS.tableLines + 1).slice(index);
  if (index + lines.length > LIMITS.tableLines) {
    throw tooLarge(
      filename,
      `a table may have at most ${LIMITS.tableLines.toLocaleString("en")} lines. Split it by book.`,
    );
  }
  let rows = lines.map((line, i) => ({ line: index + i + 1, cells: line.split(delimiter) }));
  const filled = (row: Row) => row.cells.some((cell) => cell.trim());
  if (text.includes('"')) {
    const wholeRows = rows.every((row) => row.cells.length === columns.length || !filled(row));
    const brokenCell = (row: Row) => /^"(?!.*"\s*$)/.test(row.cells.at(-1) ?? "");
    if (
      delimiter !== "\t" ||
      (!wholeRows && rows.some((row) => row.cells.length > columns.length || brokenCell(row))) ||
      showsQuoting(rows)
    ) {
      const quoted = splitQuoted(lines, index + 1, delimiter);
      if (Array.isArray(quoted)) rows = quoted;
      else if (delimiter !== "\t") throw fileError(filename, quoted.badLine, "a quoted cell is not closed properly.");
    }
  }
  return { columns, delimiter, rows: rows.slice(1).filter(filled) };
}
