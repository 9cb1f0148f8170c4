import * as fc from "fast-check";
import { expect, test } from "vitest";
import { findQuotations } from "./find.ts";

const found = (text) => findQuotations(text).map(({ quote, reference, source }) => [quote, reference, source]);

test.each([
  "> the words\n> — Titus 1:1 (ULT)",
  "Here it is:\r\n\r\n> the words\r\n>\r\n> *— Titus 1:1, ULT*\r\n\r\nMore.",
  "> “the words”\n> -- **Titus 1:1** (ULT)",
  "> the words\n> Titus 1:1 (ULT)",
  "> the words\n> — Titus 1:1 ULT",
  "> the words\n> — ULT, Titus 1:1",
  "> the words\n> — [Titus 1:1](https://example.org/tit/1) (ULT)",
  "> the words\n— Titus 1:1 (ULT)",
  "> the words\n\n(Titus 1:1, ULT)",
  "> the words\n\nTitus 1:1 (ULT)\n\nMore.",
  "> the words (Titus 1:1, ULT)",
  '> "the words" — Titus 1:1 (ULT)',
  "**Titus 1:1 (ULT)**\n> the words",
  "### Titus 1:1 — ULT\n\n> the words",
  "> **Titus 1:1 (ULT):**\n> the words",
  "> **Titus 1:1 (ULT):** “the words”",
  "1. First:\n   > the words\n   > — Titus 1:1 (ULT)",
  "He writes “the words” (Titus 1:1, ULT), and more.",
  'The word "faith" is in *"the words"* (Titus 1:1 ULT).',
  "He writes “the words” (Titus 1:1 (ULT)).",
  "“the words” [Titus 1:1, ULT]",
  "“the words” — Titus 1:1 (ULT)",
  "“the words”\n— Titus 1:1, ULT",
  "Paul’s ‘the words’ (Titus 1:1, ULT)",
  "« the words » (Titus 1:1, ULT)",
  "„the words“ (Titus 1:1; ULT)",
  "»the words« (Titus 1:1, ULT)",
  "「the words」（Titus 1:1，ULT）",
  "Titus 1:1 (ULT): “the words”",
  '- As Paul says in **Titus 1:1** (ULT), "the words" and then "others".',
  "Titus 1:1 in the ULT reads: “the words”",
  "ULT (Titus 1:1): “the words”",
])("reads %j", (text) => {
  expect(found(text)).toEqual([["the words", "Titus 1:1", "ULT"]]);
});

test.each([
  "1 John 2:3-5",
  "Song of Solomon 2:1a",
  "1. Mose 1,1",
  "Jn. 3.16",
  "Titus 1:16–2:1",
  "Psalm 23",
  "तीतस २:१",
  "يوحنا ٣:١٦",
  "约翰福音3章16节",
  "요한복음 3장 16절",
])("leaves the reference %s as written", (reference) => {
  for (const text of [`> the words\n> — ${reference} (en_ult)`, `“the words” (${reference}, en_ult)`]) {
    expect(found(text)).toEqual([["the words", reference, "en_ult"]]);
  }
});

test.each([
  "Titus 1:1 (ULT) calls Paul a servant.",
  "> A remark with no reference, from 2024.",
  "> the words\n\nTitus 1:1 uses another word.",
  "> the words\n\n- Titus 1:2 (ULT)",
  "He said “come” (at 10:30, UTC).",
  "It means “slave” (see Titus 1:1, ULT).",
  "Titus 1:1 (ULT) might be clearer as “the words”.",
  "```\n> the words\n> — Titus 1:1 (ULT)\n```",
])("finds nothing in %j", (text) => {
  expect(found(text)).toEqual([]);
});

test.each([
  "> one\n> — Titus 1:1 (ULT)\n>\n> two\n> — Titus 1:2 (UST)",
  "Titus 1:1 (ULT)\n> one\n\nTitus 1:2 (UST)\n> two",
  "Titus 1:1 (ULT)\n\n> one\n\nTitus 1:2 (UST)\n\n> two",
  "> one\n\nTitus 1:1 (ULT)\n\n> two\n\nTitus 1:2 (UST)",
  "> one\nTitus 1:1 (ULT)\n\n> two\nTitus 1:2 (UST)",
  "> **Titus 1:1 (ULT)**\n> one\n>\n> **Titus 1:2 (UST)**\n> two",
  "“one” (Titus 1:1, ULT) but “two” (Titus 1:2, UST)",
  "Titus 1:1 (ULT): “one”\nTitus 1:2 (UST): “two”",
])("never gives words their neighbour's reference in %j", (text) => {
  const right = [
    ["one", "Titus 1:1", "ULT"],
    ["two", "Titus 1:2", "UST"],
  ];
  expect(found(text)).toEqual(right);
});

test.each(["He said, “Go,” and left.", "He said, “Go", "and come.” He left.", "He said, ‘Go’ to the servants’ house"])(
  "keeps the inner marks of %s",
  (words) => {
    expect(found(`“${words}” (Titus 1:1, ULT)`)).toEqual([[words, "Titus 1:1", "ULT"]]);
  },
);

test("a verse number in front of speech is no reference", () => {
  const words = "and drink wine. **2** “This is the law.”";
  expect(found(`Titus 1:1-2 (ULT)\n> ${words}`)).toEqual([[words, "Titus 1:1-2", "ULT"]]);
});

const PIECES = [
  "> ",
  "\n",
  "“",
  "”",
  '"',
  "'",
  "(",
  ")",
  "[",
  "— ",
  "Titus ",
  "1:1",
  ", ",
  "ULT",
  "*",
  "_",
  " ",
  ":",
  "a",
  "1",
];

test("any mix of marks is read without failing, and quotes only what is there", async () => {
  const mixes = fc.property(fc.array(fc.constantFrom(...PIECES), { maxLength: 60, size: "max" }), (pieces) => {
    const text = pieces.join("");
    for (const { quote } of findQuotations(text)) for (const line of quote.split("\n")) expect(text).toContain(line);
  });
  await fc.assert(mixes, { seed: 1, numRuns: 2000 });
});

test("long runs of one mark are read to their end", () => {
  for (const piece of PIECES) {
    expect(found(`> ${piece.repeat(50_000)}\n\n${piece.repeat(50_000)}\n\n> end\n> — Titus 1:1 (ULT)`)).toHaveLength(1);
  }
});
