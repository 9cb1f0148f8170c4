import * as fc from "fast-check";
import { expect, test } from "vitest";
import { toMessages } from "./split.ts";

const format = (markdown) => toMessages([markdown], 1_000_000).join("");

test.each([
  ["**bold**, *slanted*, _slanted_, ~~gone~~, `code`", "*bold*, _slanted_, _slanted_, ~gone~, `code`"],
  ["***both*** and **a *b* c**", "_*both*_ and *a _b_ c*"],
  ["**two\nlines**", "*two*\n*lines*"],
  ["# A **bold** title\nText", "*A bold title*\n\nText"],
  ["* a\n  * b\n* [x] c", "- a\n  - b\n- ☑ c"],
  ["16. For God\n18. Whoever", "16. For God\n18. Whoever"],
  ["> **Ruth** said,\n> “Go.”\n\nThen", "> *Ruth* said,\n> “Go.”\n\nThen"],
  ["```js\nif (a) {\n  **b**\n}\n```", "```if (a) {\n  **b**\n}```"],
  ["**[Notes](https://a.example/x_y_z)**", "*Notes* (https://a.example/x_y_z)"],
  [
    "![](https://a.example/m.png) <https://b.example> www.c.example",
    "https://a.example/m.png https://b.example www.c.example",
  ],
  [
    "| Word | Sense |\n|-|-|\n| ḥesed | **love** |\n| ʾemet | truth |",
    "*Word*: ḥesed\n*Sense*: *love*\n\n*Word*: ʾemet\n*Sense*: truth",
  ],
  ["<sup>16</sup>For<br>God &amp; man &#8212; \\#1", "16 For\nGod & man — #1"],
  ["```Titus 1:1\nPaul\n```", "```Titus 1:1\nPaul```"],
  ["a\n\n---\n\nb", "a\n\n———\n\nb"],
])("%j becomes %j", (markdown, expected) => {
  expect(format(markdown)).toBe(expected);
});

test.each([
  "He went <to the house> and [they] ate",
  "[1]: shepherd\n[1]: pastor",
  "요한복음 3:16~18, 4:1~3",
  "2*3*4 and snake_case_name",
  "| a |\n|-|\n| b | a cell with no heading |",
  "בְּרֵאשִׁית בָּרָא &constructor;",
  `${">".repeat(20_000)} deep`,
])("text that only looks like markup is left alone (%#)", (text) => {
  expect(format(text)).toBe(text);
});

test("whatever the markup, every word survives, in order", async () => {
  const markup = [
    "*",
    "**",
    "_",
    "~",
    "~~",
    "`",
    "\n```\n",
    "# ",
    "> ",
    "- ",
    "1. ",
    "[",
    "]",
    "(",
    ")",
    "](",
    "]: ",
    "!",
    "<",
    ">",
    "|",
    "\n|-|-|\n",
    "\\",
    '"',
    " ",
    "    ",
    "\n",
    "\n\n",
  ];
  const tokens = fc.array(fc.oneof(fc.constantFrom(...markup), fc.constant(undefined)), { maxLength: 40, size: "max" });
  await fc.assert(
    fc.property(tokens, (parts) => {
      const markdown = parts.map((part, i) => part ?? `w${i}w`).join("");
      const wordsOf = (text) => [...new Set(text.match(/w\d+w/g))];
      const order = markdown.includes("|-|") ? (words) => words.sort() : (words) => words;
      expect(order(wordsOf(format(markdown)))).toEqual(order(wordsOf(markdown)));
    }),
    { seed: 7, numRuns: 3000 },
  );
});
