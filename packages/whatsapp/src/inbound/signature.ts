import { createHash, createHmac, timingSafeEqual } from "node:crypto";

/** A signature in the form of Meta's `X-Hub-Signature-256`. */
export const sign = (key: string, body: Uint8Array | string): string =>
  `sha256=${createHmac("sha256", key).update(body).digest("hex")}`;

/** Compares in constant time. An empty secret matches nothing. */
export function matches(given: string | null, secret: string): boolean {
  const digest = (text: string) => createHash("sha256").update(text).digest();
  return Boolean(given) && timingSafeEqual(digest(given ?? ""), digest(secret));
}
