import type { InstanceFailure, StepRecord, WorkflowDefinition, WorkflowEvent } from "../define.ts";
import { toMs } from "../duration.ts";
import { conform, toFailure } from "../errors.ts";
import type { InboxEvent, Instance } from "../schema.ts";
import { asStored, MAX_BYTES } from "../stored.ts";
import { callEach, type Entry, Journal, Refused } from "./journal.ts";
import type { Runner } from "./runner.ts";
import { createSteps, type StepHost } from "./steps.ts";
import { Interrupted, type Transition } from "./store.ts";

type Ending =
  | { kind: "complete"; output: unknown }
  | { kind: "failed"; failure: InstanceFailure }
  | { kind: "suspended"; wakeAt: number | undefined; awaiting: string[] }
  /** Nothing more is written; whoever takes the instance next replays it. */
  | { kind: "dropped"; error?: unknown };

interface Waiter {
  wakeAt?: number;
  eventType?: string;
  resolve(event: InboxEvent | undefined): void;
  cancelTimer?(): void;
}

const failed = (error: unknown): Ending => ({ kind: "failed", failure: { reason: "error", ...toFailure(error) } });
const TERMINATED: Ending = {
  kind: "failed",
  failure: { reason: "terminated", name: "Terminated", message: "The instance was terminated." },
};
const GAVE_UP: Ending = {
  kind: "failed",
  failure: { reason: "gave-up", name: "GaveUp", message: "The instance was interrupted too often at the same step." },
};
const never = () => new Promise<never>(() => {});
const emptyEntry = (): Entry => ({ calls: [], callbacks: [] });

/** One pass through a workflow's function, until it returns, throws or has only waiting left to do. */
export class Run implements StepHost {
  readonly clock;
  readonly journal;
  readonly #runner: Runner;
  readonly #instance: Instance;
  readonly #controller = new AbortController();
  readonly #ending = Promise.withResolvers<Ending>();
  readonly #waiters = new Set<Waiter>();
  readonly #takenEvents = new Set<string>();
  readonly #cleanUps: (() => void)[] = [];
  #events: InboxEvent[];
  #working = 0;
  #paused = false;
  #heldBack = false;
  #over = false;

  constructor(runner: Runner, id: string, instance: Instance, steps: StepRecord[]) {
    this.clock = runner.clock;
    this.journal = new Journal(runner, id, instance.queueKey, steps);
    this.#runner = runner;
    this.#instance = instance;
    this.#events = instance.inbox.events;
    this.notice(instance);
  }

  get signal(): AbortSignal {
    return this.#controller.signal;
  }

  /** Resolves once the run's last transaction is durable, to what the runner should do next. */
  async execute(definition: WorkflowDefinition | undefined): Promise<{ next?: string; dueAt?: number | null }> {
    const { input, instanceId, createdAt, recoveries, workflow } = this.#instance;
    const event = { payload: input.params, instanceId, timestamp: new Date(createdAt) };
    if (recoveries > this.#runner.maxRecoveries) this.#end(GAVE_UP);
    if ((input.startAt ?? 0) > this.clock.now()) this.#end({ kind: "suspended", wakeAt: input.startAt, awaiting: [] });
    if (!definition) this.#end(this.#withoutDefinition(workflow, createdAt));
    else if (!this.#over) void this.#replay(definition, event);

    let ending = await this.#ending.promise;
    let useFailureHandler = true;
    for (;;) {
      if (ending.kind === "dropped") return ending.error ? Promise.reject(ending.error) : {};
      try {
        return await this.#conclude(ending, definition, useFailureHandler ? event : undefined);
      } catch (error) {
        if (error instanceof Refused && ending.kind === "failed" && useFailureHandler) {
          this.#runner.report(error.cause);
          useFailureHandler = false;
        } else {
          ending = error instanceof Refused && ending.kind !== "failed" ? failed(error.cause) : endingFor(error);
        }
        this.journal.dropDeferredWork();
      }
    }
  }

  /** Takes in a change that someone else made to the instance. */
  notice({ hold, inbox }: Pick<Instance, "hold"> & Partial<Pick<Instance, "inbox">>): void {
    if (hold === "terminating") this.#end(TERMINATED);
    this.#paused = hold === "paused";
    if (inbox) this.#events = inbox.events;
    for (const waiter of this.#waiters) this.#offer(waiter);
  }

  drop(): void {
    this.#end({ kind: "dropped" });
  }

  async work<T>(task: () => Promise<T>): Promise<T> {
    if (this.#over) return never();
    if (this.#paused) {
      this.#heldBack = true;
      this.#suspendIfIdle();
      return never();
    }
    this.#working += 1;
    const result = await task().catch((error: unknown) => this.#end(endingFor(error)));
    this.#working -= 1;
    this.#suspendIfIdle();
    return this.#over ? never() : (result as T);
  }

  async save(entry: Entry): Promise<void> {
    if (this.#over) return never();
    try {
      const { hold, events } = await this.journal.commit(entry, { to: "running" });
      this.notice({ hold, inbox: { events } });
    } catch (error) {
      if (error instanceof Refused && !error.lostDeferredWork) throw error;
      this.journal.dropDeferredWork();
      this.#end(error instanceof Refused ? failed(error.cause) : endingFor(error));
      return never();
    }
  }

  wait({ wakeAt, eventType }: Pick<Waiter, "wakeAt" | "eventType">): Promise<InboxEvent | undefined> {
    return new Promise((resolve) => {
      if (this.#over) return;
      const waiter: Waiter = { wakeAt, eventType, resolve };
      this.#waiters.add(waiter);
      if (this.#offer(waiter)) return;
      // The timer matters only while a step started alongside keeps the run going.
      if (wakeAt !== undefined) waiter.cancelTimer = this.clock.at(wakeAt, () => this.#offer(waiter));
      this.#suspendIfIdle();
    });
  }

  onEnd(callback: () => void): void {
    if (this.#over) callEach([callback], this.#runner);
    else this.#cleanUps.push(callback);
  }

  /** During a rolling deploy another process may know the workflow, so the instance is left for it for a while. */
  #withoutDefinition(workflow: string, createdAt: number): Ending {
    const [error, now] = [new Error(`No workflow named "${workflow}" is registered.`), this.clock.now()];
    this.#runner.report(error);
    return now - createdAt > toMs("1 day")
      ? failed(error)
      : { kind: "suspended", wakeAt: now + toMs("1 min"), awaiting: [] };
  }

  async #replay(definition: WorkflowDefinition, event: WorkflowEvent<unknown>): Promise<void> {
    try {
      const output = await definition.run(event, createSteps(this));
      const checked = definition.outputSchema ? conform(definition.outputSchema, output, "output") : output;
      this.#end({ kind: "complete", output: asStored(checked, "The output", MAX_BYTES.output) });
    } catch (error) {
      this.#end(failed(error));
    }
  }

  /** Releases a waiter whose event or time has come. */
  #offer(waiter: Waiter): boolean {
    const { wakeAt = Infinity, eventType } = waiter;
    const event = this.#events.find(
      ({ id, type, sentAt }) => type === eventType && sentAt <= wakeAt && !this.#takenEvents.has(id),
    );
    if (!event && wakeAt > this.clock.now()) return false;
    if (event) this.#takenEvents.add(event.id);
    this.#waiters.delete(waiter);
    waiter.cancelTimer?.();
    waiter.resolve(event);
    return true;
  }

  #suspendIfIdle(): void {
    const isIdle = () => this.#working === 0 && (this.#waiters.size > 0 || this.#heldBack);
    if (!isIdle()) return;
    // A macrotask later, every branch that could go on has started its next step.
    setImmediate(() => {
      if (!isIdle()) return;
      const waiters = [...this.#waiters];
      const times = [...waiters.flatMap(({ wakeAt }) => wakeAt ?? []), ...(this.#heldBack ? [this.clock.now()] : [])];
      const awaiting = waiters.flatMap(({ eventType }) => eventType ?? []);
      this.#end({ kind: "suspended", wakeAt: times.length > 0 ? Math.min(...times) : undefined, awaiting });
    });
  }

  #end(ending: Ending): void {
    if (this.#over) return;
    this.#over = true;
    for (const waiter of this.#waiters) waiter.cancelTimer?.();
    this.#waiters.clear();
    if (ending === TERMINATED) this.journal.dropDeferredWork();
    if (this.#working > 0) this.#controller.abort(new Error("The workflow instance was stopped."));
    callEach(this.#cleanUps, this.#runner);
    this.#ending.resolve(ending);
  }

  #conclude(
    ending: Exclude<Ending, { kind: "dropped" }>,
    definition: WorkflowDefinition | undefined,
    event: WorkflowEvent<unknown> | undefined,
  ) {
    if (ending.kind === "suspended") return this.journal.commit(emptyEntry(), { to: "waiting", ...ending });
    const retentionMs = toMs(definition?.retention ?? "7 days");
    if (ending.kind === "complete") {
      return this.journal.commit(emptyEntry(), { to: "complete", outcome: { output: ending.output }, retentionMs });
    }
    const { failure } = ending;
    const { entry, scope } = this.journal.open();
    try {
      if (event) definition?.onFailure?.(event, failure, scope);
    } catch (error) {
      throw new Refused(error, false);
    }
    const to: Transition["to"] = failure.reason === "terminated" ? "terminated" : "errored";
    return this.journal.commit(entry, { to, outcome: { error: failure }, retentionMs });
  }
}

function endingFor(error: unknown): Ending {
  if (!(error instanceof Interrupted)) return { kind: "dropped", error };
  return error.by === "termination" ? TERMINATED : { kind: "dropped" };
}
