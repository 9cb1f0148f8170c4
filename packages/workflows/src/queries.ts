import type { TypedUnitOfWork } from "@fragno-dev/db";
import { rowId } from "./database/index.ts";
import type { StepRecord } from "./define.ts";
import type { workflowsSchema } from "./schema.ts";

export type Uow<TResults extends unknown[] = []> = TypedUnitOfWork<typeof workflowsSchema, TResults, unknown>;

export const findInstance = <T extends unknown[]>(uow: Uow<T>, id: string) =>
  uow.findFirst("instance", (b) => b.whereIndex("primary", (eb) => eb("id", "=", id)));

export const findInstanceId = <T extends unknown[]>(uow: Uow<T>, id: string) =>
  uow.findFirst("instance", (b) => b.whereIndex("primary", (eb) => eb("id", "=", id)).select(["id"]));

/** What a commit needs to know, which leaves out the params. */
export const findInstanceState = <T extends unknown[]>(uow: Uow<T>, id: string) =>
  uow.findFirst("instance", (b) =>
    b.whereIndex("primary", (eb) => eb("id", "=", id)).select(["id", "status", "owner", "hold", "inbox", "recoveries"]),
  );

export const findQueue = <T extends unknown[]>(uow: Uow<T>, queueKey: string) =>
  uow.findFirst("queue", (b) => b.whereIndex("primary", (eb) => eb("id", "=", rowId(queueKey))));

export const findSteps = <T extends unknown[]>(uow: Uow<T>, id: string) =>
  uow.find("step", (b) => b.whereIndex("idx_step_instance", (eb) => eb("instance", "=", id)));

export const toRecords = (rows: { id: { internalId?: bigint }; record: unknown }[]): StepRecord[] =>
  rows.toSorted((a, b) => Number(a.id.internalId) - Number(b.id.internalId)).map((row) => row.record as StepRecord);
