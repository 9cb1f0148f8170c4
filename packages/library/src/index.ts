export { type Collection, type LibraryAnswer, libraryApi, libraryEndpoints } from "./api.ts";
export { createLibrary, type Library, type LibraryConfig, type LibraryOptions } from "./fragment.ts";
export { lookupResponder } from "./responder/responder.ts";
export { type LibraryReader, libraryTools } from "./tools/provider.ts";
