import { ServantError } from "bt-servant/kit";
import type { BookKind, Entries } from "../formats/resource.ts";
import { findReferences } from "../references/find-references.ts";
import { formatReference, overlap, type Reference } from "../references/span.ts";
import type { CollectionRecord } from "../store/contents.ts";
import type { Found } from "../store/services.ts";
import type { Shelves } from "../store/shelves.ts";
import { excerpt, nameKey } from "../text/fold.ts";

export const SAMPLE = "sample";

/** The collections that a look-up may answer from. */
export interface Scope {
  all: CollectionRecord[];
  chosen: CollectionRecord[];
  /** Whether the caller named them. */
  named: boolean;
}

/** People say "ULT" for `en_ult`, or give a label or a language. */
function collectionsCalled(all: CollectionRecord[], name: string): CollectionRecord[] {
  const key = nameKey(name);
  const tests: ((collection: CollectionRecord) => boolean)[] = [
    (collection) => collection.name.toLowerCase() === name.toLowerCase(),
    (collection) =>
      [collection.name, collection.label ?? "", collection.name.replace(/^.*_/, "")].map(nameKey).includes(key),
    ({ language }) => `${language?.toLowerCase()}-`.startsWith(`${name.toLowerCase()}-`),
  ];
  const found = key && tests.map((test) => all.filter(test)).find((collections) => collections.length > 0);
  if (found) return found;
  const held = all.length > 0 ? `The library has ${all.map((one) => one.name).join(", ")}.` : "The library is empty.";
  throw new ServantError("NOT_FOUND", `There is no collection named "${excerpt(name)}". ${held}`);
}

export async function openScope({ org, run }: Shelves, names = ""): Promise<Scope> {
  const all = await run((store) => store.listCollections(org));
  const wanted = names.split(",").flatMap((name) => name.trim() || []);
  if (wanted.length === 0) return { all, chosen: all, named: false };
  return { all, chosen: [...new Set(wanted.flatMap((name) => collectionsCalled(all, name)))], named: true };
}

/** The collection named `sample` is a placeholder, which answers only where no other does. */
export function withoutSample<TItem extends { collection: string }>(scope: Scope, items: TItem[]): TItem[] {
  const real = items.filter(({ collection }) => scope.named || collection !== SAMPLE);
  return real.length > 0 ? real : items;
}

export async function readReferences({ all, chosen }: Scope, text: string): Promise<Reference[]> {
  const own = new Map<string, string>();
  for (const { contents } of [...all, ...chosen]) {
    for (const [book, names] of Object.entries(contents.names ?? {}))
      for (const name of names) if (name) own.set(name, book);
  }
  const references = await findReferences(text, (key) => own.get(key));
  if (references.length === 0) {
    throw new ServantError(
      "VALIDATION_ERROR",
      `reference: "${excerpt(text)}" is not a Bible reference such as "Titus 1:1-3"`,
    );
  }
  for (const { book, spans } of references) {
    const backwards = spans.filter(([from, to]) => from > to);
    if (backwards.length > 0) {
      throw new ServantError(
        "VALIDATION_ERROR",
        `reference: ${formatReference({ book, spans: backwards })} ends before it starts`,
      );
    }
  }
  return references;
}

export const holding = (collections: CollectionRecord[], kind: BookKind, book: string): CollectionRecord[] =>
  collections.filter(({ contents }) => contents[kind]?.[book]);

/** What each collection has at a reference, leaving out those with nothing. */
export async function entriesAt<TKind extends BookKind>(
  { org, run }: Shelves,
  scope: Scope,
  kind: TKind,
  { book, spans }: Reference,
): Promise<{ collection: string; entries: Entries[TKind][] }[]> {
  const collections = holding(scope.chosen, kind, book).map(({ name }) => name);
  if (collections.length === 0) return [];
  const chunks = (await run((store) =>
    store.readResource(org, { kind, key: book, collections, spans }),
  )) as Found<TKind>[];
  const found = collections.map((collection) => ({
    collection,
    entries: chunks
      .filter((chunk) => chunk.collection === collection)
      .flatMap((chunk) => chunk.entries.filter((entry) => overlap(entry.spans, spans))),
  }));
  return withoutSample(
    scope,
    found.filter(({ entries }) => entries.length > 0),
  );
}

/** Joins what was missing or left out into the `notice` of an answer. */
export const notice = (sentences: string[]): { notice?: string } =>
  sentences.length > 0 ? { notice: [...new Set(sentences)].join(" ") } : {};
