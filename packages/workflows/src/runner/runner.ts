import { type Clock, systemClock } from "../clock.ts";
import { rowId, type Transact } from "../database/index.ts";
import type { WorkflowDefinition } from "../define.ts";
import { type Duration, toMs } from "../duration.ts";
import { WorkflowsError } from "../errors.ts";
import { type Instance, isFinished } from "../schema.ts";
import { Run } from "./run.ts";
import type { RunnerStore } from "./store.ts";

const RETRY_AFTER_FAULT_MS = 2000;

/** How the fragment runs its workflows. */
export interface RunnerConfig {
  workflows?: Record<string, WorkflowDefinition> | readonly WorkflowDefinition[];
  clock?: Clock;
  /**
   * Set it when several processes share the database: an instance whose process has been silent this long
   * is taken over. Without it this process is the only one, and recovers what it finds at once.
   */
  lease?: Duration;
  /** Restarts that an instance may go through without finishing a step. 3 by default. */
  maxRecoveries?: number;
  /** Hears of faults that no instance records, such as a database that is down. */
  onError?(error: unknown): void;
}

/** What the runner wants of whatever wakes it. */
export interface Demand {
  /** When to call `tick` next. */
  wakeAt: number | undefined;
  /** Whether work is in flight that a crash would leave behind. */
  busy: boolean;
}

/** The part of the runner that dispatchers and hosts use. */
export interface WorkflowRunner {
  readonly clock: Clock;
  /** Starts whatever is due or was left behind, and prunes. It does not wait for what it starts. */
  tick(): Promise<void>;
  /** Resolves when nothing is running in this process. */
  idle(): Promise<void>;
  /** Resolves when one instance is not running in this process. */
  settled(workflow: string, instanceId: string): Promise<void>;
  /** Starts no more instances, gives those in flight `grace` to end, then hands them back unharmed. */
  stop(grace?: Duration): Promise<void>;
  /** For dispatchers. A runner has one listener, and this replaces it. */
  onDemand(listener: (demand: Demand) => void): void;
}

export class Runner implements WorkflowRunner {
  readonly id = crypto.randomUUID();
  readonly clock: Clock;
  readonly maxRecoveries: number;
  readonly report: (error: unknown) => void;
  // Set once the fragment that provides them is built.
  store!: RunnerStore;
  transact!: Transact;

  readonly #leaseMs: number | undefined;
  readonly #definitions = new Map<string, WorkflowDefinition>();
  readonly #active = new Map<string, { run?: Run; done: Promise<void>; again?: "due" | "handed-over" }>();
  #listener: ((demand: Demand) => void) | undefined;
  #wakeAt: number | undefined;
  #ticks: Promise<void> = Promise.resolve();
  #pendingTicks = 0;
  #state: "live" | "stopping" | "stopped" = "live";

  constructor(config: RunnerConfig) {
    this.clock = config.clock ?? systemClock;
    this.maxRecoveries = config.maxRecoveries ?? 3;
    this.report = config.onError ?? console.error;
    this.#leaseMs = config.lease === undefined ? undefined : toMs(config.lease);
    for (const definition of Object.values(config.workflows ?? {})) this.register(definition);
  }

  register(definition: WorkflowDefinition): void {
    if (this.#definitions.has(definition.name)) throw new Error(`Two workflows are named "${definition.name}".`);
    this.#definitions.set(definition.name, definition);
  }

  get names(): string[] {
    return [...this.#definitions.keys()];
  }

  definition(name: string): WorkflowDefinition {
    const definition = this.#definitions.get(name);
    if (!definition) throw new WorkflowsError("NOT_FOUND", `There is no workflow named "${name}".`);
    return definition;
  }

  /** The columns of an instance that this runner is running. */
  claim() {
    return { status: "running", owner: this.id, dueAt: this.clock.now() + (this.#leaseMs ?? 0) } as const;
  }

  /** For a running instance that is not active here. */
  isAbandoned({ owner, dueAt }: Pick<Instance, "owner" | "dueAt">): boolean {
    return this.#leaseMs === undefined || owner === this.id || (dueAt ?? 0) <= this.clock.now();
  }

  onDemand(listener: (demand: Demand) => void): void {
    this.#listener = listener;
  }

  wakeAt(time: number): void {
    this.#wakeAt = Math.min(time, this.#wakeAt ?? time);
    this.#announce();
  }

  /** Runs an instance that was just created as this runner's, or one that it must first take. */
  start(id: string, from: Instance | "due" | "handed-over"): void {
    if (this.#state !== "live") return;
    const current = this.#active.get(id);
    if (current) {
      current.again ??= from === "due" ? from : "handed-over";
      return;
    }
    const { promise: done, resolve } = Promise.withResolvers<void>();
    const slot: { run?: Run; done: Promise<void>; again?: "due" | "handed-over" } = { done };
    this.#active.set(id, slot);
    this.#announce();

    const execute = async () => {
      const [taken] =
        typeof from === "string"
          ? await this.transact(() => [this.store.take(id, from)])
          : [{ instance: from, steps: [] }];
      if (!taken || this.#state === "stopped") return {};
      slot.run = new Run(this, id, taken.instance, taken.steps);
      return slot.run.execute(this.#definitions.get(taken.instance.workflow));
    };
    // The caller's transaction is still unwinding, and its `transform` callbacks should see the world first.
    void Promise.resolve()
      .then(execute)
      .catch((error: unknown) => {
        this.report(error);
        return { dueAt: this.clock.now() + RETRY_AFTER_FAULT_MS, next: undefined };
      })
      .then(({ next, dueAt }) => {
        if (dueAt) this.wakeAt(dueAt);
        if (next) this.start(next, "handed-over");
        this.#active.delete(id);
        if (slot.again) this.start(id, slot.again);
        this.#announce();
        resolve();
      });
  }

  /** Acts on a change that a service has just committed. */
  notice(id: string, instance: Instance): void {
    if (isFinished(instance)) return;
    this.#active.get(id)?.run?.notice(instance);
    if (instance.status !== "waiting" || instance.dueAt === null) return;
    if (instance.dueAt <= this.clock.now()) this.start(id, "due");
    // The instance may have been the reason for the next wake-up, which is then worked out afresh.
    void this.tick();
  }

  tick(): Promise<void> {
    if (this.#state !== "live" || this.#pendingTicks > 1) return this.#ticks;
    this.#pendingTicks += 1;
    this.#ticks = this.#ticks
      .then(() => this.#survey())
      .catch((error: unknown) => {
        this.report(error);
        this.#wakeAt = this.clock.now() + RETRY_AFTER_FAULT_MS;
      })
      .then(() => {
        this.#pendingTicks -= 1;
        this.#announce();
      });
    return this.#ticks;
  }

  async #survey(): Promise<void> {
    const { store, transact, clock } = this;
    this.#wakeAt = undefined;
    const watched = new Map([...this.#active].map(([id, slot]) => [id, slot.run]));
    const [{ running, waiting, expired, more }] = await transact(() => [store.survey()]);

    for (const row of running) {
      const run = this.#active.get(row.id)?.run;
      if (!this.#active.has(row.id)) {
        if (this.isAbandoned(row)) this.start(row.id, "due");
      } else if (run && run === watched.get(row.id)) {
        if (row.owner !== this.id) run.drop();
        else if (row.hold === "terminating") run.notice(row);
        else if (this.#leaseMs !== undefined && (row.dueAt ?? 0) - clock.now() < this.#leaseMs * 0.7) {
          await transact(() => [store.lease(row.id, "renew")]);
        }
      }
    }
    const now = clock.now();
    const later = waiting.find(({ dueAt }) => dueAt > now);
    for (const { id, dueAt } of waiting) if (dueAt <= now) this.start(id, "due");
    for (const id of expired) await transact(() => [store.prune(id)]);
    if (later) this.wakeAt(later.dueAt);
    if (more && (!later || expired.length > 0)) this.wakeAt(now);
  }

  async idle(): Promise<void> {
    while (this.#active.size > 0 || this.#pendingTicks > 0) {
      await Promise.all([this.#ticks, ...[...this.#active.values()].map((slot) => slot.done)]);
    }
  }

  async settled(workflow: string, instanceId: string): Promise<void> {
    const id = rowId(workflow, instanceId);
    for (let slot = this.#active.get(id); slot; slot = this.#active.get(id)) await slot.done;
  }

  async stop(grace: Duration = 0): Promise<void> {
    if (this.#state === "live") this.#state = "stopping";
    const dropAll = () => {
      this.#state = "stopped";
      for (const { run } of this.#active.values()) run?.drop();
    };
    const cancel = toMs(grace) > 0 ? this.clock.at(this.clock.now() + toMs(grace), dropAll) : void dropAll();
    await this.idle();
    cancel?.();
    this.#state = "stopped";
    const [{ running }] = await this.transact(() => [this.store.survey()]);
    for (const { id, owner } of running) {
      if (owner === this.id) await this.transact(() => [this.store.lease(id, "release")]);
    }
  }

  #announce(): void {
    this.#listener?.({ wakeAt: this.#wakeAt, busy: this.#active.size > 0 || this.#pendingTicks > 0 });
  }
}
