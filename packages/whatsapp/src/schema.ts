import { column, idColumn, schema } from "@fragno-dev/db/schema";

// Released schemas are only ever appended to.
export const whatsAppSchema = schema((s) =>
  // A receipt says that a message was taken. Its id is a digest, since Meta's message ids spell out the sender.
  s.addTable("receipt", (t) =>
    t
      .addColumn("id", idColumn())
      .addColumn("expiresAt", column("decimal"))
      .createIndex("idx_receipt_expires", ["expiresAt"]),
  ),
);
