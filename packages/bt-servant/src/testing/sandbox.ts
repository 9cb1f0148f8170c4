import { readFile } from "node:fs/promises";
import { createRequire } from "node:module";
import { quickJsSandbox } from "../sandbox/quickjs.ts";

const wasm = createRequire(import.meta.url).resolve("@jitl/quickjs-wasmfile-release-sync/wasm");

export const sandbox = quickJsSandbox({ wasmModule: async () => WebAssembly.compile(await readFile(wasm)) });
