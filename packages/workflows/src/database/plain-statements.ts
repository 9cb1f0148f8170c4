import type { UOWCompiler } from "@fragno-dev/db";
import { type AnyColumn, type AnyTable, FragnoId } from "@fragno-dev/db/schema";

export type Retrieval = Parameters<UOWCompiler<unknown>["compileRetrievalOperation"]>[0];
export type Mutation = Parameters<UOWCompiler<unknown>["compileMutationOperation"]>[0];
export type Row = Record<string, unknown>;

export interface Statement {
  sql: string;
  parameters: unknown[];
  /** If it changes nothing, the row's version has moved on. */
  checksVersion?: boolean;
  /** What it does, when that is to one row with a known id. */
  row?: { key: string } & (
    | { action: "find"; isWhole: boolean }
    | { action: "create" | "update" | "delete"; values: Row }
  );
}

const PLAIN_TYPE = /^(string|varchar\(\d+\)|integer|decimal|bool|json)$/;
const plainTables = new WeakMap<AnyTable, AnyColumn[] | undefined>();

/** A table's own columns, if none needs more than `encode` and `decodeRows` do. */
function plainColumns(table: AnyTable): AnyColumn[] | undefined {
  if (!plainTables.has(table)) {
    const columns = Object.values(table.columns).filter((column) => !column.isHidden);
    const isPlain = ({ role, type, name, ormName, default: fallback }: AnyColumn) =>
      name === ormName &&
      PLAIN_TYPE.test(type) &&
      (role === "external-id" ? name === "id" : role === "regular" && !fallback);
    plainTables.set(table, columns.every(isPlain) ? columns : undefined);
  }
  return plainTables.get(table);
}

const tableName = (table: AnyTable, namespace: string | undefined) =>
  `"${table.name}${namespace ? `_${namespace}` : ""}"`;

function encode(value: unknown, { type }: AnyColumn): unknown {
  if (value === null) return null;
  if (type === "json") return JSON.stringify(value);
  return value instanceof FragnoId ? value.externalId : typeof value === "boolean" ? Number(value) : value;
}

function selected({ table, options }: Retrieval): AnyColumn[] {
  const select = "select" in options && options.select;
  const columns = plainColumns(table) ?? [];
  return Array.isArray(select) ? columns.filter(({ name }) => select.includes(name)) : columns;
}

/** Turns stored rows into what a find gives. They may have more columns than it asked for, and no internal id. */
export function decodeRows(rows: Row[], op: Retrieval): Row[] {
  const columns = selected(op);
  return rows.map((stored) => {
    const row: Row = {};
    for (const { name, type } of columns) {
      const value = stored[name] ?? null;
      if (name === "id") {
        const internalId = stored._internalId === undefined ? undefined : BigInt(stored._internalId as number);
        row.id = new FragnoId({ externalId: value as string, internalId, version: stored._version as number });
      } else if (value !== null && type === "json") row[name] = JSON.parse(value as string);
      else row[name] = value !== null && type === "bool" ? value === 1 : value;
    }
    return row;
  });
}

/** The one `column = text` that a condition consists of, found by calling it with a stand-in for the builder. */
function onlyEquality(where: unknown): [column: string, value: string] | undefined {
  if (typeof where !== "function") return undefined;
  try {
    const found = where((column: string, operator: string, value: unknown) => [column, value, operator]);
    return Array.isArray(found) && found[2] === "=" && typeof found[1] === "string" ? [found[0], found[1]] : undefined;
  } catch {
    // It asked for `and`, `isNull` or the like.
    return undefined;
  }
}

/** The statement for a find by one column. `undefined` leaves the operation to Fragno. */
export function plainFind(op: Retrieval): Statement | undefined {
  if (op.type !== "find" || op.withCursor) return undefined;
  const { where, orderByIndex, pageSize, joins, after, before } = op.options;
  const columns = plainColumns(op.table);
  const index = orderByIndex && op.table.indexes[orderByIndex.indexName];
  const [column, value] = onlyEquality(where) ?? [];
  const isFiltered = columns?.some(({ name, type }) => name === column && type !== "json");
  if (!columns || !isFiltered || joins?.length || after || before || (orderByIndex && !index)) return undefined;

  const wanted = selected(op);
  const list = [...wanted.map(({ name }) => `"${name}"`), '"_internalId"', '"_version"'].join(", ");
  const direction = orderByIndex?.direction === "desc" ? "desc" : "asc";
  const order = index ? ` order by ${index.columns.map(({ name }) => `"${name}" ${direction}`).join(", ")}` : "";
  const name = tableName(op.table, op.namespace);
  const sql = `select ${list} from ${name} where "${column}" = ?${order}`;
  const isWhole = wanted.length === columns.length;
  const row = column === "id" ? ({ key: name + value, action: "find", isWhole } as const) : undefined;
  // SQLite plans a statement afresh each time that its limit is bound. Fragno has checked that this is an integer.
  return { sql: pageSize ? `${sql} limit ${pageSize}` : sql, parameters: [value], row };
}

/** The statement for a create, or for an update or delete by id. `undefined` leaves the operation to Fragno. */
export function plainMutation(op: Mutation): Statement | undefined {
  const table = op.schema.tables[op.table];
  const columns = table && plainColumns(table);
  if (!table || !columns || op.type === "check") return undefined;
  const name = tableName(table, op.namespace);
  const set: Row = op.type === "create" ? op.values : op.type === "update" ? op.set : {};
  const values: Row = {};
  for (const column of columns) {
    if (set[column.name] !== undefined) values[column.name] = encode(set[column.name], column);
  }
  const [given, parameters] = [Object.keys(values).map((column) => `"${column}"`), Object.values(values)];

  if (op.type === "create") {
    if (values.id === undefined) return undefined;
    const sql = `insert into ${name} (${given.join(", ")}) values (${given.map(() => "?").join(", ")})`;
    return { sql, parameters, row: { key: name + values.id, action: op.type, values } };
  }
  if (values.id !== undefined) return undefined;
  const changes = [...given.map((column) => `${column} = ?`), '"_version" = coalesce("_version", 0) + 1'];
  const sql = `${op.type === "update" ? `update ${name} set ${changes.join(", ")}` : `delete from ${name}`} where "id" = ?`;
  const id = typeof op.id === "string" ? op.id : op.id.externalId;
  const row = { key: name + id, action: op.type, values };
  if (!op.checkVersion || typeof op.id === "string") return { sql, parameters: [...parameters, id], row };
  return { sql: `${sql} and "_version" = ?`, parameters: [...parameters, id, op.id.version], checksVersion: true, row };
}
