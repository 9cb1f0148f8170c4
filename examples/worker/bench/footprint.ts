import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { gzipSync } from "node:zlib";
import { convertV4MiniflareOptions, Miniflare } from "miniflare";
import { sparePort } from "../../../packages/bt-servant/src/testing/listen.ts";
import { bundleOptions, WORKER_ROOT } from "../scripts/workerd.ts";
import { startWorker } from "../test/worker.ts";
import { ANSWER, newUser, runCode, turn, withMcp } from "./chat.ts";
import { inspect } from "./inspector.ts";
import { inTurn, median, range, report, timed, verify } from "./measure.ts";

const DIST = join(WORKER_ROOT, "dist");
const MB = 2 ** 20;

export async function bundle() {
  const files = readdirSync(DIST).filter((name) => /\.(js|wasm)$/.test(name));
  report(
    "Worker size, gzipped",
  )`${gzipSync(Buffer.concat(files.map((name) => readFileSync(join(DIST, name))))).length / MB} MB`;

  const options = bundleOptions(DIST, "index.js");
  const empty = {
    ...options,
    modules: [{ type: "ESModule", path: join(DIST, "empty.js"), contents: "export default {}" }],
  };
  async function boot(given) {
    const workerd = new Miniflare(convertV4MiniflareOptions({ ...given, port: 0 }));
    const ms = await timed(() => workerd.ready);
    await workerd.dispose();
    return ms;
  }
  const extra = await inTurn(7, async () => (await boot(options)) - (await boot(empty)));
  report("Start-up, beyond an empty Worker's")`${median(extra)} ms`;
}

/** The isolate's highest heap and buffers, which leave out the sandbox's wasm memory, while `action` runs on a worker that has just started. */
async function peakMemory(name, action) {
  const port = await sparePort();
  const worker = await startWorker({ args: ["--inspect", String(port)] });
  try {
    const inspector = await inspect(port);
    let [peak, running] = [0, true];
    const done = action(worker).finally(() => (running = false));
    while (running) {
      const {
        usedSize,
        backingStorageSize = 0,
        embedderHeapUsedSize = 0,
      } = await inspector.send("Runtime.getHeapUsage");
      peak = Math.max(peak, usedSize + backingStorageSize + embedderHeapUsedSize);
      await sleep(20);
    }
    await done;
    inspector.close();
    report(name)`${peak / MB} MB`;
  } finally {
    await worker.stop();
  }
}

export async function memory() {
  await peakMemory("Peak heap, 200 conversations mid-answer", async (worker) => {
    const gate = Promise.withResolvers();
    const streams = await inTurn(200, async () => {
      const { message } = worker.claude.script({ text: ANSWER, holdAfterFirstChunk: gate.promise });
      const sse = await worker.api.stream("POST", "/api/v1/chat/stream", { ...newUser(), message });
      await sse.until("progress");
      return sse;
    });
    gate.resolve();
    for (const sse of streams) verify((await sse.until()).type === "complete", sse.events);
  });

  const hog = runCode(
    'const held = "x".repeat(8 << 20); await lookup_0_0({ reference: "Mark 1" }); return held.length',
  );
  await peakMemory("Peak heap, 20 scripts of 8 MB at once", (worker) =>
    withMcp(worker, { latencyMs: 100 }, async ({ org }) => {
      const turns = await Promise.all(range(20).map(() => turn(worker, newUser(org), hog)));
      for (const { calls } of turns) verify(calls[1].toolResults[0].includes(`${8 << 20}`), calls[1].toolResults);
    }),
  );
}

export async function orgCapacity() {
  const probe = await startWorker({
    script: join(import.meta.dirname, "serve-entry.ts"),
    args: ["org-probe.ts", "ORGS=Org"],
  });
  try {
    let seq = 0;
    for (const [turnsPerReport, name] of [
      [1, "each turn reported alone"],
      [5, "five turns a report"],
    ]) {
      const load = { conversations: 32, turns: 20, turnsPerReport };
      const run = async () =>
        verify((await probe.api.post("/", { ...load, seq: 1000 * ++seq })).status === 200, probe.output);
      const ms = median((await inTurn(4, () => timed(run))).slice(1));
      report(`One org object, ${name}`)`${(32 * 20 * 1000) / ms} turns/s`;
    }
  } finally {
    await probe.stop();
  }
}
