import type { ServiceCall } from "../database/index.ts";
import type { CommitScope, StepRecord } from "../define.ts";
import type { Runner } from "./runner.ts";
import { Interrupted, type Transition } from "./store.ts";

/** One step's share of a transaction. */
export interface Entry {
  record?: StepRecord;
  takenEvent?: string;
  calls: (() => readonly ServiceCall[])[];
  callbacks: (() => void)[];
}

/** Runs a workflow's callbacks. One that throws is reported, and stops neither the others nor the run. */
export function callEach(callbacks: (() => void)[], runner: Runner): void {
  for (const callback of callbacks) {
    try {
      callback();
    } catch (error) {
      runner.report(error);
    }
  }
}

/** The workflow's own service calls failed, as opposed to the database, so trying again would not help. */
export class Refused extends Error {
  /** Whether an earlier, deferred step lost its writes too. */
  readonly lostDeferredWork: boolean;

  constructor(cause: unknown, lostDeferredWork: boolean) {
    super("A service call refused to commit.", { cause });
    this.lostDeferredWork = lostDeferredWork;
  }
}

/** The steps of one run: what is stored, what is deferred, and the transactions that store them, in order. */
export class Journal {
  readonly #runner: Runner;
  readonly #id: string;
  readonly #queueKey: string | null;
  readonly #records: Map<string, StepRecord>;
  readonly #stored: Set<string>;
  #deferred: Entry[] = [];
  #tail: Promise<unknown> = Promise.resolve();

  constructor(runner: Runner, id: string, queueKey: string | null, steps: StepRecord[]) {
    this.#runner = runner;
    this.#id = id;
    this.#queueKey = queueKey;
    this.#records = new Map(steps.map((record) => [record.name, record]));
    this.#stored = new Set(this.#records.keys());
  }

  find(name: string): StepRecord | undefined {
    return this.#records.get(name);
  }

  open(): { entry: Entry; scope: CommitScope } {
    const entry: Entry = { calls: [], callbacks: [] };
    const scope: CommitScope = {
      serviceCalls: (calls) => void entry.calls.push(calls),
      onCommit: (callback) => void entry.callbacks.push(callback),
      steps: [...this.#records.values()],
    };
    return { entry, scope };
  }

  defer(entry: Entry & { record: StepRecord }): void {
    this.#records.set(entry.record.name, entry.record);
    this.#deferred.push(entry);
  }

  /** Keeps what deferred steps did on record, but drops their writes: the instance is being cut short. */
  dropDeferredWork(): void {
    this.#deferred = this.#deferred.map(({ record }) => ({ record, calls: [], callbacks: [] }));
  }

  commit(entry: Entry, transition: Transition) {
    const result = this.#tail.then(() => this.#write(entry, transition));
    this.#tail = result.catch(() => {});
    return result;
  }

  async #write(entry: Entry, transition: Transition) {
    const earlier = this.#deferred.splice(0);
    const entries = [...earlier, entry];
    const records = entries.flatMap(({ record }) => record ?? []);
    const takenEvents = entries.flatMap(({ takenEvent }) => takenEvent ?? []);
    const progress = { id: this.#id, queueKey: this.#queueKey, records, stored: this.#stored, takenEvents, transition };
    const { store, transact } = this.#runner;

    let inServiceCode = false;
    const [result] = await transact(() => {
      inServiceCode = true;
      const advance = store.advance(progress, () => (inServiceCode = true));
      const own = entries.flatMap(({ calls }) => calls.flatMap((make) => make()));
      inServiceCode = false;
      return [advance, ...own, store.mark(() => (inServiceCode = false))] as const;
    }).catch((error: unknown) => {
      this.#deferred.unshift(...earlier);
      const isOwnFault = !(error instanceof Interrupted) && (inServiceCode || /constraint/i.test(String(error)));
      if (!isOwnFault) throw error;
      const lostDeferredWork = earlier.some(({ calls }) => calls.length > 0);
      throw new Refused(error, lostDeferredWork);
    });

    for (const record of records) {
      this.#records.set(record.name, record);
      this.#stored.add(record.name);
    }
    for (const { callbacks } of entries) callEach(callbacks, this.#runner);
    return result;
  }
}
