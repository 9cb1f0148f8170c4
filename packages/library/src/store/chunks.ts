import type { OriginalWord } from "../api.ts";
import { type Resource, tooLarge } from "../formats/resource.ts";
import { LIMITS } from "../limits.ts";
import { pause } from "../pause.ts";
import { chapterOf, extent } from "../references/span.ts";
import { nameKey } from "../text/fold.ts";
import { strongNumbers } from "../text/strongs.ts";
import { tag, termsOf } from "../text/tokens.ts";
import type { Change } from "./contents.ts";

/** An entry's number in the full-text index is its chunk's number times this, plus its place in the chunk. */
export const SLOTS = 1024;
// With one entry of the largest size on top, a row stays under the 2 MB that a Durable Object allows.
const CHUNK_CHARS = 60_000;
// PostgreSQL keeps positions for the first 16,383 words of an entry, and refuses more than 1 MB of them.
const MAX_TERMS_CHARS = 120_000;

export interface Chunk {
  firstChapter: number;
  lastChapter: number;
  entries: string;
  terms: string;
}

/** A resource in the form that it is stored in. */
export interface PackedResource extends Change {
  chunks: Chunk[];
}

const withoutLinks = (markdown: string) => markdown.replace(/rc:\/\/[^\s)\]]*|(?<=\])\([^()\s]*\)/g, " ");

export const tagsOf = ({ word, lemma, strong }: OriginalWord): string[] => [
  ...(word ? [tag("form", word)] : []),
  ...(lemma ? [tag("lemma", lemma)] : []),
  ...strongNumbers(strong ?? "").map((number) => tag("strong", number)),
];

function termsOfEntry(resource: Resource, index: number): string {
  const at = <TEntry>(entries: TEntry[]) => entries[index] as TEntry;
  switch (resource.kind) {
    case "scripture":
      return termsOf(at(resource.entries).text);
    case "alignment":
      return at(resource.entries).words.flatMap(tagsOf).join(" ");
    case "notes":
      return termsOf(`${at(resource.entries).quote} ${withoutLinks(at(resource.entries).note)}`);
    case "questions":
      return termsOf(`${at(resource.entries).question} ${at(resource.entries).response}`);
    case "word_links":
      return "";
    case "documents":
      return termsOf(`${index === 0 ? at(resource.entries).title : ""} ${at(resource.entries).text}`);
    case "words": {
      const { terms, text } = at(resource.entries);
      const names = [...terms, resource.key, resource.key.replace(/^.*\//, ""), ...strongNumbers(text)];
      return [...new Set(names.map((name) => tag("term", name))), termsOf(withoutLinks(text))].join(" ");
    }
  }
}

/** Cuts a resource into rows, a chapter or less each, and works out their search terms. */
export async function pack(filename: string, resource: Resource): Promise<PackedResource> {
  const { kind, key } = resource;
  const placed = resource.entries
    .map((entry, index) => {
      const [from = 0, to = 0] = "spans" in entry ? extent(entry.spans) : [];
      return { entry, index, from, first: chapterOf(from), last: chapterOf(to) };
    })
    // Some tools write a chapter's bridged verses after its last verse.
    .sort((a, b) => a.from - b.from);

  const chunks: Chunk[] = [];
  let unpaused = 0;
  for (let next = 0; next < placed.length; ) {
    const [entries, terms]: [string[], string[]] = [[], []];
    const firstChapter = placed[next]?.first ?? 0;
    let [lastChapter, size] = [firstChapter, 0];
    for (let item = placed[next]; item?.first === firstChapter; item = placed[next]) {
      const json = JSON.stringify(item.entry);
      if (json.length > LIMITS.entryChars) {
        const what = "place" in item.entry ? `the entry at ${item.entry.place}` : "the article";
        throw tooLarge(filename, `${what} is longer than ${LIMITS.entryChars.toLocaleString("en")} characters.`);
      }
      entries.push(json);
      terms.push(termsOfEntry(resource, item.index).slice(0, MAX_TERMS_CHARS).toWellFormed());
      lastChapter = Math.max(lastChapter, item.last);
      size += json.length + (terms.at(-1)?.length ?? 0);
      next++;
      if (size > CHUNK_CHARS || entries.length === SLOTS) break;
    }
    // A lemma search reads whole chunks, so one set of tags serves all their verses.
    const indexed = kind === "alignment" ? [[...new Set(terms.join(" ").split(" "))].join(" ").trim()] : terms;
    chunks.push({ firstChapter, lastChapter, entries: `[${entries.join(",")}]`, terms: JSON.stringify(indexed) });
    unpaused += size;
    if (unpaused > 200_000) unpaused = await pause().then(() => 0);
  }
  const count = kind === "documents" ? 1 : resource.entries.length;
  return { kind, key, count, names: resource.names && [...new Set(resource.names.map(nameKey))].slice(0, 8), chunks };
}
