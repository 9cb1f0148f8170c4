import * as fc from "fast-check";
import { expect, test } from "vitest";
import { notes, tsv } from "../testing/fixtures.ts";
import { readFile } from "./read-file.ts";

const read = (text, path = "tn_TIT.tsv", options = {}) => readFile({ path, bytes: Buffer.from(text) }, options);
const entries = (...file) => read(...file).resources[0].entries;
const brief = (...file) => entries(...file).map(({ place, note }) => [place, note]);

const ROWS = [
  ["front:intro", "# Title\\n\\nBody"],
  ["1:2", 'Say "yes", twice'],
  ["1:3-4", '"All" of them'],
];
const EXPECTED = [["front:intro", "# Title\n\nBody"], ...ROWS.slice(1)];
const clean = notes(...ROWS);
const resaved = (text, delimiter, needsQuotes) =>
  text
    .split("\n")
    .map((line) =>
      line
        .split("\t")
        .map((cell) => (needsQuotes.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell))
        .join(delimiter),
    )
    .join("\r\n");

test.each([
  ["as published", clean],
  ["saved by Excel", resaved(clean, "\t", /[",]/)],
  ["with every cell quoted", resaved(clean, "\t", /./)],
  ["as CSV", resaved(clean, ",", /[",]/)],
  ["with semicolons and a title", `sep=;\nMy notes\n${resaved(clean, ";", /[";]/)}`],
  ["with real line breaks", resaved(clean, "\t", /[",\\]/).replaceAll("\\n", "\n")],
  ["with references made times", clean.replace("1:2", "01:02:00")],
  ["with references made times of day", clean.replace("1:2", "1:02:00 AM")],
  ["with empty rows and columns", clean.replaceAll("\n", "\t\t\n\n\t\t\t\n")],
  ["with other letter case", clean.replace("Reference", " REFERENCE").replace("Note", "note ")],
  ["as Unicode text", Buffer.from(`\ufeff${clean}`, "utf16le"), "tn_TIT.txt"],
])("notes %s", (_name, ...file) => {
  expect(brief(...file)).toEqual(EXPECTED);
});

test("quote marks in a published file are text", () => {
  const rows = [
    ["1:1", '"Yes."'],
    ["1:2", '"It starts here'],
    ["1:3", 'and ends here"'],
  ];
  expect(brief(notes(...rows))).toEqual(rows);
});

test("nine columns name their own books", () => {
  const text = tsv(
    ["Book", "Chapter", "Verse", "ID", "SupportReference", "OrigQuote", "Occurrence", "GLQuote", "OccurrenceNote"],
    ["TIT", "1", "intro", "a", "", "", "0", "", "One<br>two"],
    ["PHM", "1", "05", "a", "figs-idiom", "λόγος", "1", "word", "Three"],
  );
  expect(read(text, "notes.tsv").resources).toMatchObject([
    { key: "TIT", entries: [{ place: "1:intro", note: "One\ntwo" }] },
    { key: "PHM", entries: [{ place: "1:5", quote: "λόγος", support_reference: "figs-idiom" }] },
  ]);
});

test("questions and word links are known by their columns", () => {
  expect(read(tsv(["Reference", "Question", "Response"], ["1:15-2:3,7", "Who?", "Paul"])).resources).toMatchObject([
    {
      kind: "questions",
      entries: [
        {
          spans: [
            [1015, 2003],
            [2007, 2007],
          ],
          question: "Who?",
          response: "Paul",
        },
      ],
    },
  ]);
  expect(
    read(tsv(["Reference", "OrigWords", "TWLink"], ["1:1", "Θεοῦ", "rc://*/tw/dict/bible/kt/god"])).resources,
  ).toMatchObject([{ kind: "word_links", entries: [{ quote: "Θεοῦ", article: "kt/god" }] }]);
});

test.each([
  ["en_tn_57-TIT.tsv", "TIT"],
  ["tn_tit (1).tsv", "TIT"],
  ["JON/tn_1JN.tsv", "1JN"],
  ["mal_tn_TIT_rev.tsv", "TIT"],
  ["1 John notes.tsv", "1JN"],
  ["notes.tsv", "TIT", { book: "Titus" }],
])("the book of %s is %s", (path, book, options) => {
  expect(read(clean, path, options).resources[0].key).toBe(book);
});

test.each([
  [[clean, "notes.tsv"], "notes.tsv: its name does not say which book"],
  [[clean, "TIT_PHM.tsv"], "could mean TIT or PHM"],
  [[notes(["1:1", "a"], ["0.043055", "b"])], 'tn_TIT.tsv, line 3: "0.043055" is not a reference'],
  [[notes(["1:5-3", "a"])], "line 2"],
  [[notes(["1:1", "a\tb"])], "line 2: the row has 8 columns, but the header has 7"],
  [[notes(["1:1", "a\nb"])], "line 3: the row has 1 columns"],
  [[notes(["1:1", "#NAME?"])], "line 2: a spreadsheet took the text for a formula"],
  [['Reference,Note\n1:1,"open\n', "TIT.csv"], "line 2: a quoted cell is not closed"],
  [[tsv(["Reference", "Comment"], ["1:1", "a"])], "the header has no Note"],
])("refuses rather than guesses: %#", (file, message) => {
  expect(() => read(...file)).toThrow(message);
});

test("a spreadsheet's quoting never changes a note", async () => {
  const note = fc.stringMatching(/^[a-z][a-z ,;"é]{0,20}[a-z"]$/);
  const holds = fc.property(fc.array(note, { minLength: 1 }), fc.constantFrom("\t", ",", ";"), (texts, delimiter) => {
    const rows = texts.map((text, i) => [`1:${i + 1}`, text]);
    expect(brief(notes(...rows))).toEqual(rows);
    expect(brief(resaved(notes(...rows), delimiter, /[",;]/))).toEqual(rows);
  });
  await fc.assert(holds, { seed: 3, numRuns: 500 });
});

test("any jumble of cells is read into sound notes, or refused with its line", async () => {
  const piece = fc.oneof(
    fc.constantFrom("\t", "\n", "\n1:1\t", '"', '""', ",", "-", ":", "2", "intro"),
    fc.string({ maxLength: 3 }),
  );
  const holds = fc.property(fc.array(piece), (parts) => {
    let found: ReturnType<typeof entries>;
    try {
      found = entries(`Reference\tNote\n1:1\ta${parts.join("")}`);
    } catch (error) {
      expect(error).toMatchObject({
        code: "VALIDATION_ERROR",
        message: expect.stringMatching(/^tn_TIT\.tsv, line \d+: /),
      });
      return;
    }
    expect(found[0].note).toMatch(/^a/);
    for (const [from, to] of found.flatMap(({ spans }) => spans)) expect(from).toBeLessThanOrEqual(to);
  });
  await fc.assert(holds, { seed: 4, numRuns: 3000 });
});
