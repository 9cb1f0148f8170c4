import type {
  EvalDetectModule,
  EvalFlags,
  HostRefId,
  IntrinsicsFlags,
  JSContextPointerPointer,
  JSValueConstPointerPointer,
  JSValuePointer,
  OwnedHeapCharPointer,
  QuickJSSyncVariant,
} from "@jitl/quickjs-ffi-types";
import type { Heap, HeapImage } from "./heap.ts";
import { STACK_BYTES } from "./limits.ts";
import { PRELUDE, SCRIPT_FILE, wrapScript } from "./prelude.ts";
import type { SandboxLog } from "./sandbox.ts";
import type { Ending, Halt, Step, StepResult } from "./step.ts";

/** QuickJS calls its interrupt handler once in this many loop rounds and function calls. */
const OPERATIONS_PER_INTERRUPT = 10_000;
const MAX_ARGUMENTS = 2;

/** QuickJS, running whichever script the heap holds. */
export interface Engine {
  /** What to load into the heap before a script's first step. */
  readonly fresh: HeapImage;
  /** Set once a step was cut short, which leaves the wasm stack pointer astray. Images outlive the engine. */
  broken: boolean;
  run(step: Step, log: (line: SandboxLog) => void): StepResult;
}

/** Thrown through the interpreter. QuickJS's own interruption would not do: an async function can swallow it. */
class Halted extends Error {
  readonly halt: Halt;
  constructor(halt: Halt) {
    super(halt);
    this.halt = halt;
  }
}

/** Loads QuickJS's JavaScript half, which most turns never need. */
export async function importQuickJs() {
  const variant = (await import("@jitl/quickjs-wasmfile-release-sync")).default as unknown as QuickJSSyncVariant;
  const [loader, Ffi] = await Promise.all([variant.importModuleLoader(), variant.importFFI()]);
  if (typeof loader !== "function") throw new Error("The QuickJS loader was bundled in a form that cannot be called.");
  return { loader, Ffi };
}

/**
 * Starts QuickJS in `heap`, erasing what was there. It uses the C interface directly: the usual wrapper keeps
 * state outside the heap, catches what callbacks throw, and does not check its allocations.
 */
export async function createEngine(
  { loader, Ffi }: Awaited<ReturnType<typeof importQuickJs>>,
  wasm: WebAssembly.Module,
  heap: Heap,
): Promise<Engine> {
  heap.load(new Map());
  heap.markChanged();
  const module = await loader({
    wasmMemory: heap.memory,
    instantiateWasm(imports, ready) {
      ready(new WebAssembly.Instance(wasm, imports));
      return {};
    },
  });
  const ffi = new Ffi(module);
  const runtime = ffi.QTS_NewRuntime();
  const context = ffi.QTS_NewContext(runtime, 0 as IntrinsicsFlags);
  const scratch = module._malloc(4 * MAX_ARGUMENTS);

  const checkMemory = () => {
    if (heap.exhausted) throw new Halted("memory");
  };
  const free = (value: JSValuePointer) => ffi.QTS_FreeValuePointer(context, value);

  function withText<T>(text: string, use: (pointer: OwnedHeapCharPointer, bytes: number) => T): T {
    const bytes = Buffer.byteLength(text);
    const pointer = module._malloc(bytes + 1);
    if (!pointer) throw new Halted("memory");
    new TextEncoder().encodeInto(text, module.HEAPU8.subarray(pointer, pointer + bytes));
    module.HEAPU8[pointer + bytes] = 0;
    const value = use(pointer as OwnedHeapCharPointer, bytes);
    module._free(pointer);
    checkMemory();
    return value;
  }

  const newString = (text: string) => withText(text, (pointer) => ffi.QTS_NewString(context, pointer));

  const evaluate = (source: string, file: string) =>
    withText(source, (pointer, bytes) =>
      ffi.QTS_Eval(context, pointer, bytes, file, 0 as EvalDetectModule, 0 as EvalFlags),
    );

  function call(fn: JSValuePointer, ...args: (JSValuePointer | string)[]): JSValuePointer {
    const values = args.map((arg) => (typeof arg === "string" ? newString(arg) : arg));
    new Uint32Array(heap.memory.buffer, scratch, MAX_ARGUMENTS).set(values);
    const argv = scratch as JSValueConstPointerPointer;
    const returned = ffi.QTS_Call(context, fn, ffi.QTS_GetUndefined(), values.length, argv);
    checkMemory();
    if (ffi.QTS_ResolveException(context, returned)) throw new Halted("crash");
    values.forEach(free);
    return returned;
  }

  function runJobs(): void {
    while (ffi.QTS_IsJobPending(runtime)) {
      const returned = ffi.QTS_ExecutePendingJob(runtime, -1, scratch as JSContextPointerPointer);
      checkMemory();
      free(returned);
    }
  }

  let running: { step: Step; result: StepResult; log(line: SandboxLog): void } | undefined;

  function receive([kind, first = "", second = "", third = ""]: string[]): void {
    if (!running || running.result.ending) return;
    const { step, result, log } = running;
    if (kind === "call") {
      if (result.calls.length >= step.callsLeft) throw new Halted("call-limit");
      result.calls.push({ id: Number(first), name: JSON.parse(second), input: third });
    } else if (kind === "done") result.ending = { kind, json: first };
    else if (kind === "failed") result.ending = { kind, message: JSON.parse(first), stack: JSON.parse(second) };
    else log({ level: kind as SandboxLog["level"], message: JSON.parse(first).toWellFormed(), timestamp: Date.now() });
  }

  module.callbacks = {
    callFunction(_asyncify, _context, _this, count, argv) {
      const texts = Array.from({ length: count }, (_, index) => {
        const pointer = ffi.QTS_GetString(context, ffi.QTS_ArgvGetJSValueConstPointer(argv, index));
        checkMemory();
        const text = module.UTF8ToString(pointer);
        ffi.QTS_FreeCString(context, pointer);
        return text;
      });
      receive(texts);
      return 0 as JSValuePointer;
    },
    shouldInterrupt() {
      if (!running) return 0;
      checkMemory();
      running.result.operations += OPERATIONS_PER_INTERRUPT;
      if (running.result.operations > running.step.operationsLeft) throw new Halted("operations");
      if (Date.now() > running.step.deadline) throw new Halted("deadline");
      return 0;
    },
    freeHostRef() {},
    loadModuleSource: refuseModules,
    normalizeModule: refuseModules,
  };
  ffi.QTS_RuntimeSetMaxStackSize(runtime, STACK_BYTES);
  ffi.QTS_RuntimeEnableInterruptHandler(runtime);

  // Set-up is deterministic, so these addresses hold in any engine's images.
  const emit = ffi.QTS_NewFunction(context, "emit", 0, false, 1 as HostRefId);
  const prelude = call(evaluate(PRELUDE, "prelude"), emit);
  const entry = (name: string) => ffi.QTS_GetProp(context, prelude, newString(name));
  const guest = {
    start: entry("start"),
    fail: entry("fail"),
    resolve: entry("resolve"),
    reject: entry("reject"),
    idle: entry("idle"),
  };

  function advance({ start, replies }: Step): void {
    if (start) {
      const script = evaluate(wrapScript(start.code), SCRIPT_FILE);
      const syntaxError = ffi.QTS_ResolveException(context, script);
      const setup = { functions: start.functions, seed: Math.floor(Math.random() * 2 ** 31) };
      if (syntaxError) call(guest.fail, syntaxError);
      else call(guest.start, script, JSON.stringify(setup));
    }
    for (const { id, ok, json } of replies) free(call(ok ? guest.resolve : guest.reject, String(id), json));
    runJobs();
    free(call(guest.idle));
    runJobs();
  }

  heap.findTop(module);
  const engine: Engine = {
    fresh: heap.save(),
    broken: false,
    run(step, log) {
      const result: StepResult = { calls: [], operations: 0 };
      running = { step, result, log };
      heap.markChanged();
      try {
        advance(step);
      } catch (error) {
        engine.broken = true;
        result.ending ??= haltedBy(error, heap);
      } finally {
        running = undefined;
      }
      return result;
    },
  };
  return engine;
}

function refuseModules(): never {
  throw new Halted("crash");
}

function haltedBy(error: unknown, heap: Heap): Ending {
  if (heap.exhausted) return { kind: "halted", halt: "memory" };
  if (error instanceof Halted) return { kind: "halted", halt: error.halt };
  return { kind: "halted", halt: error instanceof RangeError ? "stack" : "crash" };
}
