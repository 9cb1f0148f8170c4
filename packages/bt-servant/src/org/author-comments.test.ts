import * as fc from "fast-check";
import { expect, test } from "vitest";
import { stripComments } from "./author-comments.ts";

test.each([
  ["a ++note++ b", "a  b"],
  ["a ++one\ntwo++ b", "a  b"],
  ["++one++ kept ++two++", " kept "],
  ["a %% note\r\nb %% note", "a \r\nb "],
  ["a ++spans go %% first++ b", "a  b"],
  ["%% ++a line's span\nmay reach on++ to here\nb", "\nb"],
  ["a ++c++d++ b", "a  b"],
  ["\\++no escape++ \\%% at all", "\\ \\"],
])("removes the comments of %j", (text, kept) => {
  expect(stripComments(text)).toBe(kept);
});

test.each(["C++ and C++", "++unclosed", "+++a+++", "a ++b++c", "a ++b+++", "_++a++", "++++", "100% sure"])(
  "leaves %j alone",
  (text) => {
    expect(stripComments(text)).toBe(text);
  },
);

test("agrees with the rules written as one slow pattern", async () => {
  const slow = (text) => text.replace(/(?<![\w+])\+\+(?!\+).*?(?<!\+)\+\+(?![\w+])/gs, "").replace(/%%.*/g, "");
  const text = fc.string({
    unit: fc.constantFrom("++", "++", "+", "%%", "%", " ", " ", "\n", "a", "_", "é"),
    maxLength: 30,
    size: "max",
  });
  await fc.assert(
    fc.property(text, (given) => stripComments(given) === slow(given)),
    { seed: 73, numRuns: 5000 },
  );
});

test("gets through half a million unclosed openings", () => {
  const text = " ++a".repeat(500_000);
  expect(stripComments(text) === text).toBe(true);
});
