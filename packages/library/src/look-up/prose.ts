import { ServantError } from "bt-servant/kit";
import type { LibraryAnswer } from "../api.ts";
import type { Found } from "../store/services.ts";
import type { Shelves } from "../store/shelves.ts";
import { excerpt, nameKey } from "../text/fold.ts";
import { strongNumbers } from "../text/strongs.ts";
import { tag, wordsOf } from "../text/tokens.ts";
import { notice, openScope, withoutSample } from "./scope.ts";

const MAX_ARTICLES = 10;

export async function lookUpWords(
  shelves: Shelves,
  { term, collection }: { term: string; collection?: string | undefined },
): Promise<LibraryAnswer<"words">> {
  const scope = await openScope(shelves, collection);
  const collections = scope.chosen.filter(({ contents }) => contents.words).map(({ name }) => name);
  const within = { org: shelves.org, collections, kinds: ["words" as const] };
  // A link to an article, as notes and word links write it, names it too.
  const name = strongNumbers(term)[0] ?? term.replace(/^.*\/(?=[^/]+\/[^/]+$)/, "").replace(/\.md$/, "");
  const matches = await shelves.index.search([[{ tokens: [tag("term", name)] }]], within, MAX_ARTICLES);
  // Every language's articles have English ids, which should not outrank a heading that has the term.
  const headed = matches.filter(({ entry }) => entry.terms.some((one) => nameKey(one) === nameKey(name)));
  const words = withoutSample(scope, headed.some((one) => one.collection !== "sample") ? headed : matches).map(
    ({ collection, key, entry }) => ({ collection, id: key, ...entry }),
  );
  if (words.length > 0) return { words };

  const query = wordsOf(name).map((tokens) => [{ tokens, prefix: true }]);
  const near = query.length > 0 ? await shelves.index.search(query, within, 5) : [];
  const mentions = near.map(({ key, entry }) => `${key} (${entry.title})`).join("; ");
  const instead = collections.length === 0 ? ["No word articles have been imported."] : [];
  if (mentions) instead.push(`These mention it: ${mentions}.`);
  return { words, ...notice([`No article is about "${excerpt(term)}".`, ...instead]) };
}

export async function lookUpDocument(
  shelves: Shelves,
  input: { document_id: string; collection?: string | undefined },
): Promise<LibraryAnswer<"document">> {
  const { document_id } = input;
  const collections = (await openScope(shelves, input.collection)).chosen.map(({ name }) => name);
  const chunks = (await shelves.run((store) =>
    store.readResource(shelves.org, { kind: "documents", key: document_id, collections }),
  )) as Found<"documents">[];
  const [collection, ...others] = new Set(chunks.map((chunk) => chunk.collection));
  const parts = chunks.flatMap(({ entries }) => entries);
  if (!collection || !parts[0]) throw new ServantError("NOT_FOUND", `There is no document "${excerpt(document_id)}".`);
  if (others.length > 0) {
    throw new ServantError(
      "VALIDATION_ERROR",
      `collection: name one, as that id is in ${[collection, ...others].join(" and ")}`,
    );
  }
  const { title: name, metadata } = parts[0];
  return { collection, document_id, name, text: parts.map(({ text }) => text).join(""), metadata };
}
