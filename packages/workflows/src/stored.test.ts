import * as fc from "fast-check";
import { expect, test } from "vitest";
import { asStored } from "./stored.ts";

const odd = { withDate: true, withMap: true, withBoxedValues: true, withNullPrototype: true, withSparseArray: true };
const key = fc.oneof(fc.string({ unit: "binary" }), fc.constantFrom("__proto__", "toJSON", "1"));
const value = fc.oneof(fc.jsonValue({ stringUnit: "binary" }), fc.anything({ ...odd, key }));

test("any value reads as it would after a trip through JSON, or is refused for its size", async () => {
  const property = fc.property(value, fc.constantFrom(20, 300, 1e6), (given, maxBytes) => {
    const json = JSON.stringify(given);
    const store = () => asStored(given, "It", maxBytes);
    if (Buffer.byteLength(json ?? "") > maxBytes) expect(store).toThrow(`It is over ${maxBytes} bytes`);
    else expect(store()).toStrictEqual(json && JSON.parse(json));
  });
  await fc.assert(property, {
    seed: 5,
    numRuns: 2000,
    examples: [
      [[-0], 300],
      ["\u0000".repeat(50), 300],
    ],
  });
});

test("it is a copy, and what holds itself is refused", () => {
  const given = { verses: [{ text: "In the beginning" }] };
  const stored = asStored(given, "It", 1e6);
  given.verses[0].text = given;
  expect(stored).toEqual({ verses: [{ text: "In the beginning" }] });
  expect(() => asStored(given, "It", 1e6)).toThrow(/circular/);
});
