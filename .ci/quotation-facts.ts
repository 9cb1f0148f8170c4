// Quotes the World English Bible in many forms, intact and with one word changed, and checks each quotation
// against the real library. Run: node --conditions=@bt-servant/source .ci/quotation-facts.ts ARCHIVE [count] [seed]
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { checkQuotations } from "../packages/bt-servant/src/citations/check.ts";
import { startLibrary } from "../packages/library/src/testing/library.ts";

const ARCHIVE = process.argv[2];
if (!ARCHIVE) throw new Error("Give the path of a tar.gz of the World English Bible's USFM files.");
const [count = 2000, seed = 1] = process.argv.slice(3).map(Number);
const SOURCES = ["en_web", "WEB", "World English Bible"];
const BOOKS = `Genesis 50,Exodus 40,Leviticus 27,Numbers 36,Deuteronomy 34,Joshua 24,Judges 21,Ruth 4,1 Samuel 31,
2 Samuel 24,1 Kings 22,2 Kings 25,1 Chronicles 29,2 Chronicles 36,Ezra 10,Nehemiah 13,Esther 10,Job 42,Psalm 150,
Proverbs 31,Ecclesiastes 12,Song of Solomon 8,Isaiah 66,Jeremiah 52,Lamentations 5,Ezekiel 48,Daniel 12,Hosea 14,Joel 3,
Amos 9,Obadiah 1,Jonah 4,Micah 7,Nahum 3,Habakkuk 3,Zephaniah 3,Haggai 2,Zechariah 14,Malachi 4,Matthew 28,Mark 16,
Luke 24,John 21,Acts 28,Romans 16,1 Corinthians 16,2 Corinthians 13,Galatians 6,Ephesians 6,Philippians 4,Colossians 4,
1 Thessalonians 5,2 Thessalonians 3,1 Timothy 6,2 Timothy 4,Titus 3,Philemon 1,Hebrews 13,James 5,1 Peter 5,2 Peter 3,
1 John 5,2 John 1,3 John 1,Jude 1,Revelation 22`;
const CHAPTERS = [...BOOKS.matchAll(/(\w[\w ]*) (\d+)/g)].flatMap(([, book, chapters]) =>
  Array.from({ length: Number(chapters) }, (_, index) => `${book} ${index + 1}`),
);

let draws = 0;
const below = (limit) => createHash("sha256").update(`${seed}/${draws++}`).digest().readUInt32BE() % limit;
const pick = (list) => list[below(list.length)];

/** Inside quote marks, a writer turns the verse's own double marks into single ones. */
const nested = (words) => words.replaceAll("“", "‘").replaceAll("”", "’");

const FORMS = {
  blockquote: (words, at, source) => `Here is the text:\n\n> ${words}\n> — ${at} (${source})\n\nAsk me for more.`,
  "blockquote in lines": (words, at, source) => `> ${words.replace(/([,;:]) /g, "$1\n> ")}\n>\n> — *${at}, ${source}*`,
  "attribution below": (words, at, source) => `> *${words}*\n\n— ${at} (${source})`,
  "heading above": (words, at, source) => `**${at} (${source})**\n> ${words}`,
  "attribution on the line": (words, at, source) => `> ${words} (${at}, ${source})`,
  "curly marks": (words, at, source) => `We read “${nested(words)}” (${at}, ${source}), which is clear.`,
  "straight marks": (words, at, source) => `- "${nested(words).replace(/[‘’]/g, "'")}" (${at}, ${source})`,
  guillemets: (words, at, source) => `« ${nested(words)} » — ${at} (${source})`,
  "lead-in": (words, at, source) => `Look at ${at} (${source}): “${nested(words)}”`,
};

/** Each gives the words of a quotation. Only strings are the source's: what is wrapped is the quoter's. */
const CUTS = {
  whole: (verses) => verses.flatMap(wordsOf),
  numbered: (verses) => verses.flatMap((verse) => [{ mark: `**${verse.verse}**` }, ...wordsOf(verse)]),
  part(verses) {
    const words = verses.flatMap(wordsOf);
    const [first, ...rest] = words.slice(below(Math.ceil(words.length / 3)), Math.ceil(words.length * 0.8));
    return [first[0].toUpperCase() + first.slice(1), ...rest];
  },
  ellipsis(verses) {
    const words = verses.flatMap(wordsOf);
    const third = Math.ceil(words.length / 3);
    return words.toSpliced(third, third, { mark: pick(["…", "...", "[…]", ". . ."]) });
  },
};
const wordsOf = ({ text }) => text.split(" ");
const written = (words) => words.map((word) => word.mark ?? word).join(" ");

/** Swaps one word for a likely one that the passage lacks, so the result cannot be another true quotation of it. */
function withWordChanged(words, passage) {
  const at = pick([...words.keys()].filter((index) => typeof words[index] === "string" && /\p{L}/u.test(words[index])));
  const [old] = /\p{L}+/u.exec(words[at]);
  const held = new Set(passage.toLowerCase().match(/\p{L}+/gu));
  const likely = [`un${old}`, `${old}s`, "not", "the", "Lord", "said", "will", "all", "his", "surely"];
  return words.with(at, words[at].replace(old, pick(likely.filter((word) => !held.has(word.toLowerCase())))));
}

const { library, org, add, get, close } = await startLibrary();
const imported = await add("en_web", "eng-web.tar.gz", readFileSync(ARCHIVE), { label: "World English Bible" });
if (imported.status !== 200) throw new Error(`The import failed: ${JSON.stringify(imported)}`);

const check = (answer) =>
  checkQuotations([answer], {
    findPassage: (reference) => library.findPassage(org, reference),
    toolTexts: [],
    userText: "",
    language: "en",
  });
const statusOf = ({ citations }) => citations.map(({ status }) => status).join();

let passed = 0;
let failed = 0;
function record(holds, what, answer, outcome) {
  if (holds) passed++;
  else if (++failed <= 20) console.log(`FAIL ${what}\n${answer}\n${JSON.stringify(outcome)}\n`);
}

for (let made = 0; made < count; ) {
  const chapter = pick(CHAPTERS);
  const answer = await get("passage", { reference: `${chapter}:1-176`, collection: "en_web" });
  if (answer.status !== 200) throw new Error(`${chapter} is not in the library: ${JSON.stringify(answer)}`);
  const all = answer.passages[0].verses;
  const from = below(all.length);
  const verses = all.slice(from, from + pick([1, 1, 1, 2, 3]));
  // A few verses hold only a footnote.
  if (verses.some(({ text }) => !text)) continue;
  made++;

  const reference = `${chapter}:${verses[0].verse}${verses.length > 1 ? `-${verses.at(-1).verse}` : ""}`;
  const [formName, form] = pick(Object.entries(FORMS));
  const [cutName, cut] = pick(Object.entries(CUTS));
  const source = pick(SOURCES);
  const words = cut(verses);

  const intact = form(written(words), reference, source);
  const onIntact = await check(intact);
  record(statusOf(onIntact) === "exact" && !onIntact.correction, `intact, ${formName}, ${cutName}`, intact, onIntact);

  const changed = form(written(withWordChanged(words, verses.map(({ text }) => text).join(" "))), reference, source);
  const onChanged = await check(changed);
  const corrected = statusOf(onChanged) === "differs" && statusOf(await check(onChanged.correction)) === "exact";
  record(corrected, `changed, ${formName}, ${cutName}`, changed, onChanged);
}
await close();

console.log(`${count} quotations, each intact and with one word changed`);
console.log(`${passed} passed, ${failed} failed`);
process.exitCode = failed > 0 || passed === 0 ? 1 : 0;
