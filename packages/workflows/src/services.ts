import { rowId, type ServiceContext } from "./database/index.ts";
import type { InstanceFailure, StepRecord } from "./define.ts";
import { type Duration, toMs } from "./duration.ts";
import { conform, WorkflowsError } from "./errors.ts";
import { findInstance, findInstanceId, findQueue, findSteps, toRecords } from "./queries.ts";
import type { Runner } from "./runner/runner.ts";
import { type Instance, type InstanceRow, isFinished, type QueueRow, workflowsSchema } from "./schema.ts";
import { asStored, MAX_BYTES } from "./stored.ts";

const MAX_QUEUE_LENGTH = 5000;
const MAX_INBOX_EVENTS = 100;

/** How to start an instance. */
export interface CreateOptions {
  /** Unique within the workflow. While an instance with this id is stored, creating it again does nothing. */
  id?: string;
  /** Saves the read that looks for `id`, when the caller knows that it is unused. */
  idIsNew?: boolean;
  params?: unknown;
  /** Instances that share a key run one at a time, in order. Use a key at most once in a transaction. */
  queueKey?: string;
  delay?: Duration;
  /** Decides inside the transaction whether to create it. `ahead` counts the key's unfinished instances. */
  when?(queue: { ahead: number }): boolean;
}

/** An instance as callers see it. */
export interface InstanceStatus {
  workflow: string;
  id: string;
  status: "queued" | "running" | "waiting" | "paused" | "terminating" | "complete" | "errored" | "terminated";
  queueKey?: string;
  params?: unknown;
  output?: unknown;
  error?: InstanceFailure;
  createdAt: number;
  wakeAt?: number;
}

const describe = (row: Instance): InstanceStatus => ({
  workflow: row.workflow,
  id: row.instanceId,
  status: row.hold ?? row.status,
  queueKey: row.queueKey ?? undefined,
  params: row.input.params,
  ...row.outcome,
  createdAt: row.createdAt,
  wakeAt: (row.status === "waiting" && row.dueAt) || undefined,
});

function storable<T>(value: T, subject: "params" | "events"): T {
  try {
    return asStored(value, subject, MAX_BYTES[subject]);
  } catch (error) {
    throw new WorkflowsError(
      "VALIDATION_ERROR",
      error instanceof RangeError ? error.message : `${subject}: must be JSON`,
    );
  }
}

export function instanceServices(runner: Runner) {
  const { clock } = runner;

  /** Changes an unfinished instance, then lets the runner act on it. */
  function change(
    context: ServiceContext,
    [workflow, instanceId]: [string, string],
    changes: (row: InstanceRow) => Partial<Instance>,
    otherwise: "refuse" | "ignore" = "refuse",
  ) {
    const id = rowId(workflow, instanceId);
    return context
      .serviceTx(workflowsSchema)
      .retrieve((uow) => findInstance(uow, id))
      .mutate(({ uow, retrieveResult: [found] }) => {
        const row = found as InstanceRow | null;
        if (row && !isFinished(row) && row.hold !== "terminating") {
          const set = changes(row);
          uow.update("instance", row.id, (b) => b.set(set).check());
          return { ...row, ...set };
        }
        if (otherwise === "ignore") return row;
        throw row
          ? new WorkflowsError("CONFLICT", `Instance "${instanceId}" has already ended.`)
          : new WorkflowsError("NOT_FOUND", `Workflow "${workflow}" has no instance "${instanceId}".`);
      })
      .transform(({ mutateResult: row }) => {
        if (row) runner.notice(id, row);
        return row ? describe(row) : undefined;
      })
      .build();
  }

  return {
    /** Creates an instance. It starts as soon as the caller's transaction commits, unless its queue is busy. */
    create(this: ServiceContext, workflow: string, options: CreateOptions = {}) {
      const { schema } = runner.definition(workflow);
      const { queueKey = null, id: instanceId = crypto.randomUUID() } = options;
      const params = storable(schema ? conform(schema, options.params, "params") : options.params, "params");
      // Most calls with a `when` create nothing, and need no hash.
      const id = () => rowId(workflow, instanceId);
      const mayExist = options.id !== undefined && !options.idIsNew;
      return this.serviceTx(workflowsSchema)
        .retrieve((uow) => {
          const withQueue = queueKey === null ? uow : findQueue(uow, queueKey);
          return (mayExist ? findInstanceId(withQueue as typeof uow, id()) : withQueue) as typeof uow;
        })
        .mutate(({ uow, retrieveResult }) => {
          const found = retrieveResult as unknown[];
          if (mayExist && found.at(-1)) return undefined;
          const queue = (queueKey === null ? null : found[0]) as QueueRow | null;
          const ahead = queue?.members.rows ?? [];
          if (options.when?.({ ahead: ahead.length }) === false) return undefined;
          if (ahead.length >= MAX_QUEUE_LENGTH) {
            throw new WorkflowsError("CONFLICT", `queueKey: already has ${MAX_QUEUE_LENGTH} unfinished instances`);
          }

          const createdAt = clock.now();
          const startAt = options.delay ? createdAt + toMs(options.delay) : undefined;
          const instance: Instance = {
            workflow,
            instanceId,
            queueKey,
            input: { params, startAt },
            inbox: { events: [] },
            hold: null,
            outcome: null,
            recoveries: 0,
            createdAt,
            // Claimed as it is made, which spares the first run a write.
            ...(ahead.length > 0
              ? { status: "queued", owner: null, dueAt: null }
              : startAt
                ? { status: "waiting", owner: null, dueAt: startAt }
                : runner.claim()),
          };
          uow.create("instance", { id: id(), ...instance });
          const members = { rows: [...ahead, { id: id(), workflow, instanceId }] };
          if (queue) uow.update("queue", queue.id, (b) => b.set({ members }).check());
          else if (queueKey !== null) uow.create("queue", { id: rowId(queueKey), members });
          return instance;
        })
        .transform(({ mutateResult: instance }) => {
          if (instance?.status === "running") runner.start(id(), instance);
          else if (instance?.dueAt) runner.wakeAt(instance.dueAt);
          return { id: instanceId, created: instance !== undefined, queued: instance?.status === "queued" };
        })
        .build();
    },

    /** An instance with its steps, or `undefined`. */
    get(this: ServiceContext, workflow: string, instanceId: string) {
      const id = rowId(workflow, instanceId);
      return this.serviceTx(workflowsSchema)
        .retrieve((uow) => findSteps(findInstance(uow, id), id))
        .transformRetrieve(([row, steps]): (InstanceStatus & { steps: StepRecord[] }) | undefined =>
          row ? { ...describe(row as InstanceRow), steps: toRecords(steps) } : undefined,
        )
        .build();
    },

    /** A workflow's instances, newest first. Pass a page's `next` as `after` for the following one. */
    list(
      this: ServiceContext,
      workflow: string,
      { limit = 50, after }: { limit?: number; after?: { createdAt: number; id: string } } = {},
    ) {
      return this.serviceTx(workflowsSchema)
        .retrieve((uow) =>
          uow.find("instance", (b) =>
            b
              .whereIndex("idx_instance_workflow_created", (eb) =>
                eb.and(
                  eb("workflow", "=", workflow),
                  after === undefined ||
                    eb.or(
                      eb("createdAt", "<", after.createdAt),
                      eb.and(eb("createdAt", "=", after.createdAt), eb("instanceId", "<", after.id)),
                    ),
                ),
              )
              .orderByIndex("idx_instance_workflow_created", "desc")
              .pageSize(limit + 1),
          ),
        )
        .transformRetrieve(([rows]) => {
          const instances = (rows as InstanceRow[]).slice(0, limit).map(describe);
          const last = rows.length > limit ? instances.at(-1) : undefined;
          return { instances, next: last && { createdAt: last.createdAt, id: last.id } };
        })
        .build();
    },

    /** The unfinished instances under a queue key, in order. */
    listQueue(this: ServiceContext, queueKey: string) {
      return this.serviceTx(workflowsSchema)
        .retrieve((uow) => findQueue(uow, queueKey))
        .transformRetrieve(([queue]) => ({
          instances: ((queue as QueueRow | null)?.members.rows ?? []).map((row) => ({
            workflow: row.workflow,
            id: row.instanceId,
          })),
        }))
        .build();
    },

    /** Delivers an event. It is kept until a `waitForEvent` of its type takes it. */
    sendEvent(this: ServiceContext, workflow: string, instanceId: string, event: { type: string; payload?: unknown }) {
      return change(this, [workflow, instanceId], ({ inbox, status }) => {
        if (inbox.events.length >= MAX_INBOX_EVENTS) {
          throw new WorkflowsError("CONFLICT", `Instance "${instanceId}" has ${MAX_INBOX_EVENTS} unread events.`);
        }
        const sent = { id: crypto.randomUUID(), type: event.type, payload: event.payload, sentAt: clock.now() };
        const wakes = status === "waiting" && inbox.awaiting?.includes(event.type);
        return {
          inbox: storable({ ...inbox, events: [...inbox.events, sent] }, "events"),
          ...(wakes && { dueAt: sent.sentAt }),
        };
      });
    },

    /** Lets steps in flight finish and starts no more. A paused instance keeps its place in its queue. */
    pause(this: ServiceContext, workflow: string, instanceId: string) {
      return change(this, [workflow, instanceId], () => ({ hold: "paused" }));
    },

    resume(this: ServiceContext, workflow: string, instanceId: string) {
      return change(this, [workflow, instanceId], ({ status }) => ({
        hold: null,
        ...(status === "waiting" && { dueAt: clock.now() }),
      }));
    },

    /** Aborts steps in flight; none commits after this. An unknown or ended instance is left alone. */
    terminate(this: ServiceContext, workflow: string, instanceId: string) {
      return change(
        this,
        [workflow, instanceId],
        ({ status }) => ({
          hold: "terminating",
          ...(status !== "running" && { status: "waiting", dueAt: clock.now() }),
        }),
        "ignore",
      );
    },
  };
}
