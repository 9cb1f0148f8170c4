import type { LibraryAnswer, OriginalWord } from "../api.ts";
import { pause } from "../pause.ts";
import { bookName, inBookOrder } from "../references/books.ts";
import { overlap } from "../references/span.ts";
import { booksOf } from "../store/contents.ts";
import type { Found } from "../store/services.ts";
import type { Shelves } from "../store/shelves.ts";
import { excerpt, nameKey } from "../text/fold.ts";
import { strongNumbers } from "../text/strongs.ts";
import { tag } from "../text/tokens.ts";
import { notice, openScope, readReferences, withoutSample } from "./scope.ts";

type Usage = LibraryAnswer<"lemma">["lemmas"][number];

const CHUNKS_AT_ONCE = 25;

/** Every word in the chunks that carry one of `tags`, in Bible order and a few chunks at a time. */
async function* taggedWords(shelves: Shelves, collections: string[], tags: string[], books?: string[]) {
  const chunks = (await shelves.index.alignedChunks([tags.map((one) => ({ tokens: [one] }))], shelves.org, collections))
    .filter(({ key }) => books?.includes(key) ?? true)
    .sort((a, b) => inBookOrder(a.key, b.key) || a.part - b.part);
  for (let start = 0; start < chunks.length; start += CHUNKS_AT_ONCE) {
    if (start > 0) await pause();
    const batch = chunks.slice(start, start + CHUNKS_AT_ONCE);
    const found = (await shelves.run((store) => store.readChunks(batch))) as Found<"alignment">[];
    yield found.flatMap(({ collection, key: book, entries }) =>
      entries.flatMap((verse) => verse.words.map((word) => ({ collection, book, verse, word }))),
    );
  }
}

/** Works out each value once, as the same few thousand lemmas come round again and again. */
function remembering<TValue>(compute: (text: string) => TValue): (text?: string) => TValue {
  const known = new Map<string, TValue>();
  return (text = "") => known.get(text) ?? (known.set(text, compute(text)).get(text) as TValue);
}

/**
 * Decides which lemmas and Strong's numbers a query means. Unpointed Hebrew can mean several, so the closest
 * reading that occurs wins: the lemma as typed, then without its marks, then an inflected form.
 */
async function meaningOf(shelves: Shelves, collections: string[], query: string) {
  const numbers = strongNumbers(query);
  if (numbers.length > 0) return { strongs: new Set(numbers), lemmas: new Set<string>() };
  const [typed, key, keyOf] = [query.normalize("NFC"), nameKey(query), remembering(nameKey)];
  const closeness = ({ lemma, word }: OriginalWord) =>
    keyOf(lemma) === key ? (lemma?.normalize("NFC") === typed ? 0 : 1) : keyOf(word) === key ? 2 : undefined;
  const readings = [0, 1, 2].map(() => ({ strongs: new Set<string>(), lemmas: new Set<string>() }));
  for await (const words of key ? taggedWords(shelves, collections, [tag("lemma", query), tag("form", query)]) : []) {
    for (const { word } of words) {
      const reading = readings[closeness(word) ?? -1];
      if (word.lemma) reading?.lemmas.add(word.lemma.normalize("NFC"));
      if (reading) for (const number of strongNumbers(word.strong ?? "")) reading.strongs.add(number);
    }
    if (readings[0]?.lemmas.size) break;
  }
  return readings.find(({ lemmas, strongs }) => lemmas.size + strongs.size > 0);
}

export async function lookUpLemma(
  shelves: Shelves,
  input: { lemma: string; reference?: string | undefined; collection?: string | undefined },
): Promise<LibraryAnswer<"lemma">> {
  const scope = await openScope(shelves, input.collection);
  const within = input.reference ? await readReferences(scope, input.reference) : undefined;
  const aligned = (collections: typeof scope.all) =>
    collections.filter((one) => booksOf(one, "alignment").length > 0).map(({ name }) => name);
  // Any collection can say which number a lemma has, for a translation that is tagged with numbers alone.
  const { strongs, lemmas } = (await meaningOf(shelves, aligned(scope.all), input.lemma)) ?? {};
  const usages = new Map<string, Omit<Usage, "renderings"> & { places: Map<string, string[]> }>();
  if (strongs && lemmas) {
    const tags = [...[...strongs].map((one) => tag("strong", one)), ...[...lemmas].map((one) => tag("lemma", one))];
    const [numbersOf, composed] = [remembering(strongNumbers), remembering((text) => text.normalize("NFC"))];
    for await (const words of taggedWords(
      shelves,
      aligned(scope.chosen),
      tags,
      within?.map(({ book }) => book),
    )) {
      for (const { collection, book, verse, word } of words) {
        const lemma = composed(word.lemma) || undefined;
        const strong = numbersOf(word.strong).find((number) => strongs.has(number));
        if (!strong && !(lemma && lemmas.has(lemma))) continue;
        if (within?.some((part) => part.book === book && overlap(part.spans, verse.spans)) === false) continue;
        const id = `${collection} ${lemma ?? strong}`;
        const usage = usages.get(id) ?? {
          collection,
          lemma,
          strong: strong ?? numbersOf(word.strong)[0],
          count: 0,
          places: new Map(),
        };
        usages.set(id, usage);
        usage.count++;
        const text = word.rendering ?? word.word ?? "";
        if (!usage.places.has(text)) usage.places.set(text, []);
        usage.places.get(text)?.push(`${bookName(book)} ${verse.place}`);
      }
    }
  }

  const found = [...usages.values()]
    .sort((a, b) => a.collection.localeCompare(b.collection) || b.count - a.count)
    .map(({ places, ...usage }) => ({
      ...usage,
      renderings: [...places]
        .map(([text, references]) => ({ text, count: references.length, references }))
        .sort((a, b) => b.count - a.count),
    }));
  const nothing = `No aligned text has "${excerpt(input.lemma)}"${within ? " there" : ""}. Give a Hebrew or Greek word, or a Strong's number such as G4102.`;
  return { lemmas: withoutSample(scope, found), ...notice(found.length > 0 ? [] : [nothing]) };
}
