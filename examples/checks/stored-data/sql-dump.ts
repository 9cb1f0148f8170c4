import Database from "better-sqlite3";

/** A SQLite database as statements that make it again, its full-text index included. */
export function dump(database) {
  const objects = database.prepare("select type, name, sql from sqlite_master where sql is not null").all();
  // SQLite makes these tables itself, and may put rows in them as it does.
  const shadows = database.pragma("table_list").filter(({ type }) => type === "shadow");
  const isImplied = ({ name }) => name === "sqlite_sequence" || shadows.some((shadow) => shadow.name === name);
  const create = (...types) =>
    objects.filter((object) => types.includes(object.type) && !isImplied(object)).map(({ sql }) => `${sql};`);

  function rows(table) {
    const values = database.pragma(`table_info("${table.name}")`).map(({ name }) => `quote("${name}")`);
    const tuples = database.prepare(`select ${values.join(" || ', ' || ")} from "${table.name}"`).pluck();
    const inserts = tuples.all().map((tuple) => `INSERT INTO "${table.name}" VALUES (${tuple});`);
    return isImplied(table) ? [`DELETE FROM "${table.name}";`, ...inserts] : inserts;
  }
  const tables = objects.filter(({ type, sql }) => type === "table" && !/^create virtual/i.test(sql));
  const filled = [...tables.filter((table) => !isImplied(table)), ...tables.filter(isImplied)].flatMap(rows);
  return [...create("table"), ...filled, ...create("index", "trigger")].join("\n");
}

/** Opens a dump in memory. */
export function restore(sql) {
  // Only in unsafe mode may a full-text index's own tables be written. The copy is an ordinary connection.
  const loading = new Database(":memory:").unsafeMode().exec(sql);
  const database = new Database(loading.serialize());
  loading.close();
  return database;
}
