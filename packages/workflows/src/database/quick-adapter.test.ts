import { GenericSQLAdapter } from "@fragno-dev/db/adapters/generic-sql";
import { BetterSQLite3DriverConfig } from "@fragno-dev/db/drivers";
import { column, FragnoId, idColumn, schema } from "@fragno-dev/db/schema";
import Database from "better-sqlite3";
import * as fc from "fast-check";
import { SqliteDialect } from "kysely";
import { expect, test } from "vitest";
import { retryingRaces } from "./conflicts.ts";
import { sqliteAdapter } from "./sql-adapters.ts";

const testSchema = schema((s) =>
  s
    .addTable("plain", (t) =>
      t
        .addColumn("id", idColumn())
        .addColumn("group", column("string"))
        .addColumn("rank", column("integer"))
        .addColumn("time", column("decimal").nullable())
        .addColumn("flag", column("bool").nullable())
        .addColumn("data", column("json").nullable())
        .createIndex("idx_group", ["group", "rank"]),
    )
    .addTable("dated", (t) => t.addColumn("id", idColumn()).addColumn("at", column("timestamp"))),
);

const stockAdapter = (database) =>
  new GenericSQLAdapter({
    dialect: retryingRaces(new SqliteDialect({ database })),
    driverConfig: new BetterSQLite3DriverConfig(),
  });

const id = fc.constantFrom("a", "b", "c");
const target = fc.oneof(
  id,
  fc.tuple(id, fc.nat(2)).map(([externalId, version]) => new FragnoId({ externalId, version })),
);
const values = fc.record(
  {
    group: fc.constantFrom("x", "y'\""),
    rank: fc.nat(3),
    time: fc.option(fc.constantFrom(0, 1.5, 1_900_000_000_000)),
    flag: fc.option(fc.boolean()),
    data: fc.option(fc.record({ text: fc.string({ unit: "binary" }) })),
  },
  { requiredKeys: ["group", "rank"] },
);
const mutation = fc.oneof(
  fc.tuple(id, values).map(
    ([id, row]) =>
      (uow) =>
        uow.create("plain", { id, ...row }),
  ),
  fc.tuple(target, values).map(
    ([id, row]) =>
      (uow) =>
        uow.update("plain", id, (b) => (id.version >= 0 ? b.set(row).check() : b.set(row))),
  ),
  target.map((id) => (uow) => uow.delete("plain", id, (b) => (id.version >= 0 ? b.check() : b))),
  id.map((id) => (uow) => uow.create("dated", { id, at: new Date(5) })),
);
const finds = [
  (b) => b.whereIndex("primary", (eb) => eb("id", "=", "a")),
  (b) =>
    b
      .whereIndex("idx_group", (eb) => eb("group", "=", "x"))
      .orderByIndex("idx_group", "desc")
      .pageSize(2),
  (b) => b.whereIndex("idx_group", (eb) => eb("group", "=", "y'\"")).select(["id", "flag"]),
  (b) => b.whereIndex("idx_group", (eb) => eb("group", "=", "x")).select(["data"]),
  (b) => b.whereIndex("idx_group", (eb) => eb("group", "!=", "x")),
  (b) => b.whereIndex("idx_group", (eb) => eb.and(eb("group", "=", "x"), eb("rank", ">", 1))),
];

const plainly = (ids) => JSON.stringify(ids, (_, value) => (typeof value === "bigint" ? `${value}n` : value));
const withIds = (rows) => rows.map(({ id, ...row }) => [id?.externalId, `${id?.internalId}`, id?.version, row]);

async function play(makeAdapter, batches) {
  const database = new Database(":memory:");
  const adapter = makeAdapter(database);
  await adapter.prepareMigrations(testSchema, "test").execute(0, undefined, { updateVersionInMigration: false });
  const engine = adapter.createQueryEngine(testSchema, "test");
  const seen = [];
  for (const batch of batches) {
    const uow = engine.createUnitOfWork();
    for (const apply of batch) apply(uow);
    const { success } = await uow.executeMutations();
    seen.push(success && plainly(uow.getCreatedIds().map((created) => created.internalId)));
    for (const find of finds)
      seen.push(withIds((await engine.createUnitOfWork().find("plain", find).executeRetrieve())[0]));
  }
  return [seen, database.prepare("select * from plain_test").all()];
}

test("the short cut stores, reads and refuses exactly as Fragno's own adapter does", async () => {
  const batches = fc.array(fc.array(mutation, { maxLength: 3 }), { minLength: 4, maxLength: 10 });
  const property = fc.asyncProperty(batches, async (given) => {
    expect(await play(sqliteAdapter, given)).toEqual(await play(stockAdapter, given));
  });
  await fc.assert(property, { seed: 3, numRuns: 150 });
});
