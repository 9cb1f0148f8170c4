import type { Collection } from "../api.ts";
import type { BookKind, Kind } from "../formats/resource.ts";
import { inBookOrder } from "../references/books.ts";

/** A collection's row sums up what it holds, so that a look-up learns it from one small read. */
export type Contents = { [TKind in BookKind]?: Record<string, number> } & {
  words?: number;
  documents?: number;
  /** What the translation calls each book, as name keys. */
  names?: Record<string, string[]>;
};

export interface CollectionRecord extends Pick<Collection, "name" | "language" | "label" | "licence" | "credit"> {
  contents: Contents;
  updatedAt: string;
}

/** A resource that was written, or with a count of 0, removed. */
export interface Change {
  kind: Kind;
  key: string;
  count: number;
  names?: string[] | undefined;
}

const BOOK_KINDS = ["scripture", "alignment", "notes", "questions", "word_links"] as const;

function withKey<TValue>(record: Record<string, TValue> | undefined, key: string, value: TValue | undefined) {
  const { [key]: _replaced, ...rest } = record ?? {};
  return value ? { ...rest, [key]: value } : rest;
}

export function withChange(contents: Contents, { kind, key, count, names }: Change, existed: boolean): Contents {
  if (kind === "words" || kind === "documents") {
    return { ...contents, [kind]: (contents[kind] ?? 0) + count - Number(existed) };
  }
  return {
    ...contents,
    [kind]: withKey(contents[kind], key, count),
    names: kind === "scripture" ? withKey(contents.names, key, names) : contents.names,
  };
}

export const booksOf = ({ contents }: CollectionRecord, kind: BookKind): string[] => Object.keys(contents[kind] ?? {});

export function describeCollection({ contents, updatedAt, ...details }: CollectionRecord): Collection {
  const holds: Collection["holds"] = {};
  for (const kind of BOOK_KINDS) {
    const books = Object.entries(contents[kind] ?? {});
    if (books.length === 0) continue;
    holds[kind] = {
      books: books.map(([book]) => book).sort(inBookOrder),
      count: books.reduce((sum, [, count]) => sum + count, 0),
    };
  }
  if (contents.words) holds.words = { count: contents.words };
  if (contents.documents) holds.documents = { count: contents.documents };
  const count = Object.values(holds).reduce((sum, shelf) => sum + shelf.count, 0) - (holds.alignment?.count ?? 0);
  return { ...details, count, holds, updated_at: updatedAt };
}
