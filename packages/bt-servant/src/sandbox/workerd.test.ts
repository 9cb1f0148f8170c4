import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { convertV4MiniflareOptions, Miniflare } from "miniflare";
import { afterAll, beforeAll, expect, test } from "vitest";
import { wasmBytes } from "./testing/jobs.ts";

let workerd: Miniflare;

beforeAll(async () => {
  const bundle = await build({
    entryPoints: [fileURLToPath(new URL("./testing/worker.ts", import.meta.url))],
    bundle: true,
    write: false,
    format: "esm",
    conditions: ["workerd"],
    external: ["cloudflare:*", "*.wasm"],
  });
  workerd = new Miniflare(
    convertV4MiniflareOptions({
      cf: false,
      modulesRoot: "/",
      modules: [
        { type: "ESModule", path: "/worker.js", contents: bundle.outputFiles[0].text },
        { type: "CompiledWasm", path: "/quickjs.wasm", contents: wasmBytes },
      ],
      compatibilityDate: "2026-10-01",
      compatibilityFlags: ["nodejs_compat"],
      durableObjects: { RUNNER: "Runner" },
    }),
  );
});
afterAll(() => workerd?.dispose());

const ask = async (init) => (await workerd.dispatchFetch("http://localhost/", init)).json();
const run = (code, together) => ask({ method: "POST", body: JSON.stringify({ code, together }) });

test("20 objects share the sandbox where neither code generation nor compiling wasm is allowed", async () => {
  expect(await ask()).toEqual([false, false]);
  const ids = Array.from({ length: 20 }, (_, id) => id);
  const outcomes = await Promise.all(ids.map((id) => run(`const id = ${id}; return [await echo(id), id]`, 20)));
  expect(outcomes.map(({ result }) => result)).toEqual(ids.map((id) => [id, id]));
});

test("an endless loop is stopped though the clock is frozen", async () => {
  expect(await run("return Date.now()")).toMatchObject({ result: 0 });
  expect(await run("while (true) {}")).toMatchObject({ reason: "timeout" });
  expect(await run("return 1")).toMatchObject({ result: 1 });
});

test.each([
  ["const all = []; for (;;) all.push(new Uint8Array(1 << 20).fill(1))", { reason: "memory" }],
  ["JSON.parse('['.repeat(100000))", { error: expect.stringMatching(/stack overflow/i) }],
  ["await reset()", { reset: true }],
])("the next script runs after %s", async (code, outcome) => {
  expect(await run(code)).toMatchObject(outcome);
  expect(await run("return await echo(1)")).toMatchObject({ result: 1 });
});
