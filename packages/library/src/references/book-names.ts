import type { bcv_parser } from "bible-passage-reference-parser/esm/bcv_parser.js";
import { bookOfOsis } from "./books.ts";

let parser: bcv_parser | undefined;

/** Loading and first use take up to half a second, which most look-ups never need. */
async function load(): Promise<bcv_parser> {
  const [{ bcv_parser }, languages] = await Promise.all([
    import("bible-passage-reference-parser/esm/bcv_parser.js"),
    import("bible-passage-reference-parser/esm/lang/full.js"),
  ]);
  parser ??= new bcv_parser(languages).set_options({
    testaments: "ona",
    passage_existence_strategy: "none",
    consecutive_combination_strategy: "separate",
    sequence_combination_strategy: "separate",
  });
  return parser;
}

/**
 * The book that `name` is a name or abbreviation of, in any of 50 languages. Only the name goes to the parser,
 * as it would judge the numbers by one versification and one style of punctuation.
 */
export async function bookOfForeignName(name: string): Promise<string | undefined> {
  const text = `${name} 1:1`;
  const [found] = (parser ?? (await load())).parse(text).osis_and_indices();
  if (found?.indices[0] !== 0 || found.indices[1] !== text.length) return undefined;
  return bookOfOsis(/^(\w+)\.1(?:\.1)?$/.exec(found.osis)?.[1] ?? "");
}
