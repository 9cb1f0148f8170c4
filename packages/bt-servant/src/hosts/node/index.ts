export { postgresAdapter, sqliteAdapter, startDispatcher } from "@bt-servant/workflows/node";
export { fileBlobs } from "./file-blobs.ts";
export { threadSandbox } from "./thread-sandbox.ts";
