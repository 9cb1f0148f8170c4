import { column, idColumn, schema } from "@fragno-dev/db/schema";

// Released schemas are only ever appended to.
export const librarySchema = schema((s) =>
  s
    .addTable("collection", (t) =>
      t
        .addColumn("id", idColumn())
        .addColumn("org", column("string"))
        .addColumn("name", column("string"))
        .addColumn("language", column("string").nullable())
        .addColumn("label", column("string").nullable())
        .addColumn("licence", column("string").nullable())
        .addColumn("credit", column("string").nullable())
        .addColumn("contents", column("json"))
        .addColumn("updatedAt", column("string"))
        .createIndex("idx_collection_org", ["org"]),
    )
    // A chunk is about a chapter of one resource. With a row for each verse, importing a Bible would take
    // 26 times as many statements.
    .addTable("chunk", (t) =>
      t
        .addColumn("id", idColumn())
        .addColumn("org", column("string"))
        .addColumn("collection", column("string"))
        .addColumn("kind", column("string"))
        .addColumn("key", column("string"))
        .addColumn("part", column("integer"))
        .addColumn("firstChapter", column("integer"))
        .addColumn("lastChapter", column("integer"))
        // Both are JSON arrays: the entries, and the search terms of each.
        .addColumn("entries", column("string"))
        .addColumn("terms", column("string"))
        .createIndex("idx_chunk_place", ["org", "kind", "key", "collection", "firstChapter", "lastChapter"])
        .createIndex("idx_chunk_collection", ["org", "collection", "part"]),
    ),
);
