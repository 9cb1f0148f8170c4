import { SLOTS } from "./chunks.ts";

/** Tokens that must stand in a row. With `prefix`, the last may go on. */
export interface Phrase {
  tokens: string[];
  prefix?: boolean;
}

/** Every group must match, and a group matches when one of its phrases does. */
export type TextQuery = Phrase[][];

/**
 * The only SQL written by hand, as Fragno has no full-text index. Triggers on the chunk table keep the index,
 * so it commits and rolls back with the rows. Tokens arrive folded and hold no quote marks, so the database's
 * own word rules are never used and both databases find the same entries.
 */
export interface FullTextSql {
  migrations: string[];
  query(query: TextQuery): string;
  /** Both take the query and JSON arrays of collection ids and kinds. `ranked` also takes a limit. */
  ranked: string;
  chunks: string;
}

const sqliteMatches = `
  from library_search cross join chunk_library c on c._internalId = library_search.rowid / ${SLOTS}
  where library_search match ?
    and c.collection in (select value from json_each(?)) and c.kind in (select value from json_each(?))`;

export const sqlite: FullTextSql = {
  migrations: [
    "create virtual table if not exists library_search using fts5(terms, content='', tokenize='ascii')",
    `create trigger if not exists library_search_add after insert on chunk_library begin
       insert into library_search(rowid, terms)
       select new._internalId * ${SLOTS} + key, value from json_each(new.terms) where value <> '';
     end`,
    `create trigger if not exists library_search_remove after delete on chunk_library begin
       insert into library_search(library_search, rowid, terms)
       select 'delete', old._internalId * ${SLOTS} + key, value from json_each(old.terms) where value <> '';
     end`,
  ],
  query: (query) =>
    query
      .map(
        (group) => `(${group.map(({ tokens, prefix }) => `"${tokens.join(" ")}"${prefix ? "*" : ""}`).join(" OR ")})`,
      )
      .join(" AND "),
  ranked: `
    select c.id, c.collection, c.kind, c.key, hit.number % ${SLOTS} as slot, hit.weight,
      json_extract(c.entries, '$[' || (hit.number % ${SLOTS}) || ']') as entry
    from (
      select library_search.rowid as number, -bm25(library_search) as weight ${sqliteMatches}
      order by weight desc, number limit ?
    ) hit cross join chunk_library c on c._internalId = hit.number / ${SLOTS}
    order by hit.weight desc, hit.number`,
  chunks: `select c.id, c.collection, c.key, c.part ${sqliteMatches}`,
};

const postgresMatches = `
  from library_search s join chunk_library c on c."_internalId" = s.chunk
  where s.terms @@ $1::tsquery
    and c.collection in (select json_array_elements_text($2::json))
    and c.kind in (select json_array_elements_text($3::json))`;

export const postgres: FullTextSql = {
  migrations: [
    "select pg_advisory_xact_lock(hashtext('library_search'))",
    `create table if not exists library_search (
       chunk bigint not null references chunk_library ("_internalId") on delete cascade,
       slot integer not null,
       terms tsvector not null,
       primary key (chunk, slot)
     )`,
    "create index if not exists idx_library_search_terms on library_search using gin (terms)",
    `create or replace function library_search_add() returns trigger language plpgsql as $$ begin
       insert into library_search
       select new."_internalId", entry.number - 1, (
         select string_agg('''' || word.token || ''':' || word.number, ' ')
         from unnest(string_to_array(entry.terms, ' ')) with ordinality as word (token, number)
         where word.token <> ''
       )::tsvector
       from json_array_elements_text(new.terms::json) with ordinality as entry (terms, number)
       where trim(entry.terms) <> '';
       return null;
     end $$`,
    `create or replace trigger library_search_add after insert on chunk_library
     for each row execute function library_search_add()`,
  ],
  query: (query) =>
    query
      .map(
        (group) =>
          `(${group.map(({ tokens, prefix }) => `'${tokens.join("' <-> '")}'${prefix ? ":*" : ""}`).join(" | ")})`,
      )
      .join(" & "),
  ranked: `
    select c.id, c.collection, c.kind, c.key, hit.slot, hit.weight, (c.entries::json -> hit.slot)::text as entry
    from (
      select s.chunk, s.slot, ts_rank(s.terms, $1::tsquery, 1) * 100 as weight ${postgresMatches}
      order by weight desc, s.chunk, s.slot limit $4
    ) hit join chunk_library c on c."_internalId" = hit.chunk
    order by hit.weight desc, hit.chunk, hit.slot`,
  chunks: `select c.id, c.collection, c.key, c.part ${postgresMatches}`,
};
