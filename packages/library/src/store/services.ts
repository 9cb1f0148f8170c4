import { rowId, type ServiceContext } from "@bt-servant/workflows/database";
import type { FragnoId } from "@fragno-dev/db/schema";
import { ServantError } from "bt-servant/kit";
import type { CollectionDetails } from "../api.ts";
import type { Entries, Kind } from "../formats/resource.ts";
import { LIMITS } from "../limits.ts";
import { chapterOf, extent, type Span } from "../references/span.ts";
import { librarySchema } from "../schema.ts";
import type { PackedResource } from "./chunks.ts";
import { collectionId, namesById } from "./collection-id.ts";
import { type CollectionRecord, type Contents, withChange } from "./contents.ts";

type CollectionRow = Omit<CollectionRecord, "contents"> & { id: FragnoId; contents: unknown };

/** Details that an admin gave, and those found in a manifest, which only fill gaps. */
export interface Description {
  given?: CollectionDetails;
  found?: CollectionDetails;
}

/** The entries that one collection has in one chunk. */
export interface Found<TKind extends Kind> {
  collection: string;
  key: string;
  entries: Entries[TKind][];
}

// A Durable Object binds at most 100 values to a statement.
const MAX_NAMES = 40;
const MAX_SPANS = 20;

const toRecord = ({
  name,
  language,
  label,
  licence,
  credit,
  contents,
  updatedAt,
}: CollectionRow): CollectionRecord => ({
  name,
  language,
  label,
  licence,
  credit,
  contents: contents as Contents,
  updatedAt,
});

function merged(row: CollectionRow | undefined, { given = {}, found = {} }: Description) {
  const pick = (field: keyof CollectionDetails) =>
    given[field] === undefined ? (row?.[field] ?? found[field] ?? null) : given[field];
  return {
    language: pick("language"),
    label: pick("label"),
    licence: pick("licence"),
    credit: pick("credit"),
    updatedAt: new Date().toISOString(),
  };
}

function required<TRow>(row: TRow | null | undefined, name: string): TRow {
  if (row) return row;
  throw new ServantError("NOT_FOUND", `There is no collection named "${name}".`);
}

function checkRoom(count: number): void {
  if (count >= LIMITS.collections) {
    throw new ServantError("VALIDATION_ERROR", `name: an org may have at most ${LIMITS.collections} collections`);
  }
}

const parsed = <TKind extends Kind>(rows: { collection: string; key: string; part: number; entries: string }[]) =>
  rows
    .sort((a, b) => a.part - b.part)
    .map(({ collection, key, entries }): Found<TKind> => ({ collection, key, entries: JSON.parse(entries) }));

// Every write checks the collection's version, so two that overlap are put in order by a retry.
export const storeServices = {
  listCollections(this: ServiceContext, org: string) {
    return this.serviceTx(librarySchema)
      .retrieve((uow) => uow.find("collection", (b) => b.whereIndex("idx_collection_org", (eb) => eb("org", "=", org))))
      .transformRetrieve(([rows]) => rows.map(toRecord).sort((a, b) => (a.name < b.name ? -1 : 1)))
      .build();
  },

  getCollection(this: ServiceContext, org: string, name: string) {
    return this.serviceTx(librarySchema)
      .retrieve((uow) =>
        uow.find("collection", (b) => b.whereIndex("primary", (eb) => eb("id", "=", collectionId(org, name)))),
      )
      .transformRetrieve(([[row]]) => toRecord(required(row, name)))
      .build();
  },

  /**
   * Replaces resources and describes their collection, all in one transaction. A resource without chunks is
   * removed. `expect` says whether the collection must be there already, or must not.
   */
  save(
    this: ServiceContext,
    org: string,
    name: string,
    change: Description & { resources?: PackedResource[]; expect?: "present" | "absent" },
  ) {
    const { resources = [], expect } = change;
    const id = collectionId(org, name);
    const kinds = [...new Set(resources.map(({ kind }) => kind))];
    const keys = [...new Set(resources.map(({ key }) => key))];
    return this.serviceTx(librarySchema)
      .retrieve((uow) =>
        uow
          .find("collection", (b) => b.whereIndex("primary", (eb) => eb("id", "=", id)))
          .find("collection", (b) => b.whereIndex("idx_collection_org", (eb) => eb("org", "=", org)).select(["id"]))
          .find("chunk", (b) =>
            b
              .whereIndex("idx_chunk_place", (eb) =>
                eb.and(
                  eb("org", "=", org),
                  eb("kind", "in", kinds.length > 0 ? kinds : [""]),
                  keys.length > MAX_NAMES || eb("key", "in", keys.length > 0 ? keys : [""]),
                  eb("collection", "=", id),
                ),
              )
              .select(["id", "kind", "key"]),
          ),
      )
      .mutate(({ uow, retrieveResult: [[row], collections, stored] }) => {
        if (expect === "present") required(row, name);
        if (expect === "absent" && row)
          throw new ServantError("CONFLICT", `The collection "${row.name}" already exists.`);
        const old = resources.map(({ kind, key }) =>
          stored.filter((chunk) => chunk.kind === kind && chunk.key === key),
        );
        const replaced = old.map((chunks) => chunks.length > 0);
        const values = {
          ...merged(row, change),
          contents: resources.reduce(
            (contents, resource, i) => withChange(contents, resource, replaced[i] === true),
            (row?.contents ?? {}) as Contents,
          ),
        };
        if (row) uow.update("collection", row.id, (b) => b.set(values).check());
        else {
          checkRoom(collections.length);
          uow.create("collection", { id, org, name, ...values });
        }
        for (const chunk of old.flat()) uow.delete("chunk", chunk.id);
        for (const { kind, key, chunks } of resources) {
          for (const [part, chunk] of chunks.entries()) {
            uow.create("chunk", { id: rowId(id, kind, key, part), org, collection: id, kind, key, part, ...chunk });
          }
        }
        return { collection: { name: row?.name ?? name, ...values } satisfies CollectionRecord, replaced };
      })
      .build();
  },

  deleteCollection(this: ServiceContext, org: string, name: string) {
    const id = collectionId(org, name);
    return this.serviceTx(librarySchema)
      .retrieve((uow) =>
        uow
          .find("collection", (b) => b.whereIndex("primary", (eb) => eb("id", "=", id)))
          .find("chunk", (b) =>
            b
              .whereIndex("idx_chunk_collection", (eb) => eb.and(eb("org", "=", org), eb("collection", "=", id)))
              .select(["id"]),
          ),
      )
      .mutate(({ uow, retrieveResult: [[row], chunks] }) => {
        uow.delete("collection", required(row, name).id, (b) => b.check());
        for (const chunk of chunks) uow.delete("chunk", chunk.id);
      })
      .build();
  },

  listResources(this: ServiceContext, org: string, name: string) {
    const id = collectionId(org, name);
    return this.serviceTx(librarySchema)
      .retrieve((uow) =>
        uow.find("chunk", (b) =>
          b
            .whereIndex("idx_chunk_collection", (eb) =>
              eb.and(eb("org", "=", org), eb("collection", "=", id), eb("part", "=", 0)),
            )
            .select(["kind", "key"]),
        ),
      )
      .transformRetrieve(([rows]) => rows.map(({ kind, key }) => ({ kind: kind as Kind, key })))
      .build();
  },

  /** The chunks of one resource in each of `collections`: those that touch `spans`, or else all. */
  readResource<TKind extends Kind>(
    this: ServiceContext,
    org: string,
    { kind, key, collections, spans }: { kind: TKind; key: string; collections: string[]; spans?: Span[] },
  ) {
    const names = namesById(org, collections);
    const wanted = spans && spans.length > MAX_SPANS ? [extent(spans)] : spans;
    return this.serviceTx(librarySchema)
      .retrieve((uow) =>
        uow.find("chunk", (b) =>
          b
            .whereIndex("idx_chunk_place", (eb) =>
              eb.and(
                eb("org", "=", org),
                eb("kind", "=", kind),
                eb("key", "=", key),
                names.size > MAX_NAMES || eb("collection", "in", names.size > 0 ? [...names.keys()] : [""]),
                !wanted ||
                  eb.or(
                    ...wanted.map(([from, to]) =>
                      eb.and(eb("firstChapter", "<=", chapterOf(to)), eb("lastChapter", ">=", chapterOf(from))),
                    ),
                  ),
              ),
            )
            .select(["collection", "key", "part", "entries"]),
        ),
      )
      .transformRetrieve(([rows]) =>
        parsed<TKind>(
          rows.flatMap((row) =>
            names.has(row.collection) ? [{ ...row, collection: names.get(row.collection) ?? "" }] : [],
          ),
        ),
      )
      .build();
  },

  /** Chunks by the ids that the full-text index gave, in that order. */
  readChunks<TKind extends Kind>(this: ServiceContext, chunks: { id: string; collection: string; kind: TKind }[]) {
    const ids = chunks.map(({ id }) => id);
    return this.serviceTx(librarySchema)
      .retrieve((uow) =>
        uow.find("chunk", (b) => b.whereIndex("primary", (eb) => eb("id", "in", ids)).select(["id", "key", "entries"])),
      )
      .transformRetrieve(([rows]) =>
        parsed<TKind>(
          rows.map(({ id, key, entries }) => {
            const part = ids.indexOf(id.valueOf());
            return { collection: chunks[part]?.collection ?? "", key, part, entries };
          }),
        ),
      )
      .build();
  },
};
