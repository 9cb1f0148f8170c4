import * as fc from "fast-check";
import { afterAll, describe, expect, test, vi } from "vitest";
import { threadSandbox } from "../hosts/node/thread-sandbox.ts";
import { quickJsSandbox } from "./quickjs.ts";
import { heldCall, job, meeting, wasmBytes } from "./testing/jobs.ts";

const limits = { maxOperations: 1_000_000 };
const threads = threadSandbox({ ...limits, threads: 2 });
afterAll(() => threads.close());

describe.each([
  ["on the calling thread", quickJsSandbox({ ...limits, wasmModule: () => WebAssembly.compile(wasmBytes) })],
  ["on worker threads", threads],
])("%s", (_where, sandbox) => {
  const run = (code, overrides) => sandbox.run(job(code, overrides));

  test.each([
    ["__result__ = 1; return 2", 1],
    ["const __result__ = await echo({ a: 1 })", { a: 1 }],
    ["let __result__ = 1; __result__++", 2],
    ["var __result__ = null; return 2", null],
    ["globalThis.__result__ = 3", 3],
    ['"use strict"; __result__ = 4 // done', 4],
    ["return 5; const __result__ = 6", 5],
    ["__result__ = echo({ awaited: false })", { awaited: false }],
    ["async function main() { __result__ = await echo([7]) } main()", [7]],
    ["return [new Map([['a', 1]]), new Set([2]), 3n, new Error('x')]", [{ a: 1 }, [2], "3", "Error: x"]],
    ["JSON.stringify = JSON.parse = Promise = null; return await echo({ b: 1 })", { b: 1 }],
  ])("%s gives its result", async (code, result) => {
    expect(await run(code)).toMatchObject({ ok: true, result });
  });

  test("a script with no result has no result key", async () => {
    expect(await run("1 + 1")).toEqual({ ok: true, logs: [], callsMade: 0 });
  });

  test("any JSON and any text pass through unchanged", async () => {
    const text = fc.string({ unit: fc.nat(0xffff).map((code) => String.fromCharCode(code)) });
    const values = fc.property(fc.jsonValue({ maxDepth: 4 }), text, async (json, words) => {
      const value = JSON.parse(JSON.stringify([json, words, "\0\ufeff\ud800📖"]));
      expect((await run("return await echo()", { call: async () => value })).result).toEqual(value);
    });
    await fc.assert(values, { seed: 1, numRuns: 25 });
  });

  test("ten replies of 500 KB fit at once", async () => {
    const code = "return (await Promise.all(Array.from({ length: 10 }, () => echo()))).map((text) => text.length)";
    const outcome = await run(code, { call: async () => "ते".repeat(250_000) });
    expect(outcome.result).toEqual(Array(10).fill(500_000));
  });

  test("calls started together run in parallel", async () => {
    const outcome = await run("return Promise.all([1, 2, 3].map((n) => echo(n)))", { call: meeting(3) });
    expect(outcome).toMatchObject({ result: [1, 2, 3], callsMade: 3 });
  });

  test("a batch past the cap is not sent and cannot be caught", async () => {
    const call = vi.fn(async () => "");
    const code = "await echo(); try { await Promise.all([echo(), echo(), echo()]) } catch {} return 'carried on'";
    expect(await run(code, { call, maxCalls: 3 })).toMatchObject({ reason: "call-limit", callsMade: 1 });
    expect(call).toHaveBeenCalledTimes(1);
    expect(await run(code, { call, maxCalls: 4 })).toMatchObject({ ok: true, callsMade: 4 });
  });

  test("a failed call is an Error that the script can catch", async () => {
    const call = () => {
      throw new Error("no such verse");
    };
    const caught = await run("try { await echo() } catch (e) { return [e instanceof Error, e.message] }", { call });
    expect(caught.result).toEqual([true, "no such verse"]);
    expect((await run("1;\nawait echo()", { call })).error).toBe("Error: no such verse\nAt line 2: await echo()");
  });

  test("functions may have any name, and built-ins keep theirs", async () => {
    const functions = ["get.notes-v2", "__proto__", "toString", "JSON", "console", "undefined", "__result__", '"+1'];
    const code = `console.log(JSON.stringify([undefined]));
      return Promise.all([globalThis["get.notes-v2"](), __proto__(), toString(),
        ...["JSON", "console", "undefined", "__result__"].map((name) => tools[name]()), globalThis['"+1']()])`;
    const outcome = await run(code, { functions, call: async (name) => name });
    expect(outcome).toMatchObject({ result: functions, logs: [{ level: "log", message: "[null]" }] });
  });

  test.each([
    ["const a = 1;\nconst b = ;", /^SyntaxError: .*\nAt line 2: const b = ;$/],
    ["if (true) {", /every bracket and quote/],
    ["\n\nawait fetch_verse({})", /'fetch_verse' is not defined\nAt line 3: .*\n.*functions are: echo$/],
    ["throw { code: 7 }", /"code":7/],
    ["await new Promise(() => {})", /never settles/],
    ["function again() { again() } again()", /stack overflow/i],
    ["JSON.parse('['.repeat(100000))", /stack overflow/i],
    ["const a = {}; a.a = a; return a", /circular/],
    ["return 'x'.repeat(3e6)", /The result is 3000002 characters/],
    ["await echo('x'.repeat(3e5))", /The argument of echo is 300002 characters/],
    ["return JSON.parse('['.repeat(150) + ']'.repeat(150))", /nested more than 100/],
    ["await import('node:fs')", /could not load module/],
  ])("%j is explained", async (code, error) => {
    expect(await run(code)).toMatchObject({ ok: false, reason: "error", error: expect.stringMatching(error) });
  });

  test.each([
    ["while (true) {}", "timeout"],
    ["for (;;) try { for (;;); } catch {}", "timeout"],
    ["for (;;) (async () => { for (;;); })()", "timeout"],
    ["for (;;) await 0", "timeout"],
    ["/(a+)+$/.test('a'.repeat(60) + 'b')", "timeout"],
    ["return { toJSON() { for (;;); } }", "timeout"],
    ["throw { toJSON() { for (;;); } }", "timeout"],
    ["const all = []; for (;;) all.push(new Uint8Array(1 << 20).fill(1))", "memory"],
    ["const all = []; try { for (;;) all.push({ a: [1], b: [2] }) } catch { return 'caught' }", "memory"],
    ["new ArrayBuffer(2 ** 31 - 1)", "memory"],
    ["for (;;) echo()", "call-limit"],
  ])("%s is stopped, and harms no script beside it", async (code, reason) => {
    const held = heldCall();
    const beside = run("const mine = 'kept'; await echo(); return mine", held);
    await held.made;
    expect(await run(`console.warn("before"); ${code}`)).toMatchObject({ reason, logs: [{ message: "before" }] });
    held.release();
    expect((await beside).result).toBe("kept");
  });

  test("a reply too large for the memory fails the script", async () => {
    expect(await run("await echo()", { call: async () => "x".repeat(30e6) })).toMatchObject({ reason: "memory" });
  });

  test("logs are cut, and say so", async () => {
    const many = await run("for (let i = 0; i < 1000; i++) console.info(i, { a: 1 })");
    expect(many.logs).toHaveLength(201);
    expect(many.logs[0]).toEqual({ level: "info", message: '0 {"a":1}', timestamp: expect.any(Number) });
    const [long, ...rest] = (await run("console.log('x' + '📖'.repeat(1e5)); console.log('more')")).logs;
    expect([long.message.length < 21_000, long.message.isWellFormed(), rest]).toEqual([true, true, []]);
    for (const { message } of [many.logs[200], long]) expect(message).toMatch(/log was cut]$/);
  });

  test("the deadline holds while a call hangs, and aborts the call", async () => {
    await run("");
    const held = heldCall();
    expect(await run("await echo()", { ...held, timeoutMs: 1000 })).toMatchObject({ reason: "timeout", callsMade: 1 });
    expect((await held.made).aborted).toBe(true);
  });

  test("an abort rejects with its reason", async () => {
    const held = heldCall();
    const cancel = new AbortController();
    const running = run("await echo()", { ...held, signal: cancel.signal });
    await held.made;
    cancel.abort(new Error("cancelled"));
    await expect(running).rejects.toThrow("cancelled");
    await expect(run("", { signal: cancel.signal })).rejects.toThrow("cancelled");
  });

  test("nothing of the host or of an earlier script can be seen", async () => {
    const first = await run("globalThis.left = 1; Array.prototype.left = 1; return Math.random()");
    const names = '["left", "fetch", "process", "require", "setTimeout", "emit", "echo"]';
    const code = `return [${names}.filter((name) => name in globalThis), "left" in [], Math.random()]`;
    const { result } = await run(code, { functions: [] });
    expect(result.slice(0, 2)).toEqual([[], false]);
    expect(result[2]).not.toBe(first.result);
  });

  test("25 scripts can wait at once, each keeping its own state", async () => {
    const call = meeting(25);
    const ids = Array.from({ length: 25 }, (_, id) => id);
    const code = (id) => `globalThis.id = ${id}; const a = await echo(id); return [id, a, await echo(id)]`;
    const outcomes = await Promise.all(ids.map((id) => run(code(id), { call })));
    expect(outcomes.map(({ result }) => result)).toEqual(ids.map((id) => [id, id, id]));
  });
});
