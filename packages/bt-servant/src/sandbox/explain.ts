import { cutChars } from "../text/cut.ts";
import { SCRIPT_FILE } from "./prelude.ts";
import type { SandboxJob, SandboxOutcome } from "./sandbox.ts";
import type { Ending, Halt } from "./step.ts";

export type Failure = Pick<Extract<SandboxOutcome, { ok: false }>, "reason" | "error">;

const MAX_LINE_CHARS = 160;
const MAX_NAMES_CHARS = 1500;
const PLACE = new RegExp(`${SCRIPT_FILE}:(\\d+)`);

/** Says what went wrong in words that let the model mend its code. */
export function explain(ending: Exclude<Ending, { kind: "done" }>, job: SandboxJob): Failure {
  if (ending.kind === "halted") return explainHalt(ending.halt, job);
  if (/^InternalError: (out of memory|string too long)/.test(ending.message)) return explainHalt("memory", job);
  const parts = [ending.message, place(ending.stack, job.code), hint(ending.message, job.functions)];
  return { reason: "error", error: parts.filter(Boolean).join("\n").toWellFormed() };
}

function explainHalt(halt: Halt, { timeoutMs, maxCalls }: SandboxJob): Failure {
  switch (halt) {
    case "deadline":
      return {
        reason: "timeout",
        error: `The script timed out after ${timeoutMs} ms. It did too much, a call was slow, or the sandbox was busy.`,
      };
    case "operations":
      return { reason: "timeout", error: "The script timed out: it computed too much. Look for an endless loop." };
    case "memory":
      return { reason: "memory", error: "The script ran out of memory. Keep less data at a time." };
    case "call-limit":
      return { reason: "call-limit", error: `A script may make at most ${maxCalls} calls.` };
    case "stack":
      return { reason: "error", error: "Stack overflow: calls or data are nested too deeply." };
    case "crash":
      return { reason: "error", error: "The script crashed the interpreter. Try a simpler one." };
  }
}

function place(stack: string, code: string): string | undefined {
  const number = Number(PLACE.exec(stack)?.[1]);
  if (!number) return undefined;
  const line = code.split("\n")[number - 1];
  if (line === undefined) return "At the end of the code: check that every bracket and quote is closed.";
  return `At line ${number}: ${cutChars(line.trim(), MAX_LINE_CHARS)}`;
}

function hint(message: string, functions: string[]): string | undefined {
  if (!/^ReferenceError: .* is not defined|^TypeError: not a function/.test(message)) return undefined;
  if (functions.length === 0) return "Only standard JavaScript is available: no tools, network, timers or modules.";
  const names = functions.map((name) =>
    /^[A-Za-z_$][\w$]*$/.test(name) ? name : `globalThis[${JSON.stringify(name)}]`,
  );
  const list = names.join(", ");
  const shown = list.length > MAX_NAMES_CHARS ? `${cutChars(list, MAX_NAMES_CHARS)}…` : list;
  return `Beside standard JavaScript (no network, timers or modules), the only functions are: ${shown}`;
}
