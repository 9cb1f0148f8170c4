import { createEngine, type Engine, importQuickJs } from "./engine.ts";
import { Heap, type HeapImage, PAGE_BYTES } from "./heap.ts";
import { memorySize, type SandboxLimits } from "./limits.ts";
import { runScript } from "./run-script.ts";
import type { Sandbox } from "./sandbox.ts";

/** Options of {@link quickJsSandbox}. */
export interface QuickJsSandboxOptions extends SandboxLimits {
  /** `@jitl/quickjs-wasmfile-release-sync/wasm`, already compiled: Workers cannot compile at run time. */
  wasmModule: WebAssembly.Module | (() => Promise<WebAssembly.Module>);
  /** Room for scripts that are set aside while they wait on calls. Past it, others wait their turn. 16 by default. */
  waitingMemoryMb?: number;
}

const DEFAULT_WAITING_MEMORY_MB = 16;
const POLL_MS = 20;

/** Plain data only: its object may be reset without running `finally`, and then the deadline frees its room. */
interface Script {
  deadline: number;
}

/**
 * Runs scripts in QuickJS on the calling thread. Make one for the whole isolate: all scripts take turns in one
 * interpreter, so together they never hold more than `memoryMb` plus `waitingMemoryMb`.
 *
 * @example
 * import wasmModule from "@jitl/quickjs-wasmfile-release-sync/wasm";
 * const sandbox = quickJsSandbox({ wasmModule });
 */
export function quickJsSandbox(options: QuickJsSandboxOptions): Sandbox {
  const memoryMb = memorySize(options);
  const maxParkedPages = ((options.waitingMemoryMb ?? DEFAULT_WAITING_MEMORY_MB) * 2 ** 20) / PAGE_BYTES;
  const parked = new Map<Script, HeapImage>();
  // Kept for reuse, since dropped buffers count against the isolate until they are collected.
  const sparePages: Uint8Array<ArrayBuffer>[] = [];
  let resident: Script | undefined;
  let wasm: WebAssembly.Module | undefined;
  let heap: Heap | undefined;
  let ready: { heap: Heap; engine: Engine } | undefined;
  let starting: Promise<void> | undefined;

  async function startEngine(): Promise<void> {
    // Each caller does its own loading: in workerd, another request's I/O may never finish.
    const quickJs = await importQuickJs();
    wasm ??=
      options.wasmModule instanceof WebAssembly.Module
        ? options.wasmModule
        : await (options.wasmModule as () => Promise<WebAssembly.Module>)();
    if (ready && !ready.engine.broken) return;
    heap ??= new Heap(memoryMb);
    const memory = heap;
    starting ??= createEngine(quickJs, wasm, memory)
      .then((engine) => {
        ready = { heap: memory, engine };
      })
      .finally(() => {
        starting = undefined;
      });
    await starting;
  }

  function forget(script: Script): void {
    sparePages.push(...(parked.get(script)?.values() ?? []));
    parked.delete(script);
    if (resident === script) resident = undefined;
  }

  /** Puts `script` in the heap, unless there is no room to set aside the one that is there. */
  function moveIn(script: Script, image: HeapImage, heap: Heap): boolean {
    if (resident) {
      let pages = heap.usedPages().length;
      for (const { size } of parked.values()) pages += size;
      if (pages > maxParkedPages) return false;
      parked.set(resident, heap.save(sparePages));
    }
    heap.load(image);
    forget(script);
    resident = script;
    return true;
  }

  return {
    async run(job) {
      const script: Script = { deadline: 0 };
      try {
        return await runScript(job, options, async (step, log, signal) => {
          script.deadline = step.deadline;
          while (true) {
            signal.throwIfAborted();
            if (!ready || ready.engine.broken) {
              await startEngine();
              continue;
            }
            for (const other of [resident, ...parked.keys()]) if (other && other.deadline < Date.now()) forget(other);
            if (resident !== script) {
              const image = step.start ? ready.engine.fresh : parked.get(script);
              if (!image) return { calls: [], operations: 0, ending: { kind: "halted", halt: "deadline" } };
              if (!moveIn(script, image, ready.heap)) {
                // A timer of its own, because workerd cannot be relied on to wake one request from another.
                await new Promise((resolve) => setTimeout(resolve, POLL_MS));
                continue;
              }
            }
            const result = ready.engine.run(step, log);
            if (result.ending) forget(script);
            return result;
          }
        });
      } finally {
        forget(script);
      }
    },
  };
}
