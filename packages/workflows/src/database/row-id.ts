import { createHash } from "node:crypto";

/**
 * Derives a row's id from its natural key, so that it can be found or deleted without another index.
 * The result fits the 30 characters that Fragno gives an id on PostgreSQL.
 *
 * @example uow.delete("memory", rowId(conversation, sectionName))
 */
export function rowId(...parts: (string | number)[]): string {
  return createHash("sha256").update(JSON.stringify(parts)).digest("base64url").slice(0, 30);
}
