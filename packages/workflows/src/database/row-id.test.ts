import { createHash } from "node:crypto";
import * as fc from "fast-check";
import { expect, test } from "vitest";
import { rowId } from "./row-id.ts";

// Stored rows are found by these ids, so they can never change.
test("an id is the start of the SHA-256 of its parts as JSON", async () => {
  const property = fc.property(fc.array(fc.oneof(fc.string({ unit: "binary" }), fc.integer())), (parts) => {
    expect(rowId(...parts)).toBe(createHash("sha256").update(JSON.stringify(parts)).digest("base64url").slice(0, 30));
  });
  await fc.assert(property, { seed: 2, numRuns: 700 });
});
