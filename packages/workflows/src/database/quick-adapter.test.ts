import { GenericSQLAdapter } from "@fragno-dev/db/adapters/generic-sql";
import { BetterSQLite3DriverConfig } from "@fragno-dev/db/drivers";
import Database from "better-sqlite3";
import * as fc from "fast-check";
import { SqliteDialect } from "kysely";
import { expect, onTestFinished, test } from "vitest";
import { serveInWorkerd } from "../testing/workerd.ts";
import { retryingRaces } from "./conflicts.ts";
import { sqliteAdapter } from "./sql-adapters.ts";
import { play } from "./testing/play.ts";

const stockAdapter = (database) =>
  new GenericSQLAdapter({
    dialect: retryingRaces(new SqliteDialect({ database })),
    driverConfig: new BetterSQLite3DriverConfig(),
  });

const mutation = fc.record({
  action: fc.constantFrom("create", "create", "update", "update", "delete", "date"),
  id: fc.constantFrom("a", "b", "c"),
  version: fc.option(fc.nat(2), { freq: 2 }),
  row: fc.record(
    {
      group: fc.constantFrom("x", "y'\""),
      rank: fc.nat(3),
      time: fc.option(fc.constantFrom(0, 1.5, 1_900_000_000_000)),
      flag: fc.option(fc.boolean()),
      data: fc.option(fc.record({ text: fc.oneof(fc.string({ unit: "binary" }), fc.constant("long ".repeat(7000))) })),
    },
    { requiredKeys: ["group", "rank"] },
  ),
});
const batches = fc.array(fc.array(mutation, { maxLength: 3 }), { minLength: 6, maxLength: 14 });

async function onNode(makeAdapter, given) {
  const database = new Database(":memory:");
  return { seen: await play(makeAdapter(database), given), stored: database.prepare("select * from plain_test").all() };
}

test("the short cut stores, reads and refuses as Fragno's own adapter does", async () => {
  const property = fc.asyncProperty(batches, async (given) => {
    expect(await onNode(sqliteAdapter, given)).toEqual(await onNode(stockAdapter, given));
  });
  await fc.assert(property, { seed: 3, numRuns: 100 });
});

test("so does a Durable Object's, which remembers rows", async () => {
  const { workerd } = await serveInWorkerd(new URL("./testing/worker.ts", import.meta.url), {
    durableObjects: { PLAYERS: { className: "Player", useSQLite: true } },
  });
  onTestFinished(() => workerd.dispose());

  const property = fc.asyncProperty(batches, async (given) => {
    const response = await workerd.dispatchFetch("http://player/", { method: "POST", body: JSON.stringify(given) });
    expect(await response.json()).toEqual((await onNode(stockAdapter, given)).seen);
  });
  await fc.assert(property, { seed: 3, numRuns: 80 });
});
