import { type ClientOptions, createHookBuilder } from "bt-servant/kit/client";
import type { libraryApi } from "../api.ts";

const COLLECTIONS = "/admin/orgs/:org/library/collections";
const LOOK_UP = "/orgs/:org/library";

export type LibraryApi = Pick<typeof libraryApi, keyof typeof libraryApi>;

export function libraryHooks(options: ClientOptions) {
  const { query, mutation, refresh } = createHookBuilder<LibraryApi>(options);
  return {
    /** Reads again whatever is on screen. Every write through these hooks does so by itself. */
    refresh,
    useCollections: query("resources", `${LOOK_UP}/resources`),
    usePassage: query("passage", `${LOOK_UP}/passage`),
    useNotes: query("notes", `${LOOK_UP}/notes`),
    useQuestions: query("questions", `${LOOK_UP}/questions`),
    useWords: query("words", `${LOOK_UP}/words`),
    useWordLinks: query("wordLinks", `${LOOK_UP}/word-links`),
    useOriginalWords: query("originalWords", `${LOOK_UP}/original-words`),
    useLemma: query("lemma", `${LOOK_UP}/lemma`),
    useDocument: query("document", `${LOOK_UP}/document`),
    useSearch: query("search", `${LOOK_UP}/search`),

    useCreateCollection: mutation("createCollection", "POST", COLLECTIONS),
    useSaveCollection: mutation("updateCollection", "PUT", `${COLLECTIONS}/:name`),
    useDeleteCollection: mutation("deleteCollection", "DELETE", `${COLLECTIONS}/:name`),
    useImportFile: mutation("importFile", "POST", `${COLLECTIONS}/:name/import`),
    useSaveDocument: mutation("addDocument", "POST", `${COLLECTIONS}/:name/documents`),
    useDeleteDocument: mutation("deleteDocument", "DELETE", `${COLLECTIONS}/:name/documents/:id`),
  };
}

export type LibraryHooks = ReturnType<typeof libraryHooks>;
