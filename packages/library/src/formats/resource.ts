import { ServantError } from "bt-servant/kit";
import type { OriginalWord } from "../api.ts";
import type { Span } from "../references/span.ts";

// These shapes are stored as JSON, so a field can be added but never renamed.

/** Anything that belongs to a place in a book. */
export interface Placed {
  /** Chapter and verse as they are shown: "5:22-23", "front:intro". */
  place: string;
  spans: Span[];
}

export interface Verse extends Placed {
  text: string;
  heading?: string;
  footnotes?: string[];
  alternate?: string;
}

interface Help extends Placed {
  id: string;
  quote: string;
}

/** What each kind of resource is a list of. */
export interface Entries {
  scripture: Verse;
  alignment: Placed & { words: OriginalWord[] };
  notes: Help & { note: string; support_reference?: string };
  questions: Help & { question: string; response: string };
  word_links: Help & { article: string };
  words: { title: string; terms: string[]; text: string };
  /** The parts of one document, which joined give its text. The first holds the metadata. */
  documents: { title: string; text: string; metadata?: Record<string, unknown> };
}

export type Kind = keyof Entries;
export type BookKind = Exclude<Kind, "words" | "documents">;

/** What an import replaces as a whole: one book's verses or helps, one article or one document. */
export type Resource = {
  [TKind in Kind]: {
    kind: TKind;
    /** The book's USFM code, or the id of the article or document. */
    key: string;
    entries: Entries[TKind][];
    /** What a translation calls the book. */
    names?: string[];
  };
}[Kind];

/** What a reader makes of a file. */
export interface Reading {
  resources: Resource[];
  warnings: string[];
}

export const atLine = (filename: string, line: number | undefined, cause: string): string =>
  `${filename}${line === undefined ? "" : `, line ${line}`}: ${cause}`;

/** The error for a file that cannot be read without guessing. */
export const fileError = (filename: string, line: number | undefined, cause: string): ServantError =>
  new ServantError("VALIDATION_ERROR", atLine(filename, line, cause));

export const tooLarge = (path: string, cause: string): ServantError =>
  new ServantError("PAYLOAD_TOO_LARGE", atLine(path, undefined, cause));

export function lineAt(text: string, index: number): number {
  let line = 1;
  for (let at = text.indexOf("\n"); at !== -1 && at < index; at = text.indexOf("\n", at + 1)) line++;
  return line;
}
