import * as fc from "fast-check";
import { expect, test } from "vitest";
import { findReferences } from "./find-references.ts";
import { formatReference, position } from "./span.ts";

const found = async (text, own) => (await findReferences(text, own)).map(formatReference).join(" + ");

test.each([
  ...[
    "john3:16",
    "JHN 3.16",
    "Jn 3 16",
    "John: 3:16a",
    "Jean 3,16",
    "Jean 3, 16",
    "Juan capítulo 3 versículo 16",
    "Иоанна 3:16",
    "يوحنا ٣:١٦",
    "यूहन्‍ना ०३:१६",
    "यूहन्ना ३ अध्याय १६ पद",
    "ยอห์น ๓:๑๖",
    "约翰福音3章16节",
    "请解释約翰福音第三章第十六節",
    "ヨハネ３：１６",
    "요한복음 3장 16절",
    "What does John 3:16 mean in 2 languages?",
  ].map((text) => [text, "John 3:16"]),
  ["Jn 3,16.18", "John 3:16; 3:18"],
  ["Jn 3,16–4,2", "John 3:16-4:2"],
  ["Psalm 23, 24", "Psalm 23; 24"],
  ["Titus 1:1,3; 2", "Titus 1:1; 1:3; 2"],
  ["Titus 1 verses 5 to 9", "Titus 1:5-9"],
  ["Titus 1:1, 2 Timothy 1:1 and 1 Jn 1:9", "Titus 1:1 + 2 Timothy 1:1 + 1 John 1:9"],
  ["诗篇一百一十九篇105节", "Psalm 119:105"],
  ["1 Ch 3", "1 Chronicles 3"],
  ["1. Mose 1,1", "Genesis 1:1"],
  ["Jude 5", "Jude 1:5"],
  ["Jude 1", "Jude 1"],
  ["Tito", "Titus"],
  ["am 5", "Amos 5"],
  ["Titus front:intro", "Titus front:intro"],
  // Other versifications.
  ["Joel 4:21", "Joel 4:21"],
  ["3 Jean 15", "3 John 1:15"],
  ["Psaume 151", "Psalm 151"],
])("%s is %s", async (text, expected) => {
  expect(await found(text)).toBe(expected);
});

test.each([
  "I am 5 minutes late",
  "I AM 5 MINUTES LATE",
  "It is 5:30 now",
  "il est 5:30",
  "mark 3 verses for me",
  "we met in room 12",
  "Dan 3 times",
  "1:1",
  "man",
  "grace",
  "",
])("%j holds no reference", async (text) => {
  expect(await found(text)).toBe("");
});

test("a translation's own name for a book counts, but never changes what a code means", async () => {
  const own = (key) => ({ paslongtaitus: "TIT", jon: "JHN" })[key];
  expect(await found("ritim Pas Long Taitus 2", own)).toBe("Titus 2");
  expect(await found("Jon 3:16", own)).toBe("John 3:16");
  expect(await found("JON 3:1", own)).toBe("Jonah 3:1");
});

test("every reference that the library writes reads back the same, by name and by code", async () => {
  const codes =
    "GEN 1SA 2KI 1CH 2CH EST JOB PSA SNG ISA AMO OBA MRK 1CO PHM 3JN JUD ESG LJE S3Y BEL 4MA MAN PS2 PSS 5EZ".split(
      " ",
    );
  const at = fc
    .tuple(fc.integer({ min: 1, max: 150 }), fc.integer({ min: 1, max: 176 }))
    .map(([c, v]) => position(c, v));
  const span = fc.oneof(
    at.map((one) => [one, one]),
    fc.tuple(at, at).map((ends) => ends.sort((a, b) => a - b)),
  );
  const holds = fc.asyncProperty(
    fc.constantFrom(...codes),
    fc.array(span, { minLength: 1, maxLength: 3 }),
    async (book, spans) => {
      const written = formatReference({ book, spans });
      expect(await findReferences(written)).toEqual([{ book, spans }]);
      expect(await findReferences(written.replace(/^.*[a-z]/, book))).toEqual([{ book, spans }]);
    },
  );
  await fc.assert(holds, { seed: 5, numRuns: 400 });
});
