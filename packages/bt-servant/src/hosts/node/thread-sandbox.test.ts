import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { expect, onTestFinished, test } from "vitest";
import { heldCall, job } from "../../sandbox/testing/jobs.ts";
import { threadSandbox } from "./thread-sandbox.ts";

/** One call of a built-in that would take hours, and never reaches the interrupt handler. */
const STUCK = "await echo(); console.log('searching'); 'a'.repeat(4e6).indexOf('a'.repeat(2e6) + 'b')";

function open(options) {
  const sandbox = threadSandbox(options);
  onTestFinished(() => sandbox.close());
  return sandbox;
}

test("a script stuck in a built-in holds up no other, and ends when aborted", async () => {
  const sandbox = open({ threads: 2 });
  const held = heldCall();
  const cancel = new AbortController();
  const stuck = sandbox.run(job(STUCK, { ...held, signal: cancel.signal }));
  await held.made;
  held.release();
  for (const n of [1, 2]) expect((await sandbox.run(job(`return await echo(${n})`))).result).toBe(n);
  cancel.abort(new Error("cancelled"));
  await expect(stuck).rejects.toThrow("cancelled");
});

test("a stuck thread is replaced at the deadline", async () => {
  const sandbox = open({ threads: 1 });
  await sandbox.run(job(""));
  const outcome = await sandbox.run(job(STUCK, { timeoutMs: 1000 }));
  expect(outcome).toMatchObject({ reason: "timeout", logs: [{ message: "searching" }] });
  expect((await sandbox.run(job("return 1"))).result).toBe(1);
});

test("scripts past `maxScripts` wait their turn", async () => {
  const sandbox = open({ maxScripts: 1 });
  const held = heldCall();
  const first = sandbox.run(job("await echo(); return 1", held));
  await held.made;
  expect(await sandbox.run(job("return 2", { timeoutMs: 200 }))).toMatchObject({ reason: "timeout" });
  const third = sandbox.run(job("return 3"));
  held.release();
  expect([(await first).result, (await third).result]).toEqual([1, 3]);
});

test("closing ends scripts under way and refuses new ones", async () => {
  const sandbox = open();
  const held = heldCall();
  const running = expect(sandbox.run(job("await echo()", held))).rejects.toThrow("closed");
  await held.made;
  await sandbox.close();
  await running;
  await expect(sandbox.run(job(""))).rejects.toThrow("closed");
});

test("a process waits for its script, then exits without closing", async () => {
  const program = `
    import { threadSandbox } from ${JSON.stringify(new URL("./thread-sandbox.ts", import.meta.url).href)};
    const job = { code: "return 6 * 7", functions: [], timeoutMs: 30000, maxCalls: 0, signal: new AbortController().signal };
    process.stdout.write(JSON.stringify((await threadSandbox().run(job)).result));`;
  const { stdout } = await promisify(execFile)(process.execPath, ["--input-type=module", "-e", program], {
    timeout: 30_000,
  });
  expect(stdout).toBe("42");
});
