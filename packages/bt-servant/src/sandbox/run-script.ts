import { cutChars } from "../text/cut.ts";
import { explain, type Failure } from "./explain.ts";
import { DEFAULT_MAX_OPERATIONS, MAX_ERROR_CHARS, MAX_JSON_DEPTH, type SandboxLimits } from "./limits.ts";
import type { SandboxJob, SandboxLog, SandboxOutcome } from "./sandbox.ts";
import type { Call, Reply, Step, Stepper } from "./step.ts";

/** Runs a script step by step, making its calls in between. */
export async function runScript(job: SandboxJob, limits: SandboxLimits, takeStep: Stepper): Promise<SandboxOutcome> {
  job.signal.throwIfAborted();
  const logs: SandboxLog[] = [];
  let callsMade = 0;
  const failed = (failure: Failure): SandboxOutcome => ({ ok: false, ...failure, logs, callsMade });

  const over = new AbortController();
  const replies: Reply[] = [];
  let wake = () => {};
  const stop = () => {
    over.abort(job.signal.reason);
    wake();
  };
  const deadline = Date.now() + job.timeoutMs;
  const timer = setTimeout(stop, job.timeoutMs);
  job.signal.addEventListener("abort", stop);

  try {
    let start: Step["start"] = { code: job.code, functions: job.functions };
    let operationsLeft = limits.maxOperations ?? DEFAULT_MAX_OPERATIONS;
    let unanswered = 0;
    while (true) {
      unanswered -= replies.length;
      const step = { start, replies: replies.splice(0), callsLeft: job.maxCalls - callsMade, operationsLeft, deadline };
      const { calls, operations, ending } = await takeStep(step, (line) => logs.push(line), over.signal);
      over.signal.throwIfAborted();
      start = undefined;
      operationsLeft -= operations;

      if (ending?.kind === "done") {
        return { ok: true, ...(ending.json && { result: parse(ending.json, "The result") }), logs, callsMade };
      }
      if (ending) return failed(explain(ending, job));

      callsMade += calls.length;
      unanswered += calls.length;
      if (unanswered === 0)
        return failed({ reason: "error", error: "The script awaits a promise that never settles." });
      for (const call of calls) {
        void answer(job, call, over.signal).then((reply) => {
          replies.push(reply);
          wake();
        });
      }
      if (replies.length === 0 && !over.signal.aborted) {
        await new Promise<void>((resolve) => {
          wake = resolve;
        });
      }
      over.signal.throwIfAborted();
    }
  } catch (error) {
    job.signal.throwIfAborted();
    if (over.signal.aborted) return failed(explain({ kind: "halted", halt: "deadline" }, job));
    return failed({ reason: "error", error: `The script could not be run: ${messageOf(error)}` });
  } finally {
    clearTimeout(timer);
    job.signal.removeEventListener("abort", stop);
    over.abort();
  }
}

async function answer(job: SandboxJob, { id, name, input }: Call, signal: AbortSignal): Promise<Reply> {
  try {
    const value = await job.call(name, parse(input, `The argument of ${name}`), signal);
    return { id, ok: true, json: JSON.stringify(value) ?? "" };
  } catch (error) {
    return { id, ok: false, json: JSON.stringify(messageOf(error)) };
  }
}

const messageOf = (error: unknown): string =>
  cutChars(error instanceof Error ? error.message : String(error), MAX_ERROR_CHARS);

/** Refuses data so deep that storing or sending it would overflow the host's stack. */
function parse(json: string, what: string): unknown {
  const value: unknown = JSON.parse(json);
  const tooDeep = (item: unknown, depth: number): boolean =>
    typeof item === "object" &&
    item !== null &&
    (depth >= MAX_JSON_DEPTH || Object.values(item).some((child) => tooDeep(child, depth + 1)));
  if (tooDeep(value, 0)) throw new Error(`${what} is nested more than ${MAX_JSON_DEPTH} levels deep.`);
  return value;
}
