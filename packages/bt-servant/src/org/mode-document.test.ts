import * as fc from "fast-check";
import { expect, test } from "vitest";
import { SLOT_NAMES } from "../prompt/slots.ts";
import { joinSlots, splitDocument } from "./mode-document.ts";

const HEADINGS = [
  "## Identity",
  "## Teaching Methodology",
  "## Tool Guidance",
  "## Instructions",
  "## Client Instructions",
  "## Memory Instructions",
  "## Closing",
];

test.each([
  [
    "any order, trailing space and CRLF",
    "## Closing \t\r\nZ\r\n## Identity\r\n\r\nA\r\n",
    { closing: "Z", identity: "A" },
  ],
  ["text before the first heading", "# Title\nintro\n## Identity\nA", { identity: "A" }],
  ["an empty body", "## Identity\n \n## Closing\nZ", { closing: "Z" }],
  ["a repeated heading", "## Identity\nA\n## Identity\nB\n## Identity\n", { identity: "B" }],
  ["no heading", "just text", {}],
])("splits a document with %s", (_, document, slots) => {
  expect(splitDocument(document)).toEqual(slots);
});

test.each(["## closing", " ## Closing", "### Closing", "##Closing", "## Closing words", "## Notes"])(
  "takes %j as content",
  (line) => {
    expect(splitDocument(`## Identity\nA\n${line}\nB`)).toEqual({ identity: `A\n${line}\nB` });
  },
);

const body = fc.string({ unit: fc.constantFrom("a", "ب", " ", "\n", "\r\n", "## ", "## Notes", "<!-- x -->") });

test("slots survive being made a document, which has all seven headings in order", async () => {
  const slots = fc.dictionary(fc.constantFrom(...SLOT_NAMES), body);
  await fc.assert(
    fc.property(slots, (given) => {
      const document = joinSlots(given);
      const trimmed = Object.entries(given).map(([slot, text]) => [slot, text.trim()]);
      expect(splitDocument(document)).toEqual(Object.fromEntries(trimmed.filter(([, text]) => text)));
      expect(document.split("\n").filter((line) => HEADINGS.includes(line))).toEqual(HEADINGS);
    }),
    { seed: 72, numRuns: 500 },
  );
});

test("each slot gets the last body written under its heading", async () => {
  const sections = fc.array(fc.tuple(fc.nat(6), body), { maxLength: 12 });
  await fc.assert(
    fc.property(body, sections, (preamble, given) => {
      const slots = splitDocument([preamble, ...given.flatMap(([i, text]) => [HEADINGS[i], text])].join("\n"));
      for (const [index, slot] of SLOT_NAMES.entries()) {
        expect(slots[slot]).toBe(given.findLast(([i, text]) => i === index && text.trim())?.[1].trim());
      }
    }),
    { seed: 72, numRuns: 500 },
  );
});
