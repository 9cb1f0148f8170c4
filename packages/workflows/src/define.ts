import type { StandardSchemaV1 } from "@standard-schema/spec";
import type { ServiceCall } from "./database/index.ts";
import type { Duration } from "./duration.ts";
import type { Failure } from "./errors.ts";

/** What an instance was started with. */
export interface WorkflowEvent<TParams> {
  payload: TParams;
  instanceId: string;
  timestamp: Date;
}

/** How a step is tried. By default it is tried once, for as long as it takes. */
export interface StepConfig {
  /** `limit` counts the tries after the first. An error with a `retryAfterMs` property waits at least that long. */
  retries?: { limit: number; delay: Duration; backoff?: "constant" | "linear" | "exponential"; maxDelay?: Duration };
  /** For each try. */
  timeout?: Duration;
}

/** What is stored of a step. Times are epoch milliseconds. */
export interface StepRecord {
  name: string;
  type: "do" | "sleep" | "waitForEvent";
  status: "waiting" | "complete" | "errored";
  startedAt: number;
  endedAt?: number;
  wakeAt?: number;
  result?: unknown;
  /** One for each try that failed. */
  failures: Failure[];
}

/** Work that commits together with a step, or with the end of an instance. */
export interface CommitScope {
  /** Adds service calls to the transaction. The callback runs again if the transaction is retried. */
  serviceCalls(calls: () => readonly ServiceCall[]): void;
  /** Runs once the transaction is durable. A crash can skip it, so use it only for what lives in memory. */
  onCommit(callback: () => void): void;
  /** The instance's steps so far. */
  readonly steps: readonly StepRecord[];
}

/** What a step's body is given. */
export interface StepScope extends CommitScope {
  /** Aborts on a timeout, on termination and at shutdown. */
  readonly signal: AbortSignal;
  /** Why each earlier try failed. */
  readonly failures: readonly Failure[];
  /**
   * Saves a write: this step commits with the next one that does, or with the end of the instance.
   * A crash before then runs it again.
   */
  defer(): void;
}

/** An event sent to an instance. */
export interface ReceivedEvent<TPayload> {
  type: string;
  payload: TPayload;
  timestamp: Date;
}

/**
 * A workflow's function runs again from the top after each wait or crash, and finished steps give their
 * stored result. So do all outside work in steps, and return JSON from them.
 */
export interface WorkflowStep {
  do<T>(name: string, body: (tx: StepScope) => T | Promise<T>): Promise<T>;
  do<T>(name: string, config: StepConfig, body: (tx: StepScope) => T | Promise<T>): Promise<T>;
  sleep(name: string, duration: Duration): Promise<void>;
  sleepUntil(name: string, time: Date | number): Promise<void>;
  /** Takes the oldest event of this type, even one sent earlier. Rejects with a `TimeoutError` at the timeout. */
  waitForEvent<TPayload = unknown>(
    name: string,
    options: { type: string; timeout?: Duration },
  ): Promise<ReceivedEvent<TPayload>>;
  /**
   * Runs when this pass through the function is over: it has returned, failed, gone to wait or been stopped.
   * For what one step leaves open in memory for the next. It comes before `onFailure`.
   */
  onPassEnd(callback: () => void): void;
}

/** Why an instance ended without an output. `gave-up` means that it kept dying with its process. */
export interface InstanceFailure extends Failure {
  reason: "error" | "gave-up" | "terminated";
}

/** A workflow's name and rules. */
export interface WorkflowOptions<TParams, TOutput> {
  name: string;
  /** Checks params when an instance is created. It must not be asynchronous. */
  schema?: StandardSchemaV1<unknown, TParams>;
  outputSchema?: StandardSchemaV1<unknown, TOutput>;
  /** How long a finished instance is kept: 7 days by default. With 0 it is deleted as it ends. */
  retention?: Duration;
  /** Settles the caller's own rows in the transaction that ends a failed or terminated instance. */
  onFailure?(event: WorkflowEvent<TParams>, failure: InstanceFailure, tx: CommitScope): void;
}

/** A workflow, ready to be given to the fragment. */
export interface WorkflowDefinition<TParams = unknown, TOutput = unknown> extends WorkflowOptions<TParams, TOutput> {
  run(event: WorkflowEvent<TParams>, step: WorkflowStep): Promise<TOutput>;
}

/**
 * Defines a durable workflow.
 *
 * @example
 * const reminder = defineWorkflow({ name: "reminder", schema: z.object({ to: z.string() }) }, async (event, step) => {
 *   await step.sleep("wait", "2 days");
 *   await step.do("send", { retries: { limit: 3, delay: "10 s" } }, () => send(event.payload.to));
 * });
 */
export function defineWorkflow<TParams = unknown, TOutput = unknown>(
  options: WorkflowOptions<TParams, TOutput>,
  run: (event: WorkflowEvent<TParams>, step: WorkflowStep) => Promise<TOutput>,
): WorkflowDefinition<TParams, TOutput> {
  return { ...options, run };
}
