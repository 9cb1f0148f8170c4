// Checks the library against real translation resources, which are read in place from ../shared/resources.
// Run: node --conditions=@bt-servant/source .ci/library-facts.ts
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { usfmTokens } from "../packages/library/src/formats/usfm-tokens.ts";
import { unpack } from "../packages/library/src/import/archive.ts";
import { POSTGRES_URL, startLibrary } from "../packages/library/src/testing/library.ts";
import { versesOfUsj } from "./library-facts.usj.ts";

const ROOT = fileURLToPath(new URL("../../shared/resources", import.meta.url));
const read = (path) => readFileSync(join(ROOT, path));
const { add, get, admin, close } = await startLibrary(POSTGRES_URL);
const tally = { passed: 0, failed: 0 };

async function fact(name, find, expected) {
  try {
    assert.deepEqual(await find(), expected);
    tally.passed++;
  } catch (error) {
    tally.failed++;
    console.log(`FAIL ${name}\n${error.message}\n`);
  }
}

const load = (collection, path) => add(collection, path, read(path));
const summary = ({ kind, count, warnings, message }) => message ?? { kind, count, warnings };
const verses = async (collection, reference) =>
  (await get("passage", { collection, reference })).passages.flatMap((passage) => passage.verses);
const textOf = async (collection, reference) => (await verses(collection, reference)).map(({ text }) => text).join(" ");
const helps = async (kind, collection, reference) => {
  const answer = await get(kind, { collection, reference });
  return answer[kind] ?? answer.links;
};
const ids = async (...where) => (await helps(...where)).map(({ id }) => id);
const words = async (collection, reference) =>
  (await get("original-words", { collection, reference })).verses.flatMap((verse) => verse.words);
const found = async (collection, q) =>
  (await get("search", { collection, q, limit: "100" })).hits.map(({ reference }) => reference);
const occurrences = (text, part) => text.split(part).length - 1;
const markers = (path, name) =>
  [...usfmTokens(read(`usfm/${path}`).toString())].filter(({ marker, closing }) => marker === name && !closing).length;
const footnotes = async (collection, book) =>
  (await verses(collection, book)).flatMap((verse) => verse.footnotes ?? []);

const [TITUS, JONAH] = [
  [16, 15, 15],
  [17, 10, 10, 11],
];
for (const [path, book, chapters] of [
  ["en_ult/57-TIT.usfm", "TIT", TITUS],
  ["en_ult/32-JON.usfm", "JON", JONAH],
  ["en_ust/50-EPH.usfm", "EPH", [23, 22, 21, 32, 31, 24]],
  ["en_web/36-HABeng-web.usfm", "HAB", [17, 20, 19]],
  ["fr_lsg/32-JON.usfm", "JON", JONAH],
  ["es-419_glt/57-TIT.usfm", "TIT", TITUS],
  ["ne_glt/57-TIT.usfm", "TIT", TITUS],
  ["hbo_uhb/32-JON.usfm", "JON", JONAH],
  ["el-x-koine_ugnt/57-TIT.usfm", "TIT", TITUS],
]) {
  const collection = dirname(path);
  const count = chapters.reduce((sum, length) => sum + length);
  await fact(`${path} imports`, () => load(collection, `usfm/${path}`).then(summary), {
    kind: "scripture",
    count,
    warnings: [],
  });
  const byChapter = async () => Object.values(Object.groupBy(await verses(collection, book), ({ chapter }) => chapter));
  await fact(`${path} verses by chapter`, async () => (await byChapter()).map(({ length }) => length), chapters);
  await fact(`${path} has no markup`, async () => (await textOf(collection, book)).match(/[\\|*=]|\s\s/), null);
}

// The wordings are taken from the README itself, so that no editor can normalise their Hebrew or joiners.
const readme = read("README.md").toString();
const stated = (label) => new RegExp(`^- ${label}[^\`]*\`([^\`]+)\``, "m").exec(readme)[1];
for (const [collection, label] of [
  ["en_ult", "ULT Titus 1:1"],
  ["en_ult", "ULT Titus 3:15"],
  ["en_ult", "ULT Jonah 2:2"],
  ["en_web", "WEB Habakkuk 1:2"],
  ["fr_lsg", "Segond Jonas 2:1"],
  ["es-419_glt", "Spanish Tito 2:11"],
  ["ne_glt", "Nepali Titus 2:1"],
  ["hbo_uhb", "Hebrew Jonah 1:1"],
  ["el-x-koine_ugnt", "Greek Titus 2:15"],
]) {
  await fact(label, () => textOf(collection, label.replace(/^\w+ /, "")), stated(label));
}
const ending = stated("UST Ephesians 1:1");
await fact("UST Ephesians 1:1", async () => (await textOf("en_ust", "Eph 1:1")).slice(-ending.length), ending);

await fact("ULT Titus markers", () => ["zaln-s", "w"].map((name) => markers("en_ult/57-TIT.usfm", name)), [705, 932]);
await fact("ULT Titus is aligned", async () => (await words("en_ult", "Titus 1:1"))[1], {
  word: "δοῦλος",
  lemma: "δοῦλος",
  strong: "G14010",
  morph: "Gr,N,,,,,NMS,",
  rendering: "a servant",
});
await fact("ULT Jonah is aligned", async () => (await words("en_ult", "Jonah 1:1"))[0].rendering, "Now … came");
await fact("ULT Jonah footnotes", async () => (await footnotes("en_ult", "Jonah")).length, 2);
await fact("UST footnotes", async () => (await footnotes("en_ust", "Ephesians")).length, 1);
await fact("WEB Habakkuk footnotes", async () => (await footnotes("en_web", "Habakkuk")).length, 5);
await fact("WEB Habakkuk keeps Selah", async () => /Selah/.test(await textOf("en_web", "Hab 3:3")), true);
await fact(
  "UST bridges",
  async () =>
    (await verses("en_ust", "Eph"))
      .filter(({ verse }) => verse.includes("-"))
      .map(({ chapter, verse }) => `${chapter}:${verse}`),
  ["5:22-23", "5:29-30"],
);
await fact("a verse inside a bridge", async () => (await verses("en_ust", "Eph 5:23")).map(({ verse }) => verse), [
  "22-23",
]);
await fact("Segond chunk marks", () => markers("fr_lsg/32-JON.usfm", "s5"), 22);
await fact(
  "Segond has no headings",
  async () => (await verses("fr_lsg", "Jonas")).filter(({ heading }) => heading),
  [],
);
await fact("Segond Strong's numbers", async () => (await words("fr_lsg", "Jonas 1,1"))[0], {
  strong: "H1697",
  rendering: "parole",
});
await fact("Nepali by its own name", () => textOf("ne_glt", "तीतसलाई पावलको पत्र २:१"), stated("Nepali Titus 2:1"));
await fact("Nepali joiners", async () => occurrences(await textOf("ne_glt", "Titus"), "\u200d"), 135);
await fact("Hebrew word joiners", async () => occurrences(await textOf("hbo_uhb", "Jonah"), "\u2060"), 393);
await fact(
  "Hebrew is not normalised",
  async () => textOf("hbo_uhb", "Jonah").then((text) => text === text.normalize("NFC")),
  false,
);
await fact("Hebrew numbering", async () => (await verses("hbo_uhb", "Jonah 1:17"))[0].alternate, "2:1");
await fact("Greek words", async () => (await words("el-x-koine_ugnt", "Titus")).length, 659);
await fact("Greek milestones", () => markers("el-x-koine_ugnt/57-TIT.usfm", "k-s"), 3);
await fact(
  "search in Nepali, without joiners",
  async () => (await found("ne_glt", "परमेश्वर")).includes("Titus 1:1"),
  true,
);
await fact("search in unpointed Hebrew", () => found("hbo_uhb", "יונה בן אמתי"), ["Jonah 1:1"]);
await fact("search in plain Greek", () => found("el-x-koine_ugnt", "περιφρονειτω"), ["Titus 2:15"]);

const archive = { path: "eng-web.tar.gz", bytes: read("whole-bible/eng-web.tar.gz") };
const { files = [] } = await add("web", archive.path, archive.bytes);
const unpacked = await Array.fromAsync(unpack(archive, () => true, { bytes: 1e7, files: 100 }));
await fact(
  "WEB files and bytes",
  () => [files.length, unpacked.reduce((sum, { bytes }) => sum + bytes.length, 0)],
  [86, 5_500_158],
);
const numbered = (from, to) =>
  files.filter(
    ({ filename }) => Number.parseInt(basename(filename), 10) >= from && Number.parseInt(basename(filename), 10) <= to,
  );
const codeOf = ({ filename }) => /-(\w{3})eng/.exec(filename)[1];
const total = (some) => some.reduce((sum, { count }) => sum + count, 0);
await fact("WEB verses", () => [total(numbered(2, 40)), total(numbered(70, 96))], [23_145, 7958]);
await fact("WEB deuterocanon", () => numbered(41, 69).filter(({ status }) => status === "added").length, 18);
await fact(
  "WEB preface and glossary",
  () =>
    files
      .filter(({ status }) => status !== "added")
      .map((file) => `${codeOf(file)} ${file.status}`)
      .sort(),
  ["FRT skipped", "GLO skipped"],
);
const bible = [];
for (const book of [...numbered(2, 40), ...numbered(70, 96)].map(codeOf)) {
  for (let chapter = 1; ; chapter++) {
    const { passages } = await get("passage", { collection: "web", reference: `${book} ${chapter}:1ff` });
    if (!passages) break;
    bible.push(passages[0].verses);
  }
}
await fact(
  "WEB books, chapters and verses read back",
  () => [new Set(bible.map(([{ book }]) => book)).size, bible.length, bible.flat().length],
  [66, 1189, 31_103],
);
await fact("WEB has no markup", () => bible.flat().filter(({ text }) => /[\\|*]|\s\s/.test(text)), []);
await fact(
  "WEB verses that hold only a footnote",
  () =>
    bible
      .flat()
      .filter(({ text }) => !text)
      .map(({ book, chapter, verse, footnotes }) => `${book} ${chapter}:${verse} ${footnotes.length}`)
      .sort(),
  ["ACT 15:34 1", "ACT 24:7 1", "ACT 8:37 1", "LUK 17:36 1", "ROM 16:25 1"],
);
await fact("Romans 14", async () => (await verses("web", "Romans 14")).at(-1).verse, "26");
await fact("John 11:35", () => textOf("web", "John 11:35"), stated("John 11:35"));
await fact("Luke 12:25", () => textOf("web", "Luke 12:25"), stated("Luke 12:25"));
await fact("Psalm 119:8", async () => (await textOf("web", "Psalm 119:8")).endsWith(stated("Psalm 119:8")), true);
await fact("Psalm 119:9 has the heading", async () => (await verses("web", "Psalm 119:9"))[0].heading, "BET");
await fact("Melchizedek", async () => (await found("web", "Melchizedek")).length, 11);

for (const [collection, path, kind, count] of [
  ["tn", "notes/en/tn_TIT.tsv", "notes", 206],
  ["tn", "notes/en/tn_JON.tsv", "notes", 196],
  ["es_tn", "notes/es-419/tn_TIT.tsv", "notes", 216],
  ["tn9", "notes/en-9-column/en_tn_57-TIT.tsv", "notes", 198],
  ["tq", "questions/en/tq_OBA.tsv", "questions", 12],
  ["tq", "questions/en/tq_ZEC.tsv", "questions", 134],
  ["ne_tq", "questions/ne/tq_TIT.tsv", "questions", 36],
  ["twl", "word-links/en/twl_TIT.tsv", "word_links", 188],
]) {
  await fact(`${path} imports`, () => load(collection, path).then(summary), { kind, count, warnings: [] });
  const book = /(\w{3})\.tsv/.exec(path)[1];
  await fact(`${path} reads back`, async () => (await helps(kind.replace("_", "-"), collection, book)).length, count);
}
const introductions = async (...where) =>
  (await helps("notes", ...where)).filter(({ reference }) => reference.endsWith(":intro"));
for (const [collection, book, count] of [
  ["tn", "Titus", 4],
  ["tn", "Jonah", 5],
  ["tn9", "Titus", 4],
]) {
  await fact(
    `${collection} introductions to ${book}`,
    async () => (await introductions(collection, book)).length,
    count,
  );
  await fact(
    `${collection} line breaks in ${book}`,
    async () => /^# Intro[^\\<]*\n\n## /.test((await helps("notes", collection, `${book} front:intro`))[0].note),
    true,
  );
}
await fact("notes on Titus 1:1", () => ids("notes", "tn", "Titus 1:1"), ["rtc9", "xrtm", "tn97", "fyf8"]);
await fact(
  "quotes in parts",
  async () => (await helps("notes", "tn", "Titus")).filter(({ quote }) => quote.includes(" & ")).length,
  18,
);
await fact("notes on Jonah 1:1", () => ids("notes", "tn", "Jonah 1:1"), ["jdr1", "ll6c", "jv8c"]);
await fact(
  "Hebrew quotes",
  async () => stated("Hebrew Jonah 1:1").startsWith((await helps("notes", "tn", "Jonah 1:1"))[0].quote),
  true,
);
await fact("Spanish notes", () => ids("notes", "es_tn", "Tito 1:1").then((all) => [all.length, all.includes("rtc9")]), [
  5,
  true,
]);
await fact(
  "an ID used twice",
  async () =>
    (await helps("notes", "tn9", "Titus")).filter(({ id }) => id === "abc8").map(({ reference }) => reference),
  ["Titus 1:1", "Titus 3:2"],
);
await fact("questions on Obadiah 1:1", () => ids("questions", "tq", "Obadiah 1:1"), ["jbuh"]);
await fact("questions on Zechariah 1:1", () => ids("questions", "tq", "Zechariah 1:1"), ["bab5", "ft2k"]);
await fact(
  "a question on a range",
  async () => (await helps("questions", "tq", "Zec 7:9")).some(({ reference }) => reference === "Zechariah 7:8-10"),
  true,
);
await fact("Nepali questions", () => ids("questions", "ne_tq", "Titus 1:1"), ["y5pp"]);
await fact(
  "word links",
  () => helps("word-links", "twl", "Titus 1:1").then((links) => [links.length, links[0].article]),
  [11, "names/paul"],
);

const filesIn = (folder, name) =>
  readdirSync(join(ROOT, folder), { recursive: true }).filter((path) => path.endsWith(name));
for (const path of filesIn("words", ".md")) await load(`${path.slice(0, 2)}_tw`, `words/${path}`);
const articles =
  "kt/apostle kt/faith kt/god kt/godly kt/grace kt/savior names/crete names/jonah names/paul names/titus other/elder other/servant";
await fact(
  "English articles",
  async () => (await admin("GET", "/en_tw/ids")).ids,
  articles.split(" ").map((id) => `words:${id}`),
);
await fact("Nepali articles", async () => (await admin("GET", "/ne_tw/ids")).ids, ["words:kt/grace"]);
for (const [collection, term, title, links] of [
  ["en_tw", "gracious", "grace, gracious", 10],
  ["en_tw", "Saul", "Paul, Saul", 15],
  ["ne_tw", "अनुग्रह", "अनुग्रह, अनुग्रहमय", 0],
]) {
  const look = async () =>
    (await get("words", { collection, term })).words.map((word) => [word.title, occurrences(word.text, "rc://")]);
  await fact(`the article on ${term}`, look, [[title, links]]);
}
for (const path of filesIn("words", ".md")) {
  await fact(
    `${path} is an article without its folder`,
    async () => (await add("loose", basename(path), read(`words/${path}`))).kind,
    "words",
  );
}

const cases = filesIn("usfm-tests", "origin.usfm").map(dirname);
await fact("USFM cases", () => cases.length, 26);
for (const name of cases) {
  const collection = name.replaceAll("/", ".");
  // These two expected trees lose the line breaks between words.
  const compared = (text) => (/acts_1_11|hebrew_words/.test(name) ? text.replace(/\s/g, "") : text);
  const rows = (all) => all.map(({ chapter, verse, text }) => [chapter, verse, compared(text)]);
  const tree = JSON.parse(read(`usfm-tests/${name}/origin.json`));
  const look = async () => {
    assert.equal((await load(collection, `usfm-tests/${name}/origin.usfm`)).message, undefined);
    return rows(await verses(collection, tree.content[0].code));
  };
  await fact(
    name,
    look,
    rows(versesOfUsj(tree)).sort((a, b) => a[0] - b[0]),
  );
}
await fact("Chinese verses", async () => (await verses("samples-from-wild.chinese2", "俄巴底亚书")).length, 21);
await fact("search in Chinese", () => found("samples-from-wild.chinese2", "大鹰"), ["Obadiah 1:4"]);

await close();
console.log(`${tally.passed} passed, ${tally.failed} failed`);
process.exitCode = tally.failed > 0 ? 1 : 0;
