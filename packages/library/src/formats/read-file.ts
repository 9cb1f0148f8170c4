import { ServantError } from "bt-servant/kit";
import { LIMITS, mebibytes } from "../limits.ts";
import { bookOfCode, bookOfEnglishName } from "../references/books.ts";
import { decodeText } from "./decode.ts";
import { readHelps } from "./helps.ts";
import { readArticle, readDocument } from "./prose.ts";
import { fileError, type Reading, tooLarge } from "./resource.ts";
import { findHeader } from "./table.ts";
import { readUsfm } from "./usfm.ts";

export interface SourceFile {
  /** With `/` between folders. */
  path: string;
  bytes: Uint8Array;
}

/** What the person importing can say about files that do not say it themselves. */
export interface ReadOptions {
  book?: string | undefined;
  encoding?: string | undefined;
}

const USFM = /\.(?:usfm3?|sfm|usf|ptx)$/i;
const TABLE = /\.(?:tsv|csv|tab)$/i;
const PROSE = /\.(?:md|markdown|txt|text)$/i;
const HOUSEKEEPING =
  /(?:^|\/)(?:\.[^./]|~\$|__MACOSX\/|node_modules\/|(?:readme|licen[cs]e|copying|changelog|contributing)(?:\.\w+)?$)/i;

/** Whether a file found in a folder or archive is worth reading. */
export const isResourcePath = (path: string): boolean =>
  [USFM, TABLE, PROSE].some((kind) => kind.test(path)) && !HOUSEKEEPING.test(path);

export const fileTooLarge = (path: string): ServantError =>
  tooLarge(path, `a file may be at most ${mebibytes(LIMITS.fileBytes)}. Split it by book.`);

const bookNamed = (name: string) => bookOfCode(name) ?? bookOfEnglishName(name);

/** The book in a name such as `tn_TIT.tsv`, `en_tn_57-TIT.tsv`, `57TITxyz.SFM` or `1 John notes.tsv`. */
function bookOfFile(path: string, given: string | undefined): string {
  if (given) {
    const book = bookNamed(given);
    if (book) return book;
    throw new ServantError("VALIDATION_ERROR", `book: "${given}" is not a USFM book code such as GEN or TIT`);
  }
  const name = path.replace(/^.*\//, "").replace(/\.\w+$/, "");
  const words = name.replace(/(?<![a-z\d])([1-4])[ _-](?=[a-z]{4})/gi, "$1").split(/[^a-z\d]+/i);
  const found = words.flatMap((word) => {
    const book = bookNamed(word) ?? bookOfCode(/^[\dA-C]\d(\w{3})/.exec(word)?.[1] ?? "");
    return book ? [{ book, capitals: word.includes(book) }] : [];
  });
  // Language codes and words such as "rev" can spell a book too, so a code in capitals wins.
  const books = [
    ...new Set(
      (found.some((one) => one.capitals) ? found.filter((one) => one.capitals) : found).map((one) => one.book),
    ),
  ];
  if (books.length === 1 && books[0]) return books[0];
  const problem = books.length ? `could mean ${books.join(" or ")}` : "does not say which book it is about";
  throw fileError(path, undefined, `its name ${problem}. Name it like tn_TIT.tsv, or give the book.`);
}

/** Reads a file of any supported kind, judging by its content before its name. */
export function readFile({ path, bytes }: SourceFile, options: ReadOptions = {}): Reading {
  if (bytes.length > LIMITS.fileBytes) throw fileTooLarge(path);
  const unsupported = () =>
    fileError(path, undefined, "this kind of file cannot be imported. Save it as USFM, TSV, Markdown or plain text.");
  if (/\.(?:pdf|docx?|xlsx?|od[ts]|rtf|epub|us[xj]|xml|html?|json|jpe?g|png|mp[34])$/i.test(path)) throw unsupported();
  const text = decodeText(path, bytes, options.encoding);
  if (!text.trim()) return { resources: [], warnings: [] };
  if (/^\s*<(?:!doctype html|html)/i.test(text)) {
    throw fileError(path, 1, "it is a web page. Download the raw file instead of the page that shows it.");
  }
  const book = () => bookOfFile(path, options.book);
  if (USFM.test(path) || /^\s*\\id\s/i.test(text)) return readUsfm(path, text, book);
  if (TABLE.test(path) || findHeader(text)?.delimiter === "\t") return readHelps(path, text, book);
  if (!PROSE.test(path) && /\.\w+$/.test(path)) throw unsupported();
  if (text.length > LIMITS.documentChars) {
    throw tooLarge(path, `a document may have at most ${LIMITS.documentChars.toLocaleString("en")} characters.`);
  }
  return { resources: [readArticle(path, text) ?? readDocument(path, text)], warnings: [] };
}
