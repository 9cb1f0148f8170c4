import * as fc from "fast-check";
import { expect, test } from "vitest";
import { readTriggers } from "./triggers.ts";

const choices = {
  modes: [
    { name: "coach", aliases: ["mentor", "stor"] },
    { name: "coaching", aliases: [] },
    { name: "story", aliases: [] },
    { name: "check-one", aliases: [] },
    { name: "check-two", aliases: [] },
  ],
  languages: [{ name: "hindi" }, { name: "swahili" }],
};

test.each([
  ["#coach @hindi Help\n me ", { mode: "coach", language: "hindi", text: "Help\n me " }],
  ["\n @HINDI\t#Coach\nHelp", { mode: "coach", language: "hindi", text: "Help" }],
  ["#coach", { mode: "coach", text: "" }],
  ["Help #coach", { text: "Help #coach" }],
  ["#coach now @hindi", { mode: "coach", text: "now @hindi" }],
  ["# #coach", { text: "# #coach" }],
  ["#coach @ @hindi", { mode: "coach", text: "@ @hindi" }],
  ["#coach , @hindi ; #story : @swahili Help", { mode: "story", language: "swahili", text: "Help" }],
  ["#coach : Help", { mode: "coach", text: ": Help" }],
  [", #coach", { text: ", #coach" }],
  ["#coach, Help", { mode: "coach", text: "Help" }],
  ["#coach,@hindi Help", { text: "#coach,@hindi Help", unmatched: ["#coach,@hindi"] }],
  ["#mentor a", { mode: "coach", text: "a" }],
  ["#stor a", { mode: "coach", text: "a" }],
  ["#sto @s a", { mode: "story", language: "swahili", text: "a" }],
  ["#ment a", { text: "#ment a", unmatched: ["#ment"] }],
  ["#check a", { text: "#check a", unmatched: ["#check"] }],
  ["#coac a", { mode: "coach", text: "a" }],
  ["@swahlii a", { language: "swahili", text: "a" }],
  ["#check-twe a", { mode: "check-two", text: "a" }],
  ["#check-o-o a", { text: "#check-o-o a", unmatched: ["#check-o-o"] }],
  ["#default @NONE a", { mode: null, language: null, text: "a" }],
  ["#clear #coach @hindi a", { mode: null, language: "hindi", text: "a" }],
  ["#coach #none a", { mode: null, text: "a" }],
  ["@our_bot #coach  Help", { mode: "coach", text: "@our_bot  Help", unmatched: ["@our_bot"] }],
  ["#hindi , @coach a", { text: "#hindi , @coach a", unmatched: ["#hindi", "@coach"] }],
  ["#constructor a", { text: "#constructor a", unmatched: ["#constructor"] }],
])("reads %j", (text, expected) => {
  expect(readTriggers(text, choices)).toEqual({ unmatched: [], ...expected });
});

function distance(a, b) {
  let row = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (const [i, letter] of [...a].entries()) {
    const next = [i + 1];
    for (let j = 0; j < b.length; j++)
      next.push(Math.min(next[j] + 1, row[j + 1] + 1, row[j] + (letter === b[j] ? 0 : 1)));
    row = next;
  }
  return row[b.length];
}

test("picks what a full edit-distance table would", async () => {
  const word = fc.string({ unit: fc.constantFrom("x", "y", "z"), minLength: 1, maxLength: 7 });
  await fc.assert(
    fc.property(word, fc.uniqueArray(word, { maxLength: 5 }), (typed, names) => {
      const least = Math.min(2, ...names.map((name) => distance(typed, name)));
      const rules = [
        (name) => name === typed,
        (name) => name.startsWith(typed),
        (name) => distance(typed, name) === least,
      ];
      const expected = rules.map((rule) => names.filter(rule)).find((matches) => matches.length === 1)?.[0];
      const languages = names.map((name) => ({ name }));
      expect(readTriggers(`@${typed}`, { modes: [], languages }).language).toBe(expected);
    }),
    { seed: 74, numRuns: 3000 },
  );
});

test("never loses a word that it did not understand", async () => {
  const understood = ["#coach", "@hindi", "#none"];
  const tokens = fc.array(fc.constantFrom(...understood, "#unheard-of", "@our_bot"));
  const rest = fc.string({ unit: fc.constantFrom("#coach", "@", ",", " ", "\n", "é", "😀") });
  await fc.assert(
    fc.property(tokens, fc.constantFrom(" ", "\n", " \t"), rest, (leading, space, tail) => {
      const { text } = readTriggers([...leading, `Word${tail}`].join(space), choices);
      expect(text.endsWith(`Word${tail}`)).toBe(true);
      const before = text.slice(0, text.indexOf("Word")).split(/\s+/).filter(Boolean);
      expect(before).toEqual(leading.filter((token) => !understood.includes(token)));
    }),
    { seed: 74, numRuns: 1000 },
  );
});

test("gets through a megabyte of tokens or of spaces, and reports only a few", () => {
  const tokens = Array.from({ length: 100_000 }, (_, i) => `#tag-${i}`).join(" ");
  expect(readTriggers(tokens, choices).unmatched).toHaveLength(10);
  expect(readTriggers(`#coach${" ".repeat(1e6)},${" ".repeat(1e6)}a`, choices).mode).toBe("coach");
  expect(readTriggers(`#${"a".repeat(1e6)}`, choices).unmatched[0]).toHaveLength(80);
});
