import { on } from "node:events";
import { readFile } from "node:fs/promises";
import { createRequire } from "node:module";
import { extname } from "node:path";
import { Worker } from "node:worker_threads";
import type { HeapImage } from "../../sandbox/heap.ts";
import { memorySize, type SandboxLimits } from "../../sandbox/limits.ts";
import { runScript } from "../../sandbox/run-script.ts";
import type { Sandbox, SandboxLog } from "../../sandbox/sandbox.ts";
import { Places } from "./thread-sandbox-places.ts";
import type { ThreadMessage, ThreadRequest, ThreadSetup } from "./thread-sandbox-worker.ts";

/** Options of {@link threadSandbox}. */
export interface ThreadSandboxOptions extends SandboxLimits {
  /** How many scripts may compute at once. A script that waits on a call holds no thread. 4 by default. */
  threads?: number;
  /** How many scripts may be under way; the rest wait their turn. 64 by default. */
  maxScripts?: number;
}

const WORKER_FILE = new URL(`./thread-sandbox-worker${extname(new URL(import.meta.url).pathname)}`, import.meta.url);

/**
 * Runs scripts in QuickJS on worker threads, so that none can block the process. Threads start when first needed
 * and do not keep the process alive.
 *
 * @example
 * const sandbox = threadSandbox();
 * process.once("SIGTERM", () => sandbox.close());
 */
export function threadSandbox(options: ThreadSandboxOptions = {}): Sandbox & { close(): Promise<void> } {
  const memoryMb = memorySize(options);
  const threadPlaces = new Places(options.threads ?? 4);
  const scriptPlaces = new Places(options.maxScripts ?? 64);
  const threads = new Set<Worker>();
  const idle = new Set<Worker>();
  const closing = new AbortController();
  let wasm: Promise<WebAssembly.Module> | undefined;

  function spawn(workerData: ThreadSetup): Worker {
    // The host's flags, such as `--input-type`, may be ones that a thread refuses.
    const thread = new Worker(WORKER_FILE, { workerData, execArgv: [] });
    const drop = () => {
      threads.delete(thread);
      idle.delete(thread);
    };
    threads.add(thread.on("error", drop).on("exit", drop));
    // While a script runs, its deadline's timer keeps the process alive.
    thread.unref();
    return thread;
  }

  async function ask(request: ThreadRequest, log: (line: SandboxLog) => void, signal: AbortSignal) {
    wasm ??= compileQuickJs();
    const setup = { wasm: await wasm, memoryMb };
    signal.throwIfAborted();
    const [thread = spawn(setup)] = idle;
    idle.delete(thread);
    try {
      thread.postMessage(request, request.image && [...request.image.values()].map((page) => page.buffer));
      for await (const [message] of on(thread, "message", { signal, close: ["exit"] }) as AsyncIterable<
        [ThreadMessage]
      >) {
        if ("result" in message) {
          idle.add(thread);
          return message;
        }
        log(message.log);
      }
      throw new Error("its thread stopped.");
    } catch (error) {
      void thread.terminate();
      throw error;
    }
  }

  return {
    async run(job) {
      let image: HeapImage | undefined;
      let admitted = false;
      try {
        const signal = AbortSignal.any([job.signal, closing.signal]);
        return await runScript({ ...job, signal }, options, async (step, log, over) => {
          if (!admitted) await scriptPlaces.take(over);
          admitted = true;
          await threadPlaces.take(over);
          const answer = await ask({ step, image }, log, over).finally(() => threadPlaces.giveBack());
          image = answer.image;
          return answer.result;
        });
      } finally {
        if (admitted) scriptPlaces.giveBack();
      }
    },

    /** Ends every thread. Scripts under way, and any run later, reject as if their signal had aborted. */
    async close() {
      closing.abort(new Error("The sandbox is closed."));
      await Promise.all([...threads].map((thread) => thread.terminate()));
    },
  };
}

async function compileQuickJs(): Promise<WebAssembly.Module> {
  const path = createRequire(import.meta.url).resolve("@jitl/quickjs-wasmfile-release-sync/wasm");
  return WebAssembly.compile(await readFile(path));
}
