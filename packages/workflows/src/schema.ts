import { column, type FragnoId, idColumn, schema } from "@fragno-dev/db/schema";
import type { InstanceFailure } from "./define.ts";

// Released schemas are only ever appended to. Times are epoch milliseconds in `decimal` columns, which
// hold them exactly on SQLite and PostgreSQL and have no time zone. JSON columns always hold an object.
export const workflowsSchema = schema((s) =>
  s
    .addTable("instance", (t) =>
      t
        .addColumn("id", idColumn())
        .addColumn("workflow", column("string"))
        .addColumn("instanceId", column("string"))
        .addColumn("queueKey", column("string").nullable())
        .addColumn("status", column("string"))
        .addColumn("hold", column("string").nullable())
        .addColumn("input", column("json"))
        .addColumn("outcome", column("json").nullable())
        .addColumn("inbox", column("json"))
        .addColumn("owner", column("string").nullable())
        .addColumn("recoveries", column("integer"))
        .addColumn("dueAt", column("decimal").nullable())
        .addColumn("createdAt", column("decimal"))
        .createIndex("idx_instance_status_due", ["status", "dueAt"])
        .createIndex("idx_instance_workflow_created", ["workflow", "createdAt", "instanceId"]),
    )
    .addTable("step", (t) =>
      t
        .addColumn("id", idColumn())
        .addColumn("instance", column("string"))
        .addColumn("record", column("json"))
        .createIndex("idx_step_instance", ["instance"]),
    )
    // A queue's row outlives its members. Were it deleted and made again, its version would start over,
    // and a writer holding the old row could pass the version check.
    .addTable("queue", (t) => t.addColumn("id", idColumn()).addColumn("members", column("json"))),
);

export const FINISHED = ["complete", "errored", "terminated"] as const;

export interface InboxEvent {
  id: string;
  type: string;
  payload?: unknown;
  sentAt: number;
}

export interface InstanceRow {
  id: FragnoId;
  workflow: string;
  instanceId: string;
  queueKey: string | null;
  status: "queued" | "running" | "waiting" | (typeof FINISHED)[number];
  /** Apart from `status`, so that a queue can start its next member without reading it. */
  hold: "paused" | "terminating" | null;
  input: { params?: unknown; startAt?: number };
  outcome: { output?: unknown; error?: InstanceFailure } | null;
  inbox: { events: InboxEvent[]; awaiting?: string[] };
  /** The runner that may commit for this instance. */
  owner: string | null;
  /** Restarts since a step last committed. */
  recoveries: number;
  /** Running: when the lease ends. Waiting: when to wake. Finished: when to prune. */
  dueAt: number | null;
  createdAt: number;
}

export type Instance = Omit<InstanceRow, "id">;

export interface QueueRow {
  id: FragnoId;
  /** Unfinished instances in order. Only the first may run. */
  members: { rows: { id: string; workflow: string; instanceId: string }[] };
}

export const isFinished = ({ status }: Pick<Instance, "status">) => FINISHED.some((finished) => finished === status);
