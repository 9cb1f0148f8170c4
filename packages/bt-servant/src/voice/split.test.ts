import * as fc from "fast-check";
import { expect, test } from "vitest";
import { splitForSpeech } from "./split.ts";

test.each([
  [30, ["A first line\nand two", "then more. And more again."], "\n"],
  [30, ['He said, "Go home."', "They went, gladly, at once."], " "],
  [24, ["Please read now,", "John 3:16 or 3.17"], " "],
  [20, ["Please read John", "3:16 again"], " "],
  [60, ["परमेश्वर प्रेम है।", "वह हम से प्रेम करता है।"], " "],
  [36, ["他说：「神爱世人。」", "我们都要彼此相爱。"], ""],
  [34, ["هل الله محبة؟", "نعم هو محبة حقا"], " "],
  [40, ["བཀྲ་ཤིས་བདེ་", "ལེགས་ཞུ"], ""],
  [42, ["พระเจ้าทรงรัก", "โลกมาก"], ""],
  [10, ["e\u0301e\u0301e\u0301", "e\u0301"], ""],
])("within %i bytes: %j", (maxBytes, pieces, between) => {
  expect(splitForSpeech(pieces.join(between), maxBytes)).toEqual(pieces);
});

test("pieces fit, hold whole characters, and lose nothing but white space", async () => {
  const unit = fc.oneof(
    fc.string({ unit: "grapheme", maxLength: 3 }),
    fc.constantFrom(" ", ". ", "\n", "。", ",", "𐐷"),
  );
  const property = fc.property(
    fc.string({ unit, maxLength: 80, size: "max" }),
    fc.integer({ min: 4, max: 90 }),
    (text, max) => {
      const pieces = splitForSpeech(text, max);
      expect(pieces.filter((piece) => piece === "" || !piece.isWellFormed() || Buffer.byteLength(piece) > max)).toEqual(
        [],
      );
      expect(pieces.join("").replace(/\s/g, "")).toBe(text.replace(/\s/g, ""));
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 300 });
});
