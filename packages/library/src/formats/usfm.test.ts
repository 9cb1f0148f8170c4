import * as fc from "fast-check";
import { describe, expect, test } from "vitest";
import { aligned, usfm } from "../testing/fixtures.ts";
import { readFile } from "./read-file.ts";

const read = (source, path = "book.usfm", options = {}) => readFile({ path, bytes: Buffer.from(source) }, options);
const verses = (...file) => read(...file).resources[0].entries;
const texts = (...file) => verses(...file).map(({ text }) => text);
const words = (text) => read(usfm("TIT", text)).resources[1].entries[0]?.words;

describe("verse text", () => {
  test.each([
    ["poetry", "one,\n\\q1 two\n\\b\n\\q2 three \\qs Selah\\qs*", "one, two three Selah"],
    ["nested styles", "the \\wj said \\+nd Lord\\+nd*'s\\wj* word", "the said Lord's word"],
    ["a style inside a word", "un\\add believ\\add*able", "unbelievable"],
    ["a line wrapped after a marker", 'l\'\\w\nami|strong="H1"\\w*', "l'ami"],
    ["a footnote", 'one\\f + \\fr 1:1 \\ft Or \\fqa \\+w x|lemma="y"\\+w*\\f*, two', "one, two"],
    ["references", "one \\x - \\xo 1:1 \\xt Gen 1:1\\x*two \\rq Psa 2:7\\rq*", "one two"],
    ["a heading in the middle", "one\n\\s1 Heading\n\\r (Mark 1)\n\\p two", "one two"],
    ["a chunk mark", "one\n\\s5\ntwo \\ts\\* three", "one two three"],
    ["a remark", "one\n\\rem check this\ntwo", "one two"],
    ["figures", 'one \\fig A boat|src="b.png"\\fig*two \\fig |b.png|col|||Boat|1:1\\fig*', "one two"],
    ["a sidebar", "one\n\\esb \\ms Boats\n\\p They float.\n\\esbe\n\\p two", "one two"],
    ["a table", "list:\n\\tr \\tc1 a\\tcr2-3 b", "list: a b"],
    ["milestones", '\\qt-s |who="Pilate"\\*Well?\\qt-e\\*', "Well?"],
    ["early milestones", '\\zaln-s | x-content="a"\n\\w one|x-occurrence="1"\\w*\n\\zaln-e\\*', "one"],
    ["ruby glosses", "\\rb 漢字|かんじ\\rb*です", "漢字です"],
    ["a bar that is punctuation", "\\wj राम गयो |\\wj* ठीक |", "राम गयो | ठीक |"],
    ["fixed spaces and breaks", "one~two//three", "one two three"],
    ["joiners and marks", "क्\u200dष e\u0301 ו\u2060י", "क्\u200dष e\u0301 ו\u2060י"],
  ])("with %s", (_name, source, expected) => {
    expect(texts(usfm("TIT", source))).toEqual([expected]);
  });

  test("headings, footnotes and other numbering are kept beside it", () => {
    const source =
      "\\id PSA\n\\ip Intro\n\\c 3\n\\ca 4\\ca*\n\\s Help\n\\d By David\n\\q\n\\v 1 \\va 2\\va* Text\\f + \\fr 3:1 \\ft Or words\\f*";
    expect(verses(source)).toMatchObject([
      { text: "Text", heading: "Help\nBy David", footnotes: ["Or words"], alternate: "4:2" },
    ]);
  });

  test("a psalm's title is Scripture where it has a verse number", () => {
    expect(texts("\\id PSA\n\\c 3\n\\d \\v 1 By David\n\\q \\v 2 Text")).toEqual(["By David", "Text"]);
  });

  test("verse numbers may be bridges, parts or local digits", () => {
    const source =
      "\\id TIT\n\\c १\n\\v 1-2 a\n\\v 3a b\n\\v 4\u200f-5 c\n\\v ६ d\n\\v7 e\n\\v 8“f”\n\\v 09\n\\v 10 12 men\n\\v 11and";
    expect(verses(source).map(({ place, text }) => `${place} ${text}`)).toEqual([
      "1:1-2 a",
      "1:3a b",
      "1:4-5 c",
      "1:6 d",
      "1:7 e",
      "1:8 “f”",
      "1:9 ",
      "1:10 12 men",
      "1:11 and",
    ]);
  });
});

describe("original words", () => {
  test("one word rendered in two places", () => {
    const verb = (text) => aligned("ויהי", "היה", "c:H1961", text);
    expect(words(`${verb("Now")} ${aligned("דבר", "דבר", "H1697", "a word")} ${verb("came")}`)).toEqual([
      { word: "ויהי", lemma: "היה", strong: "c:H1961", rendering: "Now … came" },
      { word: "דבר", lemma: "דבר", strong: "H1697", rendering: "a word" },
    ]);
  });

  test("two words with one rendering", () => {
    const source = `\\zaln-s |x-content="ὁ"\\*${aligned("Θεός", "θεός", "G23160", "God")}\\zaln-e\\* \\w spoke\\w*`;
    expect(words(source).map(({ word, rendering }) => [word, rendering])).toEqual([
      ["ὁ", "God"],
      ["Θεός", "God"],
    ]);
  });

  test("tagged words of an original and of a translation, but not glossary links", () => {
    expect(words('\\w λόγον|lemma="λόγος" strong="G30560"\\w* \\w mot|strong="G3056"\\w* \\w kind|grace\\w*')).toEqual([
      { word: "λόγον", lemma: "λόγος", strong: "G30560" },
      { strong: "G3056", rendering: "mot" },
    ]);
  });
});

describe("files as people save them", () => {
  const source = usfm("TIT", "café “one”", "two");
  const utf16 = (text) => Buffer.from(text, "utf16le");
  const cp1252 = (text) => Buffer.from(text.replace("“", "\x93").replace("”", "\x94"), "latin1");
  test.each([
    ["a byte-order mark", `\ufeff${source}`],
    ["UTF-16", utf16(`\ufeff${source}`)],
    ["big-endian UTF-16", utf16(`\ufeff${source}`).swap16()],
    ["UTF-16 without a mark", utf16(source)],
    ["Windows line ends", source.replaceAll("\n", "\r\n")],
    ["old Mac line ends", source.replaceAll("\n", "\r")],
    ["a code page that it declares", cp1252(source.replace("\\c", "\\ide CP-1252\n\\c"))],
    ["a code page that is named", cp1252(source), "a.usfm", { encoding: "windows-1252" }],
    ["UTF-8 although a code page is named", source, "a.usfm", { encoding: "windows-1252" }],
    ["Paratext's name and no \\id", source.replace("\\id TIT\n", ""), "57TITabc.SFM"],
    ["a .txt name", source, "draft.txt"],
  ])("%s", (_name, ...file) => {
    expect(read(...file).resources[0]).toMatchObject({
      key: "TIT",
      entries: [{ text: "café “one”" }, { text: "two" }],
    });
  });

  test("several books in one file", () => {
    const { resources } = read(`${usfm("TIT", "a")}\\id GLO\n\\p x\n\\id phm\n\\v 1 b`);
    expect(resources.filter(({ kind }) => kind === "scripture").map(({ key }) => key)).toEqual(["TIT", "PHM"]);
  });
});

test.each([
  [usfm("TIT", "a\\f + note", "b"), "line 4: \\f is never closed"],
  [usfm("TIT", "a\\x - note"), "line 4: \\x is never closed"],
  [usfm("TIT", "a", '\\w b|lemma="c'), 'line 5: "b|lemma="c" lacks its end marker'],
  ["\\id TIT\n\\v 1 a", "line 2: this verse comes before any \\c"],
  ["\\id TIT\n\\c one", 'line 2: "\\c one" has no chapter number'],
  ["\\id TIT\n\\c 1\n\\v text", 'line 3: "\\v text" has no verse number'],
  ["\\id TIT\n\\c 1\n\\v 5-3 a", "line 3"],
  [usfm("XYZ", "a"), 'line 1: "XYZ" after \\id'],
  [usfm("TIT", "a") + usfm("TIT", "b"), "line 5: TIT starts here for a second time"],
  [usfm("TIT", "a\n<<<<<<< HEAD\nb\n=======\nc\n>>>>>>> main"), "line 5: it holds a merge conflict"],
  [Buffer.from(usfm("TIT", "a", "café"), "latin1"), "line 5: it is not valid UTF-8"],
  ["<!DOCTYPE html>", "line 1: it is a web page"],
])("refuses rather than guesses: %#", (source, message) => {
  expect(() => read(source)).toThrow(`book.usfm, ${message}`);
});

test("doubtful text is kept, with a warning", () => {
  const { resources, warnings } = read("\\id TIT\n\\c 1\n\\p stray\n\\v 1 a \\foo b\n\\v 1 c");
  expect(resources[0].entries).toMatchObject([{ heading: "stray", text: "a b" }, { text: "c" }]);
  expect(warnings).toEqual([
    expect.stringMatching(/line 3: "stray" stands before/),
    expect.stringMatching(/line 4: \\foo is not a USFM marker/),
    expect.stringMatching(/line 5: verse 1:1 appears again/),
  ]);
});

test("whatever marks up the words, they come back as they were", async () => {
  const word = fc.stringMatching(/^[a-zéक-हא-ת一-丐“”,.]{1,8}$/);
  const dress = fc.constantFrom(
    (text) => text,
    (text) => `\\nd ${text}\\nd*`,
    (text) => `\\wj \\+add ${text}\\+add*\\wj*`,
    (text) => `${text}\\f + \\ft a\nnote\\f*`,
    (text) => `\\q2 ${text}`,
    (text) => `\\s Heading\n\\p ${text}`,
    (text) => aligned("λόγος", "λόγος", "G30560", text),
  );
  const verse = fc.array(fc.tuple(word, dress, fc.constantFrom(" ", "\n", " \r\n")), { minLength: 1 });
  const holds = fc.property(fc.array(verse, { minLength: 1 }), (book) => {
    const source = usfm("TIT", ...book.map((parts) => parts.map(([text, mark, gap]) => mark(text) + gap).join("")));
    expect(texts(source)).toEqual(book.map((parts) => parts.map(([text]) => text).join(" ")));
  });
  await fc.assert(holds, { seed: 1, numRuns: 300 });
});

test("any jumble of markers is read into sound verses, or refused with its line", async () => {
  const pieces = [
    "\\v 1 ",
    "\\v ",
    "\\c 2",
    "\\f ",
    "\\f*",
    "\\w ",
    "\\w*",
    "\\*",
    "\\zaln-s ",
    "\\zaln-e",
    "\\id ",
    "\\esb",
    "\\esbe",
    "\\s5",
    "\\",
    "|",
    '="',
    "\n",
    "7",
  ];
  const jumble = fc.array(
    fc.oneof(
      { arbitrary: fc.constantFrom(...pieces), weight: 6 },
      { arbitrary: fc.string({ unit: "grapheme", maxLength: 4 }), weight: 1 },
    ),
  );
  const holds = fc.property(jumble, (parts) => {
    let found: ReturnType<typeof verses>;
    try {
      found = verses(usfm("TIT", parts.join("")));
    } catch (error) {
      expect(error).toMatchObject({
        code: "VALIDATION_ERROR",
        message: expect.stringMatching(/^book\.usfm, line \d+: /),
      });
      return;
    }
    for (const { text, spans } of found) {
      expect(text).not.toMatch(/^\s|\s\s|\s$/);
      expect(spans[0][0]).toBeLessThanOrEqual(spans[0][1]);
    }
  });
  await fc.assert(holds, { seed: 2, numRuns: 3000 });
});
