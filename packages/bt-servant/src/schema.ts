import type { TypedUnitOfWork } from "@fragno-dev/db";
import { column, idColumn, schema } from "@fragno-dev/db/schema";

// Released schemas are only ever appended to. Ids come from `rowId`. Times are epoch milliseconds in
// `decimal` columns, which hold them exactly on SQLite and PostgreSQL. JSON columns always hold an object,
// and they hold all free text, since PostgreSQL refuses U+0000 in a text column.
export const servantSchema = schema((s) =>
  s
    .addTable("conversation", (t) =>
      t
        .addColumn("id", idColumn())
        .addColumn("responseLanguage", column("string").nullable())
        .addColumn("askedForLanguage", column("bool"))
        .addColumn("mode", column("string").nullable())
        .addColumn("language", column("string").nullable())
        .addColumn("overrides", column("json"))
        .addColumn("greeted", column("bool"))
        .addColumn("historyFirst", column("integer"))
        .addColumn("historyNext", column("integer"))
        .addColumn("spent", column("json").nullable())
        .addColumn("progress", column("json").nullable())
        .addColumn("outbox", column("json")),
    )
    .addTable("history", (t) =>
      t
        .addColumn("id", idColumn())
        .addColumn("conversation", column("string"))
        .addColumn("position", column("integer"))
        .addColumn("entry", column("json"))
        .addColumn("rating", column("string").nullable())
        .createIndex("idx_history_conversation", ["conversation", "position"]),
    )
    .addTable("memory", (t) =>
      t
        .addColumn("id", idColumn())
        .addColumn("conversation", column("string"))
        .addColumn("heading", column("json"))
        .addColumn("body", column("json"))
        .createIndex("idx_memory_conversation", ["conversation"]),
    )
    .addTable("turn", (t) =>
      t
        .addColumn("id", idColumn())
        .addColumn("conversation", column("string"))
        .addColumn("createdAt", column("decimal"))
        .addColumn("status", column("string"))
        .addColumn("undelivered", column("bool").nullable())
        .addColumn("record", column("json"))
        .createIndex("idx_turn_conversation", ["conversation", "createdAt"]),
    )
    .addTable("org_key", (t) =>
      t
        .addColumn("id", idColumn())
        .addColumn("org", column("string"))
        .addColumn("hash", column("string"))
        .addColumn("label", column("string"))
        .addColumn("createdAt", column("decimal"))
        .createIndex("idx_org_key_org", ["org", "createdAt"]),
    )
    .addTable("org", (t) =>
      t
        .addColumn("id", idColumn())
        .addColumn("version", column("integer"))
        .addColumn("config", column("json"))
        .addColumn("defaultLanguage", column("string").nullable())
        .addColumn("spent", column("json").nullable())
        .addColumn("lastPosition", column("decimal")),
    )
    .addTable("org_document", (t) =>
      t
        .addColumn("id", idColumn())
        .addColumn("org", column("string"))
        .addColumn("kind", column("string"))
        .addColumn("position", column("integer"))
        .addColumn("body", column("json"))
        .createIndex("idx_org_document_org", ["org", "kind", "position"]),
    )
    .addTable("org_record", (t) =>
      t
        .addColumn("id", idColumn())
        .addColumn("org", column("string"))
        .addColumn("kind", column("string"))
        .addColumn("position", column("decimal"))
        .addColumn("conversation", column("string").nullable())
        .addColumn("body", column("json"))
        .addColumn("sweepAt", column("decimal").nullable())
        .addColumn("expiresAt", column("decimal"))
        .createIndex("idx_org_record_position", ["org", "kind", "position"])
        .createIndex("idx_org_record_conversation", ["conversation"])
        .createIndex("idx_org_record_sweep", ["org", "sweepAt"])
        .createIndex("idx_org_record_expiry", ["org", "expiresAt"]),
    )
    .addTable("mcp_server", (t) =>
      t
        .addColumn("id", idColumn())
        .addColumn("org", column("string"))
        .addColumn("position", column("integer"))
        // Null where the row only holds what was learned of a server given in code.
        .addColumn("config", column("json").nullable())
        .addColumn("revision", column("string"))
        .addColumn("catalog", column("json").nullable())
        .addColumn("health", column("json").nullable())
        .createIndex("idx_mcp_server_org", ["org", "position"]),
    ),
);

export type Uow<TResults extends unknown[] = []> = TypedUnitOfWork<typeof servantSchema, TResults, unknown>;
