import { z } from "zod";
import { type Collection, libraryApi } from "../api.ts";
import type { LookUpName } from "../look-up/look-ups.ts";

interface LibraryTool {
  lookUp: LookUpName;
  /** It is listed only when the library holds this. */
  needs?: keyof Collection["holds"];
  description: string;
  input: z.ZodObject;
}

const collection = z
  .union([z.string(), z.array(z.string())])
  .optional()
  .describe("One collection's name or several. All, if left out");

const tool = (
  lookUp: Exclude<LookUpName, "resources">,
  needs: LibraryTool["needs"],
  description: string,
): LibraryTool => ({
  lookUp,
  needs,
  description,
  // Strict, so that a misnamed argument is an error and not a look-up of something else.
  input: z.strictObject({ ...libraryApi[lookUp].query.shape, collection }),
});

/** The prompt shows only a description's first sentence, so that one also gives the shape of the answer. */
export const TOOLS = {
  library_resources: {
    lookUp: "resources",
    description: "Lists the collections as {collections: [{name, language, label, licence, credit, holds}]}.",
    input: z.object({}),
  },
  library_passage: tool(
    "passage",
    "scripture",
    "Gives Scripture in every translation or the named ones, as {passages: [{collection, reference, verses: [{chapter, verse, text, footnotes?}]}]}. " +
      'The reference may be in any language and hold several passages, as in "Tito 1:1-3; Jonah 2".',
  ),
  library_notes: tool(
    "notes",
    "notes",
    "Gives translation notes on a passage, as {notes: [{collection, reference, quote, note}]}. " +
      'Ask for "Titus front:intro" or "Titus 1:intro" to get the introduction to a book or chapter.',
  ),
  library_questions: tool(
    "questions",
    "questions",
    "Gives checking questions on a passage, as {questions: [{collection, reference, question, response}]}.",
  ),
  library_word: tool(
    "words",
    "words",
    "Gives the articles on a key term, as {words: [{collection, id, title, text}]}. " +
      "The term may also be an article's id, such as kt/grace, or a Strong's number.",
  ),
  library_word_links: tool(
    "wordLinks",
    "word_links",
    "Lists the key terms of a passage, as {links: [{reference, quote, article}]}. Pass `article` to library_word as the term.",
  ),
  library_original_words: tool(
    "originalWords",
    "alignment",
    "Gives the Hebrew or Greek behind a passage, as {verses: [{collection, reference, words: [{word, lemma, strong, morph, rendering}]}]}. " +
      "An original-language text has no renderings, and some translations have only Strong's numbers.",
  ),
  library_lemma: tool(
    "lemma",
    "alignment",
    "Checks a key term for consistency: every place where it occurs and how it is rendered, as {lemmas: [{collection, lemma, strong, count, renderings: [{text, count, references}]}]}. " +
      "Find a word's lemma with library_original_words.",
  ),
  library_document: tool(
    "document",
    "documents",
    "Gives a whole document that a search found, as {name, text, metadata?}.",
  ),
  library_search: tool(
    "search",
    undefined,
    "Finds words in Scripture, helps and documents, best first, as {hits: [{collection, kind, reference?, document_id?, text, match}]}. " +
      "It matches words, not meanings, so use a few in the language of the text. There are no operators.",
  ),
} satisfies Record<string, LibraryTool>;

export type ToolName = keyof typeof TOOLS;
