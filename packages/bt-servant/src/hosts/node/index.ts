export { postgresAdapter, sqliteAdapter, startDispatcher } from "@bt-servant/workflows/node";
export { type NodeDatabase, openDatabase } from "./database.ts";
export { type DrainableHandler, drainable } from "./drainable.ts";
export { fileBlobs } from "./file-blobs.ts";
export { type PublicFetchOptions, publicFetch } from "./public-fetch.ts";
export { type ThreadSandboxOptions, threadSandbox } from "./thread-sandbox.ts";
