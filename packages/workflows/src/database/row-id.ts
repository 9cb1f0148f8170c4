import { sha256 } from "@noble/hashes/sha2.js";

// A turn asks for the same few ids some twenty times.
const recent = new Map<string, string>();
const MAX_RECENT = 500;
const encoder = new TextEncoder();

/**
 * Derives a row's id from its natural key, so that it can be found or deleted without another index.
 * The result fits the 30 characters that Fragno gives an id on PostgreSQL.
 *
 * @example uow.delete("memory", rowId(conversation, sectionName))
 */
export function rowId(...parts: (string | number)[]): string {
  const key = JSON.stringify(parts);
  const known = recent.get(key);
  if (known) return known;
  // `node:crypto` builds a stream for every hash, which on Workers costs several times the hashing.
  const base64 = btoa(String.fromCharCode(...sha256(encoder.encode(key))));
  const id = base64.slice(0, 30).replaceAll("+", "-").replaceAll("/", "_");
  if (recent.size >= MAX_RECENT) recent.clear();
  recent.set(key, id);
  return id;
}
