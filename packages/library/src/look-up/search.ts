import type { LibraryAnswer } from "../api.ts";
import { bookName } from "../references/books.ts";
import type { Match } from "../store/full-text.ts";
import type { Phrase, TextQuery } from "../store/full-text-sql.ts";
import type { Shelves } from "../store/shelves.ts";
import { excerpt, fold } from "../text/fold.ts";
import { wordsOf } from "../text/tokens.ts";
import { openScope, SAMPLE } from "./scope.ts";

type Hit = LibraryAnswer<"search">["hits"][number];

const KINDS = ["scripture", "notes", "questions", "words", "documents"] as const;
type Searchable = (typeof KINDS)[number];

const MAX_WORDS = 24;
const HIT_CHARS = 1600;

// Hebrew and Arabic write "and", "the" and some prepositions as the start of the next word.
const ATTACHED: [RegExp, string[]][] = [
  [/^\p{sc=Hebrew}/u, "ו ה ב ל כ מ ש וה וב ול וכ ומ מה".split(" ")],
  [/^\p{sc=Arabic}/u, "و ف ب ل ك ال وال فال بال كال لل ولل وب ول".split(" ")],
];

/** A word with endings, as Nepali adds them, and with the particles that its script attaches. */
function looseForms(tokens: string[]): Phrase[] {
  const [word = ""] = tokens;
  if (tokens.length > 1 || word.length < 2 || /^\d/.test(word)) return [{ tokens }];
  const particles = ATTACHED.find(([script]) => script.test(word))?.[1] ?? [];
  return ["", ...particles].map((particle) => ({ tokens: [particle + word], prefix: word.length > 2 }));
}

/** Without spaces a query's words are unknown, but most words of Chinese are two characters long. */
const pairs = (tokens: string[]): Phrase[] =>
  tokens.length > 2 ? tokens.slice(1).map((token, i) => ({ tokens: [tokens[i] ?? "", token] })) : [{ tokens }];

/** Ever looser readings of a query. Each finds all that the one before it does. */
function readings(words: string[][]): { match: Hit["match"]; base: number; query: TextQuery | false }[] {
  const some = words.flatMap(pairs).slice(0, MAX_WORDS);
  return [
    { match: "phrase", base: 3, query: [[{ tokens: words.flat() }]] },
    { match: "all", base: 2, query: words.length > 1 && words.map((tokens) => [{ tokens }]) },
    { match: "all", base: 1, query: words.map(looseForms) },
    { match: "some", base: 0, query: some.length > 1 && [some] },
  ];
}

/** Of a long text, the lines from the one that holds most of the query. */
function bestPart(text: string, tokens: string[]): string {
  if (text.length <= HIT_CHARS) return text;
  const lines = text.split("\n");
  const counts = lines.map(fold).map((line) => tokens.filter((token) => line.includes(token)).length);
  const best = counts.reduce((most, count, i) => (count > (counts[most] ?? 0) ? i : most), 0);
  return (best > 0 ? "…" : "") + excerpt(lines.slice(best).join("\n"), HIT_CHARS);
}

function show({ kind, key, entry }: Match<Searchable>, tokens: string[]) {
  if (kind === "words" || kind === "documents")
    return { document_id: key, title: entry.title, text: bestPart(entry.text, tokens) };
  const reference = `${bookName(key)} ${entry.place}`;
  if (kind === "scripture") return { reference, text: entry.text };
  return { reference, text: bestPart(kind === "notes" ? entry.note : `${entry.question}\n${entry.response}`, tokens) };
}

interface Input {
  q: string;
  collection?: string | undefined;
  kind?: Searchable | undefined;
  limit: number;
}

async function hitsIn(shelves: Shelves, collections: string[], input: Input): Promise<Hit[]> {
  if (collections.length === 0) return [];
  const words = wordsOf(input.q).slice(0, MAX_WORDS);
  const within = { org: shelves.org, collections, kinds: input.kind ? [input.kind] : [...KINDS] };
  const hits = new Map<string, Hit>();
  for (const { match, base, query } of words.length > 0 ? readings(words) : []) {
    if (hits.size >= input.limit || (match === "some" && hits.size > 0)) break;
    for (const found of query ? await shelves.index.search(query, within, input.limit) : []) {
      const { id, collection, kind, weight } = found;
      const score = Math.round((base + weight / (weight + 10)) * 10_000) / 10_000;
      if (!hits.has(id)) hits.set(id, { collection, kind, ...show(found, words.flat()), match, score });
    }
  }
  return [...hits.values()].slice(0, input.limit);
}

export async function search(shelves: Shelves, input: Input): Promise<LibraryAnswer<"search">> {
  const scope = await openScope(shelves, input.collection);
  const names = scope.chosen.map(({ name }) => name);
  const real = names.filter((name) => scope.named || name !== SAMPLE);
  const hits = await hitsIn(shelves, real, input);
  return { hits: hits.length > 0 || real.length === names.length ? hits : await hitsIn(shelves, [SAMPLE], input) };
}
