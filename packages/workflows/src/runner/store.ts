import type { BoundServices } from "@fragno-dev/core";
import { rowId, type ServiceContext } from "../database/index.ts";
import type { StepRecord } from "../define.ts";
import { findInstance, findInstanceState, findQueue, findSteps, toRecords, type Uow } from "../queries.ts";
import { FINISHED, type Instance, type InstanceRow, type QueueRow, workflowsSchema } from "../schema.ts";
import type { Runner } from "./runner.ts";

const BATCH = 50;

/** The instance is no longer this run's to write: it was taken over, or is being terminated. */
export class Interrupted extends Error {
  readonly by: "takeover" | "termination";

  constructor(by: Interrupted["by"]) {
    super(`The run was interrupted by a ${by}.`);
    this.by = by;
  }
}

/** How a commit leaves its instance. */
export type Transition =
  | { to: "running" }
  | { to: "waiting"; wakeAt: number | undefined; awaiting: string[] }
  | { to: (typeof FINISHED)[number]; outcome: NonNullable<Instance["outcome"]>; retentionMs: number };

export interface Progress {
  id: string;
  queueKey: string | null;
  records: StepRecord[];
  /** Names of the steps that already have a row. */
  stored: ReadonlySet<string>;
  takenEvents: string[];
  transition: Transition;
}

/** The runner's own services. Every write checks the row's version, so two runners cannot both win. */
export function runnerServices(runner: Runner) {
  const { clock } = runner;

  function leaveQueue(uow: Uow, queue: QueueRow, id: string): string | undefined {
    const [first] = queue.members.rows;
    const rows = queue.members.rows.filter((member) => member.id !== id);
    uow.update("queue", queue.id, (b) => b.set({ members: { rows } }).check());
    const next = first?.id === id ? rows[0]?.id : undefined;
    if (next) uow.update("instance", next, (b) => b.set(runner.claim()));
    return next;
  }

  return {
    /** Running instances, the waiting ones that wake soonest, and finished ones past their retention. */
    survey(this: ServiceContext) {
      const index = "idx_instance_status_due";
      return this.serviceTx(workflowsSchema)
        .retrieve((uow) =>
          uow
            .find("instance", (b) =>
              b.whereIndex(index, (eb) => eb("status", "=", "running")).select(["id", "owner", "hold", "dueAt"]),
            )
            .find("instance", (b) =>
              b
                .whereIndex(index, (eb) => eb.and(eb("status", "=", "waiting"), eb.isNotNull("dueAt")))
                .orderByIndex(index, "asc")
                .select(["id", "dueAt"])
                .pageSize(BATCH),
            )
            .find("instance", (b) =>
              b
                .whereIndex(index, (eb) => eb.and(eb("status", "in", [...FINISHED]), eb("dueAt", "<=", clock.now())))
                .select(["id"])
                .pageSize(BATCH),
            ),
        )
        .transformRetrieve(([running, waiting, expired]) => ({
          running: running.map((row) => ({ ...row, id: row.id.externalId, hold: row.hold as Instance["hold"] })),
          waiting: waiting.map((row) => ({ id: row.id.externalId, dueAt: row.dueAt ?? 0 })),
          expired: expired.map((row) => row.id.externalId),
          more: waiting.length === BATCH || expired.length === BATCH,
        }))
        .build();
    },

    /** Takes an instance if it is free to take. A recovery is counted here, before any step runs again. */
    take(this: ServiceContext, id: string, how: "due" | "handed-over") {
      return this.serviceTx(workflowsSchema)
        .retrieve((uow) => findSteps(findInstance(uow, id), id))
        .mutate(({ uow, retrieveResult: [found, steps] }) => {
          const row = found as InstanceRow | null;
          if (!row) return undefined;
          const taken = { instance: row as Instance, steps: toRecords(steps) };
          if (how === "handed-over") return row.status === "running" && row.owner === runner.id ? taken : undefined;

          const isDue = row.dueAt !== null && row.dueAt <= clock.now();
          const isOrphan = row.status === "running" && runner.isAbandoned(row);
          if (!isOrphan && !(row.status === "waiting" && isDue)) return undefined;
          const set = { ...runner.claim(), recoveries: row.recoveries + (isOrphan ? 1 : 0) };
          uow.update("instance", row.id, (b) => b.set(set).check());
          return { ...taken, instance: { ...row, ...set } };
        })
        .build();
    },

    /** Renews this runner's lease, or gives the instance up for any runner to take at once. */
    lease(this: ServiceContext, id: string, action: "renew" | "release") {
      return this.serviceTx(workflowsSchema)
        .retrieve((uow) => findInstance(uow, id))
        .mutate(({ uow, retrieveResult: [row] }) => {
          if (row?.status !== "running" || row.owner !== runner.id) return;
          const set = action === "renew" ? runner.claim() : { status: "waiting", owner: null, dueAt: clock.now() };
          uow.update("instance", row.id, (b) => b.set(set).check());
        })
        .build();
    },

    /**
     * Stores steps and moves the instance on. `onRead` marks the end of the transaction's reads. The `transform`
     * spares Fragno awaiting each member of the result.
     */
    advance(this: ServiceContext, progress: Progress, onRead: () => void) {
      const { id, queueKey, records, stored, transition } = progress;
      const ends = "outcome" in transition;
      return this.serviceTx(workflowsSchema)
        .retrieve((uow) => {
          const withInstance = findInstanceState(uow, id);
          return (ends && queueKey !== null ? findQueue(withInstance, queueKey) : withInstance) as typeof withInstance;
        })
        .mutate(({ uow, retrieveResult }) => {
          const [row, queue] = retrieveResult as unknown as [InstanceRow | null, QueueRow?];
          if (row?.status !== "running" || row.owner !== runner.id) throw new Interrupted("takeover");
          if (row.hold === "terminating" && transition.to !== "terminated") throw new Interrupted("termination");
          onRead();

          const events = row.inbox.events.filter((event) => !progress.takenEvents.includes(event.id));
          const next = queue ? leaveQueue(uow, queue, id) : undefined;
          if (ends && transition.retentionMs === 0) {
            uow.delete("instance", row.id, (b) => b.check());
            for (const name of stored) uow.delete("step", rowId(id, name));
            return { next, events, hold: row.hold, dueAt: null };
          }

          for (const record of records) {
            if (stored.has(record.name)) uow.update("step", rowId(id, record.name), (b) => b.set({ record }));
            else uow.create("step", { id: rowId(id, record.name), instance: id, record });
          }
          const set: Partial<Instance> = { inbox: { events }, recoveries: records.length > 0 ? 0 : row.recoveries };
          if (ends) {
            const { to: status, outcome, retentionMs } = transition;
            Object.assign(set, { status, outcome, hold: null, owner: null, dueAt: clock.now() + retentionMs });
          } else if (transition.to === "waiting") {
            const { awaiting, wakeAt } = transition;
            const hasMail = events.some((event) => awaiting.includes(event.type));
            const dueAt = row.hold === "paused" ? null : hasMail ? clock.now() : (wakeAt ?? null);
            Object.assign(set, { status: "waiting", owner: null, dueAt, inbox: { events, awaiting } });
          } else {
            Object.assign(set, runner.claim());
          }
          uow.update("instance", row.id, (b) => b.set(set).check());
          return { next, events, hold: row.hold, dueAt: set.status === "waiting" ? (set.dueAt ?? null) : null };
        })
        .transform(({ mutateResult }) => mutateResult)
        .build();
    },

    /** Calls back once every service before it has made its changes, and before the database gets them. */
    mark(this: ServiceContext, onReached: () => void) {
      return this.serviceTx(workflowsSchema).mutate(onReached).build();
    },

    prune(this: ServiceContext, id: string) {
      return this.serviceTx(workflowsSchema)
        .retrieve((uow) => findSteps(findInstance(uow, id), id))
        .mutate(({ uow, retrieveResult: [row, steps] }) => {
          if (!row || !FINISHED.some((status) => status === row.status)) return;
          uow.delete("instance", row.id, (b) => b.check());
          for (const step of steps) uow.delete("step", step.id);
        })
        .build();
    },
  };
}

export type RunnerStore = BoundServices<ReturnType<typeof runnerServices>>;
