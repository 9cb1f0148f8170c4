import { createHash } from "node:crypto";

// A turn asks for the same few ids some twenty times, and each hash is a call into the runtime.
const recent = new Map<string, string>();
const MAX_RECENT = 500;

/**
 * Derives a row's id from its natural key, so that it can be found or deleted without another index.
 * The result fits the 30 characters that Fragno gives an id on PostgreSQL.
 *
 * @example uow.delete("memory", rowId(conversation, sectionName))
 */
export function rowId(...parts: (string | number)[]): string {
  const key = JSON.stringify(parts);
  let id = recent.get(key);
  if (id === undefined) {
    id = createHash("sha256").update(key).digest("base64url").slice(0, 30);
    if (recent.size >= MAX_RECENT) recent.clear();
    recent.set(key, id);
  }
  return id;
}
