import * as fc from "fast-check";
import { describe, expect, test, vi } from "vitest";
import { QUOTATION_RULES } from "./rules.ts";
import { block, check, EASY, NEXT, PLAIN, statuses } from "./testing/passages.ts";

const CHANGED = PLAIN.replace("servant", "slave");

describe("against the library", () => {
  test("an exact quotation is cited and needs no correction", async () => {
    expect(await check(["Looking it up.", block(PLAIN)])).toEqual({
      citations: [{ reference: "Titus 1:1", source: "en_plt", quote: PLAIN, status: "exact" }],
    });
  });

  test("a changed one is corrected once, in the user's language", async () => {
    const { citations, correction } = await check([block(CHANGED), block(CHANGED)], { language: "es-419" });
    expect(citations[1]).toEqual({
      reference: "Titus 1:1",
      source: "en_plt",
      quote: CHANGED,
      status: "differs",
      expected: PLAIN,
    });
    expect(correction).toBe(`⚠️ Corrección. El texto exacto es:\n\n${block(PLAIN)}`);
    expect((await check(block(CHANGED), { language: "constructor" })).correction).toMatch(/^⚠️ Correction\./);
  });

  test.each([
    [block("A servant of God."), "a capital and a full stop"],
    [block("Paul … an envoy [...] so that God's people . . . believe"), "ellipses"],
    [block("Paul, a **servant** of _God_ and\n> an\u00a0 en**voy**"), "emphasis and white space"],
    [block("[A]n envoy [that is, a messenger] of Jesus"), "the quoter's brackets"],
    [block("He said, 'Grace be with the 12 tribes', and went", "Titus 1:2 (PLT)"), "braces and inner marks"],
    [block(`**1** ${PLAIN}\n> 2. ${NEXT}`, "Titus 1:1-2 (PLT)"), "verse numbers"],
    [block(`¹${PLAIN} <sup>2</sup>${NEXT}`, "Titus 1:1-2 (PLT)"), "raised verse numbers"],
    [block(`1:1 ${PLAIN} [२]${NEXT}`, "Titus 1:1-2 (PLT)"), "other verse numbers"],
    [block("serviteur de l’Éternel".normalize("NFD"), "Tite 1,1 (TLS)"), "decomposed accents"],
    [block("शिक्षा गर्यौ र सिकाऊ", "तीतस २:१ (ne_sar)"), "joiners"],
    ["「仆人保罗, 写信」（提多书1章1节，zh_jyb）", "no spaces"],
    [block("ויהי דבר יהוה", "יונה 1:1 (hbo_txt)"), "no vowel points"],
    [block("וַיְהִי דְּבַר־יְהוָה".normalize("NFC"), "יונה 1:1 (hbo_txt)"), "no chanting marks"],
    [block(PLAIN, "Titus 1:1 (the Plain Literal Text, emphasis added)"), "a long name"],
    ["As we read in 1 John 1:1 (PLT): “what we heard”", "a numbered book in running text"],
    ["Leemos Primera de Juan 1:1 (TLL): «lo que oímos»", "a long book name in running text"],
    [`“${EASY}” (Titus 1:1)`, "no source"],
  ])("%j is exact: %s", async (answer) => {
    expect(await statuses(answer)).toEqual(["exact"]);
  });

  test.each([
    [block("people may unbelieve"), "a longer word"],
    [block("God’s people may belie"), "part of a word"],
    [block("a servant of god"), "a capital inside"],
    [block("Paul a servant, of God"), "a moved comma"],
    [block("Jesus Christ … a servant"), "parts out of order"],
    [block(EASY), "another translation"],
    [block(NEXT), "another verse"],
    [block("with the 2 tribes", "Titus 1:2 (PLT)"), "a number"],
    [block("Grace with the 12 tribes", "Titus 1:2 (PLT)"), "an implied word left out"],
    [block("serviteur de l'Eternel", "Tite 1,1 (TLS)"), "an accent"],
    [block("राम्रा शिक्षा", "तीतस २:१ (ne_sar)"), "a vowel sign"],
    [block("神的使徒保罗", "提多书1章1节 (zh_jyb)"), "a character"],
    [`As you suggested, the PLT paraphrases it:\n${block(CHANGED)}`, "a lead-in that offers nothing"],
  ])("%j differs: %s", async (answer) => {
    const { citations, correction } = await check(answer);
    expect(citations).toMatchObject([{ status: "differs" }]);
    expect(await statuses(correction)).toEqual(["exact"]);
  });

  test("of a long passage, only the sentence quoted is shown", async () => {
    expect((await check(block(CHANGED, "Titus 1 (PLT)"))).citations[0].expected).toBe(PLAIN);
    const { correction } = await check(block("Nothing alike", "Titus 1 (PLT)"));
    expect(correction.length).toBeLessThan(1600);
    expect(await statuses(correction)).toEqual(["exact"]);
  });

  test.each(["Titus 1:1 (NIV)", "Titus 1:1", "Ruth 1:1 (PLT)"])(
    "%s is not held, so it is unverified",
    async (label) => {
      expect(await check(block(CHANGED, label))).toEqual({
        citations: [expect.objectContaining({ status: "unverified" })],
      });
    },
  );

  test("a library that fails leaves the quotation unverified", async () => {
    const findPassage = () => {
      throw new Error("down");
    };
    expect(await statuses(block(CHANGED), { findPassage })).toEqual(["unverified"]);
  });

  test.each([
    `You could say “${CHANGED}” (Titus 1:1).`,
    `Suggested rendering of Titus 1:1 (PLT): “${CHANGED}”`,
    `This could be translated:\n\n${block(CHANGED)}`,
    `For Titus 1:1:\n> ${CHANGED}`,
    block(CHANGED, "Titus 1:1 (your draft)"),
    block(CHANGED, "Titus 1:1 (PLT, adapted)"),
    "The Greek means “bond slave” (Titus 1:1, PLT).",
  ])("%j is no claim to quote", async (answer) => {
    expect(await check(answer, { toolTexts: [JSON.stringify(PLAIN)] })).toEqual({ citations: [] });
  });

  test("the user's own draft is left alone", async () => {
    expect(await check(block(CHANGED), { userText: `Is this good? 1 ${CHANGED}` })).toEqual({ citations: [] });
  });

  test("the form that the prompt shows is one that is read", async () => {
    expect(await statuses(QUOTATION_RULES)).toEqual(["unverified"]);
  });

  test("past 100 references, quotations are left unverified", async () => {
    const findPassage = vi.fn(async () => [{ source: "PLT", aliases: [], reference: "", text: PLAIN }]);
    const answer = Array.from({ length: 300 }, (_, n) => block(PLAIN, `Psalm 119:${(n % 150) + 1} (PLT)`)).join("\n\n");
    const all = await statuses(answer, { findPassage });
    expect([findPassage.mock.calls.length, all.length, all[99], all[100]]).toEqual([100, 300, "exact", "unverified"]);
  });
});

describe("against tool results", () => {
  const first = "The river rose in the night and covered the lower fields.";
  const second = "By morning the people had fled to the hills.";
  const quoted = (words) => block(words, "Ruth 4:1-2 (RVT)");
  const toolTexts = (result) => ({ toolTexts: [JSON.stringify({ result, logs: [] })] });
  const verses = [first, second].map((text, n) => ({ verse: n + 1, heading: "ALEPH", text }));

  test.each([
    ["plain text", `${first} ${second}`],
    [
      "Markdown",
      `# Ruth 4:1-2\n\n## OTH\n${first.replace("rose", "grew")} ${second}\n\n## RVT\n**1** ${first}\n**2** ${second}`,
    ],
    ["two translations that agree", `OTH: ${first} ${second}\nRVT:\n${first}[^7] ${second}`],
    ["JSON in JSON", JSON.stringify({ translation: "rvt", verses })],
    ["verses by number", { RVT: { 1: first, 2: second } }],
    [
      "several translations",
      [
        { version: "OTH", text: "The river grew." },
        { version: "RVT", text: `${first} ${second}` },
      ],
    ],
    ["JSON cut short", `${JSON.stringify({ text: `${first}\n${second}\nAnd` }).slice(0, -2)} [cut]`],
  ])("reads %s", async (_shape, result) => {
    const whole = `${first} ${second}`;
    expect(await statuses(quoted(whole), toolTexts(result))).toEqual(["exact"]);
    const { citations, correction } = await check(quoted(whole.replace("people", "herds")), toolTexts(result));
    expect(citations).toMatchObject([
      { status: "differs", expected: expect.stringMatching(/The river rose.*hills\.$/) },
    ]);
    expect(await statuses(correction, toolTexts(result))).toEqual(["exact"]);
  });

  test.each([
    ["another translation", { translation: "Other", text: first }],
    ["another translation, in prose", `Ruth 4:1 (OTH): ${first}`],
    ["another translation, in brackets", `Ruth 4:1 (OTH) ${first}`],
    ["another translation, by key", { OTH: first }],
    ["a parallel passage", `Amos 9:5 ${first}`],
    ["little alike", "The river is a picture of the enemy in this verse."],
  ])("%s proves nothing", async (_what, result) => {
    expect(await statuses(quoted(first.replace("lower", "upper")), toolTexts(result))).toEqual(["unverified"]);
  });

  test("a verse's own words are not taken for the name of a translation", async () => {
    const net = "They pulled the net ashore and sat down to sort the fish.";
    const other = toolTexts(`OTH\nMENE was on the wall.\n${net}`);
    expect(await statuses(block(net.replace("fish", "catch"), "Ruth 4:1 (NET)"), other)).toEqual(["unverified"]);
    const inscribed = toolTexts({ version: "RVT", text: `MENE was on the wall. ${first} ${second}` });
    expect(await statuses(quoted(first), inscribed)).toEqual(["exact"]);
  });

  test("the library's wording under another name is unverified", async () => {
    for (const words of [PLAIN, CHANGED]) {
      expect(await statuses(block(words, "Titus 1:1 (NIV)"), toolTexts(PLAIN))).toEqual(["unverified"]);
    }
  });

  test("a tool cannot vouch for words that the library contradicts", async () => {
    expect(await statuses(block(CHANGED), toolTexts(CHANGED))).toEqual(["differs"]);
  });

  test("a search that would take too long is given up", async () => {
    const answer = [quoted(`${"a ".repeat(5000)}b`), block(CHANGED)];
    expect(await statuses(answer, toolTexts("a ".repeat(50_000)))).toEqual(["unverified", "differs"]);
  });
});

test("in any script and form, a stretch of the source is exact and one edit makes it differ", async () => {
  const scripts = ["abcdeéñ", "αβγδεζη", "абвгдеж", "कखगघचछज", "ابتثجحخ", "神人天地水火山"];
  const forms = [
    (words) => block(words),
    (words) => `> *${words}*\n\n— Titus 1:1, PLT`,
    (words) => `It says “${words}” (Titus 1:1, PLT).`,
    (words) => `Titus 1:1 (PLT): «${words}»`,
  ];
  const cases = fc.record({
    letters: fc.constantFrom(...scripts),
    ids: fc.uniqueArray(fc.integer({ min: 50, max: 342 }), { minLength: 8, maxLength: 30 }),
    form: fc.constantFrom(...forms),
    from: fc.nat(3),
    at: fc.nat(),
    edit: fc.constantFrom("change", "drop", "add"),
  });
  const property = fc.property(cases, async ({ letters, ids, form, from, at, edit }) => {
    const spell = (id) => [...id.toString(7)].map((digit) => letters[digit]).join("");
    const [spare, ...words] = ids.map(spell);
    const text = `${words.join(" ")}.`;
    const held = { findPassage: async () => [{ source: "en_plt", aliases: [], reference: "", text }] };
    const part = words.slice(from);
    expect(await statuses(form(part.join(" ").normalize("NFD")), held)).toEqual(["exact"]);

    const inside = 1 + (at % (part.length - 2));
    const edited = part.toSpliced(inside, edit === "add" ? 0 : 1, ...(edit === "drop" ? [] : [spare]));
    const { citations, correction } = await check(form(edited.join(" ")), held);
    expect(citations).toMatchObject([{ status: "differs", expected: text }]);
    expect(await statuses(correction, held)).toEqual(["exact"]);
  });
  await fc.assert(property, { seed: 1, numRuns: 300 });
});
