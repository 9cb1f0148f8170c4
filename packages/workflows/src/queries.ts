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

// A Durable Object's row holds 2 MB. A step has a row to itself; params, events and output share one.
export const MAX_BYTES = { step: 1_500_000, params: 1_000_000, events: 400_000, output: 400_000 };

/** `value` as it will read after being stored. */
export function asStored<T>(value: T, subject: string, maxBytes: number): T {
  const json = JSON.stringify(value);
  if (json === undefined) return undefined as T;
  if (json.length * 3 > maxBytes && Buffer.byteLength(json) > maxBytes) {
    throw new RangeError(`${subject} is over ${maxBytes} bytes. Store it elsewhere and keep a key.`);
  }
  return JSON.parse(json);
}
