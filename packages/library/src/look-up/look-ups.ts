import type { z } from "zod";
import type { LibraryAnswer, libraryApi } from "../api.ts";
import { describeCollection } from "../store/contents.ts";
import type { Shelves } from "../store/shelves.ts";
import { lookUpHelps } from "./helps.ts";
import { lookUpLemma } from "./lemma.ts";
import { lookUpPassage } from "./passage.ts";
import { lookUpDocument, lookUpWords } from "./prose.ts";
import { search } from "./search.ts";

type Api = typeof libraryApi;
export type LookUpName = { [TName in keyof Api]: Api[TName]["access"] extends "user" ? TName : never }[keyof Api];
type Query<TName extends LookUpName> = Api[TName] extends { query: infer TQuery } ? z.output<TQuery> : unknown;

/** Every look-up. A route and a sandbox tool are two doors to the same one. */
export const lookUps: {
  [TName in LookUpName]: (shelves: Shelves, query: Query<TName>) => Promise<LibraryAnswer<TName>>;
} = {
  resources: async ({ org, run }) => ({
    collections: (await run((store) => store.listCollections(org))).map(describeCollection),
  }),
  passage: lookUpPassage,
  notes: (shelves, query) =>
    lookUpHelps(shelves, "notes", query).then(({ items, ...rest }) => ({ notes: items, ...rest })),
  questions: (shelves, query) =>
    lookUpHelps(shelves, "questions", query).then(({ items, ...rest }) => ({ questions: items, ...rest })),
  wordLinks: (shelves, query) =>
    lookUpHelps(shelves, "word_links", query).then(({ items, ...rest }) => ({ links: items, ...rest })),
  originalWords: (shelves, query) =>
    lookUpHelps(shelves, "alignment", query).then(({ items, ...rest }) => ({ verses: items, ...rest })),
  words: lookUpWords,
  lemma: lookUpLemma,
  document: lookUpDocument,
  search,
};
