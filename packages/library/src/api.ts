import { type Endpoint, endpoint } from "bt-servant/kit";
import { z } from "zod";
import { LIMITS, mebibytes } from "./limits.ts";

const COLLECTIONS = "/admin/orgs/:org/library/collections";
const LOOK_UP = "/orgs/:org/library";

const line = (max: number) =>
  z
    .string()
    .trim()
    .min(1, "must not be empty")
    .max(max)
    .refine((text) => text.isWellFormed() && !/\p{Cc}/u.test(text), "must be one line of text");

const collectionName = z
  .string()
  .regex(/^[\p{L}\p{N}][\p{L}\p{M}\p{N}._-]{0,63}$/u, "must be 1 to 64 letters, digits or _ . - such as en_ult");

export const collectionDetails = z.object({
  language: z
    .string()
    .regex(/^[a-z]{2,3}(?:-[a-z0-9]{1,8}){0,6}$/i, 'must be a language tag such as "fr", "pt-BR" or "tpi"')
    .nullish(),
  label: line(200).nullish(),
  licence: line(500).nullish(),
  credit: line(2000).nullish(),
});

const bookShelf = (unit: string) =>
  z.object({ books: z.array(z.string()).describe("USFM codes"), count: z.number().describe(unit) });

const collection = z.object({
  name: z.string(),
  language: z.string().nullable(),
  label: z.string().nullable(),
  licence: z.string().nullable(),
  credit: z.string().nullable(),
  count: z.number().describe("Verses, notes, questions, word links, articles and documents together"),
  holds: z.object({
    scripture: bookShelf("Verses").optional(),
    alignment: bookShelf("Verses with original-language words").optional(),
    notes: bookShelf("Notes").optional(),
    questions: bookShelf("Questions").optional(),
    word_links: bookShelf("Links").optional(),
    words: z.object({ count: z.number() }).optional(),
    documents: z.object({ count: z.number() }).optional(),
  }),
  updated_at: z.string(),
});

const kind = z.enum(["scripture", "notes", "questions", "word_links", "words", "documents"]);

const importedFile = z.object({
  filename: z.string(),
  status: z.enum(["added", "replaced", "skipped", "failed"]),
  kind: kind.optional(),
  count: z.number(),
  message: z.string().optional().describe("Why it was skipped or failed"),
});

const importResult = z.object({
  kind: z.enum([...kind.options, "archive"]),
  count: z.number(),
  warnings: z.array(z.string()),
  files: z.array(importedFile),
});

const place = { book: z.string().describe("USFM code"), chapter: z.number(), verse: z.string() };

const passage = z.object({
  collection: z.string(),
  label: z.string().nullable(),
  language: z.string().nullable(),
  reference: z.string(),
  verses: z.array(
    z.object({
      ...place,
      text: z.string(),
      heading: z.string().optional().describe("Headings and psalm titles that stand before the verse"),
      footnotes: z.array(z.string()).optional(),
      alternate: z.string().optional().describe("Chapter and verse in the text's other numbering"),
    }),
  ),
});

const help = { collection: z.string(), reference: z.string(), id: z.string(), quote: z.string() };
const notice = z.string().optional().describe("What was missing or left out, and what to ask for instead");

const originalWord = z.object({
  word: z.string().optional().describe("As it stands in the Hebrew, Aramaic or Greek"),
  lemma: z.string().optional(),
  strong: z.string().optional(),
  morph: z.string().optional(),
  rendering: z.string().optional().describe("The translation's words for it"),
});

const hit = z.object({
  collection: z.string(),
  kind,
  reference: z.string().optional(),
  document_id: z.string().optional(),
  title: z.string().optional(),
  text: z.string(),
  match: z.enum(["phrase", "all", "some"]).describe("How much of the query the text holds"),
  score: z.number(),
});

const inCollections = z.string().max(1000).optional().describe("Names, separated by commas. All, if left out");
const reference = z.string().trim().min(1, "must not be empty").max(1000).describe('Such as "Titus 1:1-3"');
const term = z.string().trim().min(1, "must not be empty").max(200);
const byReference = z.object({ reference, collection: inCollections });
const named = z.looseObject({ name: collectionName });
const done = z.object({ message: z.string() });

const MAX_BASE64 = Math.ceil(LIMITS.uploadBytes / 3) * 4;

/** The library's routes by name, free of server code so that client hooks can import them. */
export const libraryApi = {
  listCollections: endpoint({
    method: "GET",
    path: COLLECTIONS,
    access: "admin",
    summary: "The org's collections and what each holds",
    response: z.object({ collections: z.array(collection) }),
  }),
  createCollection: endpoint({
    method: "POST",
    path: COLLECTIONS,
    access: "admin",
    summary: "Make an empty collection",
    body: collectionDetails.extend({ name: collectionName }),
    response: z.object({ collection }),
  }),
  updateCollection: endpoint({
    method: "PUT",
    path: `${COLLECTIONS}/:name`,
    access: "admin",
    summary: "Change a collection's details. What is left out stays, and null clears",
    params: named,
    body: collectionDetails,
    response: z.object({ collection }),
  }),
  deleteCollection: endpoint({
    method: "DELETE",
    path: `${COLLECTIONS}/:name`,
    access: "admin",
    summary: "Delete a collection and all that it holds",
    params: named,
    response: done,
  }),
  countCollection: endpoint({
    method: "GET",
    path: `${COLLECTIONS}/:name/count`,
    access: "admin",
    summary: "How many verses, helps and documents a collection holds",
    params: named,
    response: z.object({ collection: z.string(), count: z.number() }),
  }),
  listIds: endpoint({
    method: "GET",
    path: `${COLLECTIONS}/:name/ids`,
    access: "admin",
    summary: "The ids of a collection's documents, articles and books",
    params: named,
    response: z.object({ collection: z.string(), count: z.number(), ids: z.array(z.string()) }),
  }),
  importFile: endpoint({
    method: "POST",
    path: `${COLLECTIONS}/:name/import`,
    access: "admin",
    summary: "Import a file or an archive, making the collection if needed",
    params: named,
    body: collectionDetails.extend({
      filename: line(1000),
      content_base64: z.string().max(MAX_BASE64, `must hold at most ${mebibytes(LIMITS.uploadBytes)}`),
      book: line(100).optional().describe("For a file that does not say which book it is about"),
      encoding: line(40).optional().describe('For a file that is not Unicode, such as "windows-1252"'),
    }),
    maxBodyBytes: MAX_BASE64 + 65_536,
    response: importResult,
  }),
  addDocument: endpoint({
    method: "POST",
    path: `${COLLECTIONS}/:name/documents`,
    access: "admin",
    summary: "Add or replace a free document, making the collection if needed",
    params: named,
    body: z.object({
      document_id: line(256),
      name: line(500),
      text: z.string().max(LIMITS.documentChars).regex(/\S/, "must not be empty"),
      metadata: z
        .record(z.string(), z.unknown())
        .refine((value) => JSON.stringify(value).length <= 16_384, "must be at most 16,384 characters of JSON")
        .nullish(),
    }),
    maxBodyBytes: 6 * LIMITS.documentChars + 131_072,
    response: z.object({ collection: z.string(), document_id: z.string(), replaced: z.boolean() }),
  }),
  deleteDocument: endpoint({
    method: "DELETE",
    path: `${COLLECTIONS}/:name/documents/:id`,
    access: "admin",
    summary: "Delete a document, an article or a book by its id",
    params: named,
    response: done,
  }),
  resources: endpoint({
    method: "GET",
    path: `${LOOK_UP}/resources`,
    access: "user",
    summary: "What the library holds, with each collection's licence and credit",
    response: z.object({ collections: z.array(collection) }),
  }),
  passage: endpoint({
    method: "GET",
    path: `${LOOK_UP}/passage`,
    access: "user",
    summary: "A passage in one or several translations. A 404 says what the library has instead",
    query: byReference,
    response: z.object({ passages: z.array(passage), notice }),
  }),
  notes: endpoint({
    method: "GET",
    path: `${LOOK_UP}/notes`,
    access: "user",
    summary: "Translation notes on a passage",
    query: byReference,
    response: z.object({
      notes: z.array(z.object({ ...help, note: z.string(), support_reference: z.string().optional() })),
      notice,
    }),
  }),
  questions: endpoint({
    method: "GET",
    path: `${LOOK_UP}/questions`,
    access: "user",
    summary: "Checking questions on a passage",
    query: byReference,
    response: z.object({
      questions: z.array(z.object({ ...help, question: z.string(), response: z.string() })),
      notice,
    }),
  }),
  words: endpoint({
    method: "GET",
    path: `${LOOK_UP}/words`,
    access: "user",
    summary: "Word articles for a term, an article's id or a Strong's number",
    query: z.object({ term, collection: inCollections }),
    response: z.object({
      words: z.array(
        z.object({
          collection: z.string(),
          id: z.string(),
          title: z.string(),
          terms: z.array(z.string()),
          text: z.string(),
        }),
      ),
      notice,
    }),
  }),
  wordLinks: endpoint({
    method: "GET",
    path: `${LOOK_UP}/word-links`,
    access: "user",
    summary: "The key terms of a passage, each with the id of its article",
    query: byReference,
    response: z.object({ links: z.array(z.object({ ...help, article: z.string() })), notice }),
  }),
  originalWords: endpoint({
    method: "GET",
    path: `${LOOK_UP}/original-words`,
    access: "user",
    summary: "The Hebrew, Aramaic or Greek words behind a passage",
    query: byReference,
    response: z.object({
      verses: z.array(z.object({ collection: z.string(), reference: z.string(), words: z.array(originalWord) })),
      notice,
    }),
  }),
  lemma: endpoint({
    method: "GET",
    path: `${LOOK_UP}/lemma`,
    access: "user",
    summary: "Every place where a lemma occurs, and how each is rendered",
    query: z.object({
      lemma: term.describe("A Hebrew or Greek word, or a Strong's number"),
      reference: reference.optional().describe("Only within this book or passage"),
      collection: inCollections,
    }),
    response: z.object({
      lemmas: z.array(
        z.object({
          collection: z.string(),
          lemma: z.string().optional(),
          strong: z.string().optional(),
          count: z.number(),
          renderings: z.array(z.object({ text: z.string(), count: z.number(), references: z.array(z.string()) })),
        }),
      ),
      notice,
    }),
  }),
  document: endpoint({
    method: "GET",
    path: `${LOOK_UP}/document`,
    access: "user",
    summary: "A whole document",
    query: z.object({ document_id: line(1000), collection: inCollections }),
    response: z.object({
      collection: z.string(),
      document_id: z.string(),
      name: z.string(),
      text: z.string(),
      metadata: z.record(z.string(), z.unknown()).optional(),
    }),
  }),
  search: endpoint({
    method: "GET",
    path: `${LOOK_UP}/search`,
    access: "user",
    summary: "Ranked full-text search, ignoring case and accents",
    query: z.object({
      q: z.string().trim().min(1, "must not be empty").max(500),
      collection: inCollections,
      kind: kind.exclude(["word_links"]).optional(),
      limit: z.coerce.number().int().min(1).max(LIMITS.hits).default(20),
    }),
    response: z.object({ hits: z.array(hit) }),
  }),
};

/** Every route of the library, for a front door and the OpenAPI document. */
export const libraryEndpoints: Endpoint[] = Object.values(libraryApi);

/** The JSON answer of a route of `libraryApi`. */
export type LibraryAnswer<TName extends keyof typeof libraryApi> = z.output<(typeof libraryApi)[TName]["response"]>;

/** A named set of resources, such as one translation or one language's notes. */
export type Collection = z.output<typeof collection>;
export type CollectionDetails = z.output<typeof collectionDetails>;
/** What became of one file of an import. */
export type ImportedFile = z.output<typeof importedFile>;
export type OriginalWord = z.output<typeof originalWord>;
