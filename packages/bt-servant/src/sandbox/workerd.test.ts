import { afterAll, beforeAll, expect, test } from "vitest";
import { serveInWorkerd, type Workerd } from "../../../workflows/src/testing/workerd.ts";
import { wasmBytes } from "./testing/jobs.ts";

let workerd: Workerd;

beforeAll(async () => {
  ({ workerd } = await serveInWorkerd(new URL("./testing/worker.ts", import.meta.url), {
    modules: [{ type: "CompiledWasm", path: "/quickjs.wasm", contents: wasmBytes }],
    durableObjects: { RUNNER: "Runner" },
  }));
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
