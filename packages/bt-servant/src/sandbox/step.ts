import type { SandboxLog } from "./sandbox.ts";

/** A call that a script has started. `input` is JSON. */
export interface Call {
  id: number;
  name: string;
  input: string;
}

/** The answer to a call: JSON of its value (empty for none), or of its error message. */
export interface Reply {
  id: number;
  ok: boolean;
  json: string;
}

/** A stretch of a script's work: from its start, or from some replies, until it can only wait. */
export interface Step {
  start?: { code: string; functions: string[] };
  replies: Reply[];
  callsLeft: number;
  operationsLeft: number;
  deadline: number;
}

/** Why a script was stopped from outside. */
export type Halt = "deadline" | "operations" | "memory" | "stack" | "call-limit" | "crash";

export type Ending =
  { kind: "done"; json: string } | { kind: "failed"; message: string; stack: string } | { kind: "halted"; halt: Halt };

export interface StepResult {
  calls: Call[];
  operations: number;
  ending?: Ending;
}

/** Takes one script's next step, wherever that script is kept. Rejects once `signal` aborts. */
export type Stepper = (step: Step, log: (line: SandboxLog) => void, signal: AbortSignal) => Promise<StepResult>;
