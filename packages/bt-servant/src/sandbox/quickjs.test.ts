import { afterEach, expect, test, vi } from "vitest";
import { createEngine, importQuickJs } from "./engine.ts";
import { Heap, PAGE_BYTES } from "./heap.ts";
import { quickJsSandbox } from "./quickjs.ts";
import { heldCall, job, wasmBytes } from "./testing/jobs.ts";

const wasmModule = new WebAssembly.Module(wasmBytes);
const LARGE = "const kept = new Uint8Array(8 << 20).fill(1); await echo(); return kept.at(-1)";

afterEach(() => vi.restoreAllMocks());

test("scripts that outgrow the waiting room take turns in one memory", async () => {
  const loads = vi.spyOn(Heap.prototype, "load");
  const sandbox = quickJsSandbox({ wasmModule });
  let waiting = 0;
  let most = 0;
  const call = async () => {
    most = Math.max(most, ++waiting);
    await new Promise(setImmediate);
    waiting--;
  };
  const codes = Array.from({ length: 20 }, (_, n) => (n % 5 === 4 ? "for (;;) echo()" : LARGE));
  const outcomes = await Promise.all(codes.map((code) => sandbox.run(job(code, { call }))));
  expect(outcomes.map(({ result, reason }) => result ?? reason)).toEqual(
    codes.map((code) => (code === LARGE ? 1 : "call-limit")),
  );
  expect(most).toBe(2);
  expect(new Set(loads.mock.contexts).size).toBe(1);
});

test("a script that waits its turn can be aborted", async () => {
  const sandbox = quickJsSandbox({ wasmModule, waitingMemoryMb: 1 });
  const held = heldCall();
  const first = sandbox.run(job(LARGE, held));
  await held.made;
  const cancel = new AbortController();
  const second = sandbox.run(job("return 2", { signal: cancel.signal }));
  cancel.abort(new Error("cancelled"));
  await expect(second).rejects.toThrow("cancelled");
  expect(await sandbox.run(job("return 3", { timeoutMs: 50 }))).toMatchObject({
    reason: "timeout",
    error: expect.stringContaining("busy"),
  });
  held.release();
  expect((await first).result).toBe(1);
});

test("a script whose object was reset gives up its room at its deadline", async () => {
  const sandbox = quickJsSandbox({ wasmModule, waitingMemoryMb: 1 });
  const held = heldCall();
  const abandoned = sandbox.run(job(LARGE, { ...held, timeoutMs: 600_000 }));
  await held.made;
  vi.spyOn(Date, "now").mockReturnValue(Date.now() + 600_001);
  expect((await sandbox.run(job("return 2"))).result).toBe(2);
  held.release();
  expect(await abandoned).toMatchObject({ reason: "timeout" });
});

test("the clock stops a script that stays under the count", async () => {
  const sandbox = quickJsSandbox({ wasmModule, maxOperations: Number.POSITIVE_INFINITY });
  await sandbox.run(job(""));
  expect((await sandbox.run(job("for (;;);", { timeoutMs: 50 }))).error).toMatch(/timed out after 50 ms/);
});

test("a module that fails to load fails that script only", async () => {
  const load = vi.fn().mockRejectedValueOnce(new Error("no such file")).mockResolvedValue(wasmModule);
  const sandbox = quickJsSandbox({ wasmModule: load });
  expect(load).not.toHaveBeenCalled();
  expect((await sandbox.run(job("return 1"))).error).toMatch(/no such file/);
  expect((await sandbox.run(job("return 1"))).result).toBe(1);
});

test("a memory too small for QuickJS is refused at once", () => {
  expect(() => quickJsSandbox({ wasmModule, memoryMb: 8 })).toThrow(/memoryMb/);
});

test("loading an image leaves no byte of the script before", () => {
  const heap = new Heap(16);
  const bytes = Buffer.from(heap.memory.buffer);
  heap.markChanged();
  bytes.write("mine", 100);
  const image = heap.save();
  heap.markChanged();
  for (const at of [200, 5_000_001, bytes.length - 6]) bytes.write("secret", at);
  heap.load(image);
  expect([bytes.indexOf("mine"), bytes.indexOf("secret")]).toEqual([100, -1]);
});

test.each([
  ["a short one", "return 'secret'"],
  ["one that writes far apart", "const far = new Uint8Array(20 << 20); far[far.length - 1] = 7"],
  ["one that frees what it wrote", "for (let n = 1; n < 9; n++) new Uint8Array(n << 21).fill(n)"],
  ["one that runs out of memory", "const all = []; for (;;) all.push('secret'.repeat(9000).split(''))"],
  ["one that overflows the stack", "JSON.parse('['.repeat(100000))"],
])("the whole memory is as new after %s, though only part of it is searched", async (_, code) => {
  const heap = new Heap(32);
  const engine = await createEngine(await importQuickJs(), wasmModule, heap);
  const bytes = Buffer.from(heap.memory.buffer);
  const fresh = Buffer.from(bytes);
  const limits = { callsLeft: 0, operationsLeft: Infinity, deadline: Infinity };
  engine.run({ start: { code, functions: [] }, replies: [], ...limits }, () => {});
  expect(bytes.equals(fresh)).toBe(false);
  heap.load(engine.fresh);
  expect(bytes.equals(fresh)).toBe(true);

  const compare = vi.spyOn(Buffer, "compare");
  heap.markChanged();
  heap.usedPages();
  expect(compare.mock.calls.length * PAGE_BYTES).toBeLessThan(bytes.length / 4);
});
