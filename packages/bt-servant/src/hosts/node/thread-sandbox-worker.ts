import { parentPort, workerData } from "node:worker_threads";
import { createEngine, type Engine, importQuickJs } from "../../sandbox/engine.ts";
import { Heap, type HeapImage } from "../../sandbox/heap.ts";
import type { SandboxLog } from "../../sandbox/sandbox.ts";
import type { Step, StepResult } from "../../sandbox/step.ts";

export interface ThreadSetup {
  wasm: WebAssembly.Module;
  memoryMb: number;
}

/** The script's memory travels with each step, so any thread can take it and none is held while a script waits. */
export interface ThreadRequest {
  step: Step;
  image?: HeapImage;
}

export type ThreadMessage = { log: SandboxLog } | { result: StepResult; image?: HeapImage };

const { wasm, memoryMb }: ThreadSetup = workerData;
const quickJs = await importQuickJs();
const heap = new Heap(memoryMb);
let engine: Engine | undefined;

const post = (message: ThreadMessage, image?: HeapImage) =>
  parentPort?.postMessage(message, image && [...image.values()].map((page) => page.buffer));

parentPort?.on("message", async (request: ThreadRequest) => {
  if (!engine || engine.broken) engine = await createEngine(quickJs, wasm, heap);
  heap.load(request.image ?? engine.fresh);
  const result = engine.run(request.step, (log) => post({ log }));
  const image = result.ending ? undefined : heap.save();
  post({ result, image }, image);
});
