import type { BookKind } from "../formats/resource.ts";
import { bookName, listBooks } from "../references/books.ts";
import {
  chapterOf,
  extent,
  formatReference,
  mergeSpans,
  type Reference,
  type Span,
  verseOf,
} from "../references/span.ts";
import { booksOf } from "../store/contents.ts";
import type { Found } from "../store/services.ts";
import type { Shelves } from "../store/shelves.ts";
import { holding, type Scope } from "./scope.ts";

const NOUNS: Record<BookKind, string> = {
  scripture: "Scripture",
  alignment: "original-language words",
  notes: "notes",
  questions: "questions",
  word_links: "word links",
};

const runs = (spans: Span[]) =>
  mergeSpans(spans)
    .map(([from, to]) => (from === to ? `${from}` : `${from}-${to}`))
    .join(", ");

/** Says that a reference has nothing of a kind, and which books do. */
export function absentBook({ chosen, named }: Scope, kind: BookKind, reference: Reference): string {
  const where = named ? chosen.map(({ name }) => name).join(", ") : "the library";
  const books = [...new Set(chosen.flatMap((collection) => booksOf(collection, kind)))];
  const missing = `Found no ${NOUNS[kind]} for ${formatReference(reference)} in ${where}`;
  if (books.includes(reference.book)) return `${missing}.`;
  return books.length > 0 ? `${missing}, only for ${listBooks(books)}.` : `${missing}: none has been imported.`;
}

/** Says that a passage is not there, and which verses, chapters or books are. */
export async function absentPassage({ org, run }: Shelves, scope: Scope, reference: Reference): Promise<string> {
  const { book, spans } = reference;
  const collections = holding(scope.chosen, "scripture", book)
    .slice(0, 3)
    .map(({ name }) => name);
  const sentences = [absentBook(scope, "scripture", reference)];
  if (collections.length === 0) {
    const others = holding(scope.all, "scripture", book).map(({ name }) => name);
    return others.length > 0 ? `${sentences[0]} ${bookName(book)} is in ${others.join(", ")}.` : sentences.join("");
  }
  const chunks = (await run((store) =>
    store.readResource(org, { kind: "scripture", key: book, collections }),
  )) as Found<"scripture">[];
  const chapter = chapterOf(extent(spans)[0]);
  for (const collection of collections) {
    const held = chunks
      .filter((chunk) => chunk.collection === collection)
      .flatMap(({ entries }) => entries.flatMap((verse) => verse.spans));
    const verses = held.filter(([from]) => chapterOf(from) === chapter);
    sentences.push(
      verses.length > 0
        ? `In ${collection}, ${bookName(book)} ${chapter} has verses ${runs(verses.map(([from, to]) => [verseOf(from), verseOf(to)]))}.`
        : `In ${collection}, ${bookName(book)} has chapters ${runs(held.map(([from]) => [chapterOf(from), chapterOf(from)]))}.`,
    );
  }
  return sentences.join(" ");
}
