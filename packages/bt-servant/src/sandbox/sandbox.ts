/** One script to run. */
export interface SandboxJob {
  /** The body of an async function. */
  code: string;
  /** Names of the global async functions that the script may call. */
  functions: string[];
  /** Answers one of those calls with JSON. A rejection becomes an `Error` that the script can catch. */
  call(name: string, input: unknown, signal: AbortSignal): Promise<unknown>;
  timeoutMs: number;
  maxCalls: number;
  signal: AbortSignal;
}

/** A line that the script logged. */
export interface SandboxLog {
  level: "log" | "info" | "warn" | "error";
  message: string;
  timestamp: number;
}

/** How a script ended. */
export type SandboxOutcome = { logs: SandboxLog[]; callsMade: number } & (
  | { ok: true; result?: unknown }
  | { ok: false; reason: "error" | "timeout" | "memory" | "call-limit"; error: string }
);

/** Runs the model's code in isolation. It rejects only when `signal` aborts. */
export interface Sandbox {
  run(job: SandboxJob): Promise<SandboxOutcome>;
}
