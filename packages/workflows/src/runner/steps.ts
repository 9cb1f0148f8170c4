import type { Clock } from "../clock.ts";
import type { ReceivedEvent, StepConfig, StepRecord, StepScope, WorkflowStep } from "../define.ts";
import { toMs } from "../duration.ts";
import { NonRetryableError, toError, toFailure } from "../errors.ts";
import type { InboxEvent } from "../schema.ts";
import { asStored, MAX_BYTES } from "../stored.ts";
import { attempt, retryDelay, timeoutError } from "./attempt.ts";
import { type Entry, type Journal, Refused } from "./journal.ts";

/** What steps need from the run that they belong to. Once the run is over, its promises never settle. */
export interface StepHost {
  clock: Clock;
  signal: AbortSignal;
  journal: Journal;
  /** Does work that keeps the run from being suspended. It does not start while the instance is paused. */
  work<T>(task: () => Promise<T>): Promise<T>;
  /** Commits an entry. Rejects only with `Refused`. */
  save(entry: Entry): Promise<void>;
  /** Resolves at `wakeAt`, or earlier with an event of `eventType`. */
  wait(until: { wakeAt?: number; eventType?: string }): Promise<InboxEvent | undefined>;
  onEnd(callback: () => void): void;
}

type Body = (tx: StepScope) => unknown;

function settle(record: StepRecord): unknown {
  if (record.status === "complete") return record.result;
  throw toError(record.failures.at(-1) ?? { name: "Error", message: `Step "${record.name}" failed.` });
}

function resultOf(name: string, value: unknown): unknown {
  try {
    return asStored(value, `The result of step "${name}"`, MAX_BYTES.step);
  } catch (error) {
    throw new NonRetryableError(toFailure(error).message);
  }
}

/** The `step` that a workflow's function is given. */
export function createSteps(host: StepHost): WorkflowStep {
  const { clock, journal } = host;
  const uses = new Map<string, number>();

  /** The stored record of a step, or a new one. A name used again, as in a loop, gets a number. */
  function recordFor(base: string, type: StepRecord["type"]): StepRecord {
    const use = (uses.get(base) ?? 0) + 1;
    uses.set(base, use);
    const name = use === 1 ? base : `${base} (${use})`;
    return journal.find(name) ?? { name, type, status: "waiting", startedAt: clock.now(), failures: [] };
  }

  const ended = (record: StepRecord, changes: Partial<StepRecord>): StepRecord => ({
    ...record,
    status: "complete",
    endedAt: clock.now(),
    wakeAt: undefined,
    ...changes,
  });

  async function save(record: StepRecord, takenEvent?: string): Promise<StepRecord> {
    await host.save({ record, takenEvent, calls: [], callbacks: [] });
    return record;
  }

  async function tryOnce(before: StepRecord, config: StepConfig, body: Body): Promise<StepRecord> {
    const { entry, scope } = journal.open();
    let deferred = false;
    try {
      const { name, failures } = before;
      const defer = () => {
        deferred = true;
      };
      const value = await attempt(name, config, host, (signal) => body({ ...scope, signal, failures, defer }));
      const record = ended(before, { result: resultOf(name, value) });
      if (deferred && !host.signal.aborted) journal.defer({ ...entry, record });
      else await host.save({ ...entry, record });
      return record;
    } catch (error) {
      const failures = [...before.failures, toFailure(error instanceof Refused ? error.cause : error)];
      const delay = error instanceof Refused ? undefined : retryDelay(config, failures.length, error);
      return save(
        delay === undefined
          ? ended(before, { status: "errored", failures })
          : { ...before, failures, wakeAt: clock.now() + delay },
      );
    }
  }

  async function doStep(name: string, ...rest: [Body] | [StepConfig, Body]): Promise<unknown> {
    const [config, body] = rest.length === 1 ? [{}, rest[0]] : rest;
    let record = recordFor(name, "do");
    while (record.status === "waiting") {
      if (record.wakeAt !== undefined) await host.wait({ wakeAt: record.wakeAt });
      record = await host.work(() => tryOnce(record, config, body));
    }
    return settle(record);
  }

  /** Fixes a wait's deadline the first time it is reached, so that a replay does not move it. */
  function begin(record: StepRecord, wakeAt: () => number | undefined): Promise<StepRecord> | StepRecord {
    if (journal.find(record.name)) return record;
    const first = { ...record, wakeAt: wakeAt() };
    return host.work(() => save(first));
  }

  async function sleep(name: string, wakeAt: () => number): Promise<void> {
    const record = await begin(recordFor(name, "sleep"), wakeAt);
    if (record.status !== "waiting") return;
    await host.wait({ wakeAt: record.wakeAt });
    await host.work(async () => journal.defer({ record: ended(record, {}), calls: [], callbacks: [] }));
  }

  return {
    do: doStep as WorkflowStep["do"],
    onPassEnd: (callback) => host.onEnd(callback),
    sleep: (name, duration) => sleep(name, () => clock.now() + toMs(duration)),
    sleepUntil: (name, time) => sleep(name, () => toMs(Number(time))),
    async waitForEvent<TPayload>(name: string, { type, timeout }: Parameters<WorkflowStep["waitForEvent"]>[1]) {
      const deadline = () => (timeout === undefined ? undefined : clock.now() + toMs(timeout));
      let record = await begin(recordFor(name, "waitForEvent"), deadline);
      if (record.status === "waiting") {
        const event = await host.wait({ wakeAt: record.wakeAt, eventType: type });
        const failures = [toFailure(timeoutError(`No "${type}" event came in time.`))];
        const outcome = ended(record, event ? { result: event } : { status: "errored", failures });
        record = await host.work(() => save(outcome, event?.id));
      }
      const { payload, sentAt } = settle(record) as InboxEvent;
      return { type, payload, timestamp: new Date(sentAt) } as ReceivedEvent<TPayload>;
    },
  };
}
