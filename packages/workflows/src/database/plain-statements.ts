import type { UOWCompiler } from "@fragno-dev/db";
import { type AnyColumn, type AnyTable, FragnoId } from "@fragno-dev/db/schema";

export type Retrieval = Parameters<UOWCompiler<unknown>["compileRetrievalOperation"]>[0];
export type Mutation = Parameters<UOWCompiler<unknown>["compileMutationOperation"]>[0];
export type Row = Record<string, unknown>;

export interface Statement {
  sql: string;
  parameters: unknown[];
  /** No row back means that the row's version has moved on. */
  checksVersion?: boolean;
}

const PLAIN_TYPE = /^(string|varchar\(\d+\)|integer|decimal|bool|json)$/;
const plainTables = new WeakMap<AnyTable, AnyColumn[] | undefined>();

/** A table's own columns, if none needs more than `encode` and `decodeRow` do. */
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

export function decodeRow({ _internalId, _version, ...row }: Row, table: AnyTable): Row {
  for (const name in row) {
    const [value, type] = [row[name], table.columns[name]?.type];
    if (value === null) continue;
    if (name === "id")
      row.id = new FragnoId({
        externalId: value as string,
        internalId: BigInt(_internalId as number),
        version: _version as number,
      });
    else if (type === "json") row[name] = JSON.parse(value as string);
    else if (type === "bool") row[name] = value === 1;
  }
  return row;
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
  const { select, where, orderByIndex, pageSize, joins, after, before } = op.options;
  const columns = plainColumns(op.table);
  const index = orderByIndex && op.table.indexes[orderByIndex.indexName];
  const [column, value] = onlyEquality(where) ?? [];
  const isFiltered = columns?.some(({ name, type }) => name === column && type !== "json");
  if (!columns || !isFiltered || joins?.length || after || before || (orderByIndex && !index)) return undefined;

  const wanted = Array.isArray(select) ? columns.filter(({ name }) => select.includes(name)) : columns;
  const list = [...wanted.map(({ name }) => `"${name}"`), '"_internalId"', '"_version"'].join(", ");
  const direction = orderByIndex?.direction === "desc" ? "desc" : "asc";
  const order = index ? ` order by ${index.columns.map(({ name }) => `"${name}" ${direction}`).join(", ")}` : "";
  const sql = `select ${list} from ${tableName(op.table, op.namespace)} where "${column}" = ?${order}`;
  return pageSize ? { sql: `${sql} limit ?`, parameters: [value, pageSize] } : { sql, parameters: [value] };
}

/** The statement for a create, or for an update or delete by id. `undefined` leaves the operation to Fragno. */
export function plainMutation(op: Mutation): Statement | undefined {
  const table = op.schema.tables[op.table];
  const columns = table && plainColumns(table);
  if (!table || !columns || op.type === "check") return undefined;
  const name = tableName(table, op.namespace);
  const values: Row = op.type === "create" ? op.values : op.type === "update" ? op.set : {};
  const given = columns.filter((column) => values[column.name] !== undefined);
  const parameters = given.map((column) => encode(values[column.name], column));

  if (op.type === "create") {
    if (values.id === undefined) return undefined;
    const [list, marks] = [given.map((column) => `"${column.name}"`).join(", "), given.map(() => "?").join(", ")];
    return { sql: `insert into ${name} (${list}) values (${marks}) returning "_internalId"`, parameters };
  }
  const changes = [...given.map((column) => `"${column.name}" = ?`), '"_version" = coalesce("_version", 0) + 1'];
  const sql = `${op.type === "update" ? `update ${name} set ${changes.join(", ")}` : `delete from ${name}`} where "id" = ?`;
  const { id } = op;
  parameters.push(typeof id === "string" ? id : id.externalId);
  if (!op.checkVersion || typeof id === "string") return { sql, parameters };
  return { sql: `${sql} and "_version" = ? returning 1`, parameters: [...parameters, id.version], checksVersion: true };
}
