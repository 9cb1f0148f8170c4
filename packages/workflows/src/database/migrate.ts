import { type AnyFragnoInstantiatedDatabaseFragment, migrate as migrateFragment } from "@fragno-dev/db";
import type { HandlerContext } from "./transact.ts";

/** An instantiated Fragno fragment that has a schema. */
export interface DatabaseFragment {
  readonly name: string;
  readonly mountRoute: string;
  readonly routes: readonly { method: string; path: string }[];
  handler(request: Request): Promise<Response>;
  inContext<T>(callback: (this: HandlerContext) => Promise<T>): Promise<T>;
}

/** Brings the tables of each fragment up to date. Run it before the first request. */
export async function migrate(...fragments: DatabaseFragment[]): Promise<void> {
  for (const fragment of fragments as AnyFragnoInstantiatedDatabaseFragment[]) {
    const { options, deps } = fragment.$internal;
    // A Durable Object does this each time it wakes, and Fragno's own check takes two transactions and a ping.
    const stored = await options.databaseAdapter.getSchemaVersion(deps.namespace).catch(() => undefined);
    if (stored !== String(deps.schema.version)) await migrateFragment(fragment);
  }
}
