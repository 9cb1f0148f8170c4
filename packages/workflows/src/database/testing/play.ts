// Plays batches of writes on an adapter and notes all that it shows. Batches are plain data, so workerd can take them.
import { column, FragnoId, idColumn, schema } from "@fragno-dev/db/schema";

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

function apply(uow, { action, id, version, row }) {
  if (action === "create") return uow.create("plain", { id, ...row });
  // No short cut takes a timestamp, so this sends its whole batch the long way.
  if (action === "date") return uow.create("dated", { id, at: new Date(5) });
  const target = version === null ? id : new FragnoId({ externalId: id, version });
  const checked = (b) => (version === null ? b : b.check());
  return action === "update"
    ? uow.update("plain", target, (b) => checked(b.set(row)))
    : uow.delete("plain", target, checked);
}

const byId = (id) => (b) => b.whereIndex("primary", (eb) => eb("id", "=", id));
const inGroup = (b, group) => b.whereIndex("idx_group", (eb) => eb("group", "=", group));
const FINDS_BY_ID = [
  (b) => byId("a")(b).select(["id", "data"]),
  byId("a"),
  byId("b"),
  (b) => byId("c")(b).select(["flag"]),
];
const OTHER_FINDS = [
  (b) => inGroup(b, "x").orderByIndex("idx_group", "desc").pageSize(2),
  (b) => inGroup(b, "y'\"").select(["id", "flag"]),
  (b) => inGroup(b, "x").select(["data"]),
  (b) => b.whereIndex("idx_group", (eb) => eb("group", "!=", "x")),
  (b) => b.whereIndex("idx_group", (eb) => eb.and(eb("group", "=", "x"), eb("rank", ">", 1))),
];

export async function play(adapter, batches) {
  await adapter.prepareMigrations(testSchema, "test").execute(0, undefined, { updateVersionInMigration: false });
  const engine = adapter.createQueryEngine(testSchema, "test");
  async function write(batch) {
    const uow = engine.createUnitOfWork();
    for (const mutation of batch) apply(uow, mutation);
    const { success } = await uow.executeMutations();
    return success && uow.getCreatedIds().map((id) => id.externalId);
  }
  async function read(find) {
    const [rows] = await engine.createUnitOfWork().find("plain", find).executeRetrieve();
    // A row that is remembered from its creation has no internal id.
    const internalId = (id) => (FINDS_BY_ID.includes(find) ? "" : `${id?.internalId}`);
    return rows.map(({ id, ...row }) => [`${id?.externalId} ${id?.version}`, internalId(id), row]);
  }

  const seen = [];
  for (const batch of batches) {
    seen.push(await write(batch));
    for (const find of [...FINDS_BY_ID, ...OTHER_FINDS]) seen.push(await read(find));
  }
  return seen;
}
