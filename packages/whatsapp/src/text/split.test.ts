import * as fc from "fast-check";
import { expect, test } from "vitest";
import { toMessages } from "./split.ts";

const graphemes = (text) =>
  Array.from(new Intl.Segmenter().segment(text), ({ segment }) => segment).filter((one) => one.trim());

test("the limit is 1,500, and an empty answer is no message", () => {
  expect([1500, 1501].map((length) => toMessages(["a".repeat(length)]).map((piece) => piece.length))).toEqual([
    [1500],
    [1500, 1],
  ]);
  expect([toMessages([]), toMessages([" \n"])]).toEqual([[], []]);
});

test.each([
  ["a paragraph", "First things first.\n\nThen. More\nof it all", ["First things first.", "Then. More\nof it all"]],
  ["a line", "First things first\nThen. More of it all", ["First things first", "Then. More of it all"]],
  ["a sentence", "Read it all now. See John 3.16, then stop", ["Read it all now.", "See John 3.16, then stop"]],
  ["a clause", "When you have read, see John 3:16 again", ["When you have read,", "see John 3:16 again"]],
  ["a danda", "आदि में वचन था। और वचन परमेश्वर के साथ था", ["आदि में वचन था।", "और वचन परमेश्वर के साथ था"]],
  ["a heading's start", "First things first.\n\n# Next\n\nMore of it", ["First things first.", "*Next*\n\nMore of it"]],
  ["a bullet's start", "1. The first thing\n2. The second thing", ["1. The first thing", "2. The second thing"]],
  [
    "a word, reopening its marks",
    "> **one two three four five six seven**",
    ["> *one two three four five*", "> *six seven*"],
  ],
  [
    "a line of code",
    "```\nfirst(line, here)\nsecond(line, here)\n```",
    ["```first(line, here)```", "```second(line, here)```"],
  ],
])("it cuts at %s", (_, markdown, expected) => {
  expect(toMessages([markdown], 30)).toEqual(expected);
});

test("a fence left open in one part does not reach into the next", () => {
  expect(toMessages(["```\ncode", "**Done**"])).toEqual(["```code```\n\n*Done*"]);
});

test("a grapheme longer than a message is cut between code points", () => {
  const heap = `a${"\u{1d165}".repeat(2000)}`;
  const pieces = toMessages([heap]);
  expect([pieces.join(""), pieces.every((piece) => piece.length <= 1500 && piece.isWellFormed())]).toEqual([
    heap,
    true,
  ]);
});

test("pieces fit, keep every grapheme whole and in order, and close their marks", async () => {
  const unit = fc.constantFrom(
    "a",
    "Word",
    "👨‍👩‍👧‍👦",
    "🇹🇿",
    "🇰🇪",
    "क्षि",
    "שָׁ",
    "e\u0301",
    "น้ำ",
    "神",
    "。",
    "𐐷",
    " ",
    ". ",
    ", ",
    "\n",
    "\n\n",
  );
  const prose = fc.array(unit, { maxLength: 150, size: "max" }).map((units) => units.join(""));
  await fc.assert(
    fc.property(prose, fc.boolean(), fc.integer({ min: 20, max: 120 }), (text, isBold, limit) => {
      const pieces = toMessages([isBold ? text.replace(/^.+$/gm, "**a$&a**") : text], limit);
      for (const piece of pieces) {
        expect(piece.length).toBeLessThanOrEqual(limit);
        expect(piece).toMatch(isBold ? /^(\s*\*[^*\s]([^*\n]*[^*\s])?\*)+$/ : /^\S(.*\S)?$/s);
      }
      const expected = graphemes(isBold ? text.replace(/^.+$/gm, "a$&a") : text);
      expect(pieces.flatMap((piece) => graphemes(piece.replaceAll("*", "")))).toEqual(expected);
    }),
    { seed: 7, numRuns: 300 },
  );
});
