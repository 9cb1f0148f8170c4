import { gzipSync } from "node:zlib";
import { zipSync } from "fflate";
import { packTar } from "modern-tar";
import { afterAll, beforeAll, beforeEach, describe, expect, test } from "vitest";
import { libraryApi } from "./api.ts";
import { LIMITS } from "./limits.ts";
import { aligned, notes, tsv, usfm } from "./testing/fixtures.ts";
import { POSTGRES_URL, startLibrary } from "./testing/library.ts";
import { startWorkerd } from "./testing/workerd.ts";

const hosts = {
  SQLite: () => startLibrary(),
  "a Durable Object": () => startWorkerd(),
  ...(POSTGRES_URL && { PostgreSQL: () => startLibrary(POSTGRES_URL) }),
};

const bytes = (files) => Object.entries(files).map(([name, text]) => [name, Buffer.from(text)]);
const zip = (files) => zipSync(Object.fromEntries(bytes(files)), { level: Object.keys(files).length > 100 ? 0 : 6 });
const tarGz = async (files) =>
  gzipSync(await packTar(bytes(files).map(([name, body]) => ({ header: { name, size: body.length }, body }))));

describe.each(Object.keys(hosts))("on %s", (name) => {
  let host: Awaited<ReturnType<typeof startLibrary>>;
  let { add, get, admin } = {};
  let orgs = 0;
  beforeAll(async () => {
    host = await hosts[name]();
  });
  beforeEach(() => {
    ({ add, get, admin } = host.client(`Team ${++orgs}`));
  });
  afterAll(() => host.close());

  const texts = async (reference, collection = "") =>
    (await get("passage", { reference, collection })).passages?.flatMap(({ verses }) => verses.map(({ text }) => text));
  const hits = async (q, more = {}) => (await get("search", { q, ...more })).hits.map(({ text }) => text);

  test("a collection keeps its details, and lists what it holds", async () => {
    await admin("POST", "", { name: "fr_x", language: "fr", label: "Essai", licence: "CC0" });
    expect(await admin("POST", "", { name: "FR_X" })).toMatchObject({ status: 409, code: "CONFLICT" });
    expect(await add("fr_x", "a.usfm", usfm("TIT", "un", "deux"), { credit: "Team" })).toMatchObject({
      kind: "scripture",
      count: 2,
      warnings: [],
    });
    await add("fr_x", "tn_JON.tsv", notes(["1:1", "note"]));
    await admin("PUT", "/fr_x", { licence: null });
    const { collections } = libraryApi.listCollections.response.parse(await admin("GET"));
    expect(collections).toMatchObject([
      {
        name: "fr_x",
        language: "fr",
        label: "Essai",
        licence: null,
        credit: "Team",
        count: 3,
        holds: { scripture: { books: ["TIT"], count: 2 }, notes: { books: ["JON"], count: 1 } },
      },
    ]);
    expect(await admin("GET", "/fr_x/count")).toMatchObject({ count: 3 });
    expect(await admin("GET", "/fr_x/ids")).toMatchObject({ ids: ["notes:JON", "scripture:TIT"] });
  });

  test("importing a book again replaces it, in search too, and deleting leaves nothing", async () => {
    await add("a", "a.usfm", `${usfm("TIT", aligned("λόγος", "λόγος", "G30560", "quokka"))}\\c 2\n\\v 1 quokka`);
    await add("a", "b.usfm", usfm("JON", "heron"));
    expect((await add("a", "c.usfm", usfm("TIT", "wombat"))).files).toMatchObject([{ status: "replaced" }]);
    expect([await texts("Titus"), await hits("quokka"), await hits("wombat")]).toEqual([["wombat"], [], ["wombat"]]);
    expect((await get("lemma", { lemma: "G3056" })).lemmas).toEqual([]);
    await admin("DELETE", "/a/documents/scripture%3AJON");
    expect([await hits("heron"), (await admin("GET", "/a/count")).count]).toEqual([[], 1]);
    await admin("DELETE", "/a");
    expect(await admin("DELETE", "/a")).toMatchObject({ status: 404 });
    await add("a", "b.usfm", usfm("JON", "otter"));
    expect([await hits("wombat"), await texts("Titus 1"), await hits("otter")]).toEqual([[], undefined, ["otter"]]);
  });

  test("a bad file changes nothing", async () => {
    await add("a", "a.usfm", usfm("TIT", "old"));
    for (const collection of ["a", "b"]) {
      expect(await add(collection, "bad.usfm", usfm("TIT", "new", "\\f + open"))).toMatchObject({
        status: 400,
        message: expect.stringContaining("bad.usfm, line 5"),
      });
    }
    expect(await admin("POST", "/a/import", { filename: "a.md", content_base64: "not base64!" })).toMatchObject({
      status: 400,
    });
    expect([await texts("Titus 1"), await hits("new"), (await admin("GET")).collections.length]).toEqual([
      ["old"],
      [],
      1,
    ]);
  });

  test("imports that overlap all count, and leave one whole version of a book", async () => {
    const versions = ["p", "q", "r"].map((word) => `${usfm("TIT", word)}\\c 2\n\\v 1 ${word}`);
    const answers = await Promise.all(
      [...versions, usfm("JON", "a"), usfm("RUT", "b")].map((text) => add("a", "a.usfm", text)),
    );
    expect(answers.map(({ status }) => status)).toEqual([200, 200, 200, 200, 200]);
    const [first, second] = await texts("Titus");
    expect([second, await hits("p q r"), (await admin("GET", "/a/count")).count]).toEqual([first, [first, first], 4]);
  });

  test("one org sees nothing of another's", async () => {
    await host.client("Other").add("a", "a.usfm", usfm("TIT", "secret"));
    await add("a", "a.usfm", usfm("TIT", "ours"));
    expect([await texts("Titus 1:1"), await hits("secret")]).toEqual([["ours"], []]);
  });

  test("a passage comes in the translations asked for, with bridges whole", async () => {
    await add("en_one", "a.usfm", "\\id TIT\n\\c 1\n\\v 1 a\n\\v 2-3 b\n\\c 2\n\\v 1 c", { language: "en" });
    await add("tpi_two", "a.usfm", usfm("TIT", "x", "y", "z").replace("\\c", "\\h Taitus\n\\c"), { language: "tpi" });
    expect(libraryApi.passage.response.parse(await get("passage", { reference: "Taitus 1:3" })).passages).toMatchObject(
      [
        {
          collection: "en_one",
          reference: "Titus 1:2-3",
          verses: [{ book: "TIT", chapter: 1, verse: "2-3", text: "b" }],
        },
        { collection: "tpi_two", reference: "Titus 1:3" },
      ],
    );
    expect([
      await texts("Tite 1,3-2,1", "ONE"),
      await texts("Titus 1:1", "tpi"),
      await texts("Titus 1:1", "two, en_one"),
    ]).toEqual([["b", "c"], ["x"], ["x", "a"]]);
  });

  test("a passage that is not there says what is", async () => {
    await add("a", "a.usfm", usfm("TIT", "x", "y"));
    for (const [query, status, message] of [
      [{ reference: "Titus 1:9" }, 404, "Titus 1 has verses 1-2"],
      [{ reference: "Titus 4" }, 404, "Titus has chapters 1"],
      [{ reference: "Ruth 1" }, 404, "only for Titus"],
      [{ reference: "Titus 1", collection: "b" }, 404, "The library has a."],
      [{ reference: "Titus 1:2-1" }, 400, "ends before it starts"],
      [{ reference: "hello" }, 400, 'reference: "hello" is not'],
    ]) {
      expect(await get("passage", query)).toMatchObject({ status, message: expect.stringContaining(message) });
    }
    expect(await get("passage", { reference: "Titus 1:1; Ruth 1:1" })).toMatchObject({
      passages: [{}],
      notice: expect.stringContaining("Ruth 1:1"),
    });
  });

  test("verses come in order, wherever the file has its bridges", async () => {
    await add("a", "a.usfm", "\\id TIT\n\\c 1\n\\v 1 a\n\\v 4 c\n\\v 2-3 b");
    expect(await texts("Titus 1")).toEqual(["a", "b", "c"]);
  });

  test("a long passage is cut, and says so", async () => {
    await add("a", "a.usfm", usfm("PSA", ...Array(600).fill("word")));
    expect(await get("passage", { reference: "Psalm 1" })).toMatchObject({
      passages: [{ reference: "Psalm 1:1-500" }],
      notice: expect.stringContaining("first 500"),
    });
  });

  test("the sample answers only where nothing else does", async () => {
    await add("sample", "a.usfm", usfm("TIT", "made up", "also made up"));
    await add("ult", "a.usfm", usfm("TIT", "real"));
    expect([await texts("Titus 1:1"), await texts("Titus 1:2"), await texts("Titus 1:1", "sample")]).toEqual([
      ["real"],
      ["also made up"],
      ["made up"],
    ]);
  });

  test("the sample never crowds a real collection out of a search", async () => {
    await add("sample", "a.usfm", usfm("TIT", "good shepherd", "lamp"));
    await add("ult", "a.usfm", usfm("TIT", "a shepherd came"));
    expect(await hits("shepherd", { limit: 1 })).toEqual(["a shepherd came"]);
    expect(await hits("good shepherd")).toEqual(["a shepherd came"]);
    expect(await hits("lamp")).toEqual(["lamp"]);
  });

  test("a zip entry with one altered letter is refused by name", async () => {
    const altered = Buffer.from(zipSync({ "tit.usfm": Buffer.from(usfm("TIT", "now")) }, { level: 0 }));
    altered.write("not", altered.indexOf("now"));
    expect(JSON.stringify(await add("a", "x.zip", altered))).toContain("tit.usfm does not match its checksum");
    expect(await hits("not")).toEqual([]);
  });

  test("notes are found by any verse that they cover", async () => {
    await add(
      "tn",
      "tn_TIT.tsv",
      notes(
        ["front:intro", "book"],
        ["1:intro", "chapter"],
        ["1:1", "verse"],
        ["1:15-2:3", "range"],
        ["2:5,9", "list"],
      ),
    );
    const on = async (reference) => (await get("notes", { reference })).notes.map(({ note }) => note);
    expect([
      await on("Titus 1:1"),
      await on("Titus 1"),
      await on("Titus 2:2"),
      await on("Titus 2:7"),
      await on("Titus 2:9"),
      await on("Titus front:intro"),
    ]).toEqual([["verse"], ["chapter", "verse", "range"], ["range"], [], ["list"], ["book"]]);
    await add("tq", "tq_TIT.tsv", tsv(["Reference", "Question", "Response"], ["1:1-2", "Who?", "Paul"]));
    expect((await get("questions", { reference: "Titus 1:2" })).questions).toMatchObject([
      { collection: "tq", reference: "Titus 1:1-2", response: "Paul" },
    ]);
  });

  test("thousands of notes on one verse are all searchable", async () => {
    await add(
      "tn",
      "tn_TIT.tsv",
      tsv(["Reference", "Note"], ...Array.from({ length: 2500 }, (_, i) => ["1:1", `w${i}x`])),
    );
    expect([await hits("w0x"), await hits("w1024x"), await hits("w2499x")]).toEqual([["w0x"], ["w1024x"], ["w2499x"]]);
  });

  test("an article is found by a term, its id or its number", async () => {
    await add("tw", "bible/kt/grace.md", "# grâce, faveur\n\n## Sens\n\nUn don.\n\n* Strong’s: G54850");
    for (const term of ["FAVEUR", "grace", "rc://*/tw/dict/bible/kt/grace", "G5485"]) {
      expect((await get("words", { term })).words).toMatchObject([{ id: "kt/grace", terms: ["grâce", "faveur"] }]);
    }
    expect(await get("words", { term: "don" })).toMatchObject({
      words: [],
      notice: expect.stringContaining("kt/grace"),
    });
  });

  test("a lemma shows every rendering, also in a text with only Strong's numbers", async () => {
    const faith = (form, text) => aligned(form, "πίστις", "G41020", text);
    await add(
      "en",
      "a.usfm",
      usfm("TIT", faith("πίστιν", "faith"), faith("πίστει", "trust"), faith("πίστιν", "faith")),
    );
    await add("fr", "a.usfm", usfm("JUD", '\\w foi|strong="G4102"\\w*'));
    for (const lemma of ["πίστις", "πιστις", "πίστει", "g4102"]) {
      expect((await get("lemma", { lemma })).lemmas).toMatchObject([
        {
          collection: "en",
          lemma: "πίστις",
          count: 3,
          renderings: [
            { text: "faith", references: ["Titus 1:1", "Titus 1:3"] },
            { text: "trust", count: 1 },
          ],
        },
        { collection: "fr", strong: "G4102", renderings: [{ text: "foi", references: ["Jude 1:1"] }] },
      ]);
    }
    expect((await get("lemma", { lemma: "πίστις", reference: "Titus 1:2" })).lemmas).toMatchObject([{ count: 1 }]);
    expect((await get("original-words", { reference: "Titus 1:2" })).verses).toMatchObject([
      { words: [{ word: "πίστει", rendering: "trust" }] },
    ]);
  });

  test("unpointed Hebrew gives each lemma that it could be", async () => {
    await add(
      "a",
      "a.usfm",
      usfm("JON", aligned("דְּבַר", "דָּבָר", "H1697", "word"), aligned("דִּבֶּר", "דָבַר", "H1696", "spoke")),
    );
    const numbers = async (lemma) => (await get("lemma", { lemma })).lemmas.map(({ strong }) => strong);
    expect([await numbers("דבר"), await numbers("דָּבָר")]).toEqual([["H1697", "H1696"], ["H1697"]]);
  });

  test("search ignores case, accents and points, in any script", async () => {
    const cases = [
      ["L'Éternel parle", "eternel"],
      ["परमेश्\u200dवरका दास", "परमेश्वर"],
      ["וְ\u2060הָ\u2060אָרֶץ", "ארץ"],
      ["τοῦ ΛΌΓΟΣ", "λογος"],
      ["我们的神爱世人", "爱世"],
      ["พระเจ้าทรงรักโลก", "รัก"],
      ["وَالْكَلِمَةُ", "كلمة"],
    ];
    await add("a", "a.usfm", usfm("TIT", ...cases.map(([text]) => text), "世界的爱", "देश"));
    for (const [text, q] of cases) expect(await hits(q)).toEqual([text]);
    expect(await hits("दोश")).toEqual([]);
  });

  test("search puts the phrase first, and loosens only as far as it must", async () => {
    await add(
      "a",
      "a.usfm",
      usfm(
        "TIT",
        "living waters",
        "water for the living",
        "a long tale of the living water of old",
        "living water",
        "water",
      ),
    );
    const found = (await get("search", { q: "living water" })).hits;
    expect(found.map(({ reference }) => reference)).toEqual(["Titus 1:4", "Titus 1:3", "Titus 1:2", "Titus 1:1"]);
    expect(found.map(({ score }) => score)).toEqual(found.map(({ score }) => score).sort((a, b) => b - a));
    expect(await hits("living water", { limit: "1" })).toEqual(["living water"]);
    expect((await get("search", { q: "zebra tale" })).hits).toMatchObject([{ reference: "Titus 1:3", match: "some" }]);
  });

  test("a query is text, never syntax", async () => {
    await add("a", "a.usfm", usfm("TIT", "salt and light", "salt not sugar"));
    expect(await hits("salt NOT sugar")).toEqual(["salt not sugar"]);
    for (const q of ['"light', "light*)", "terms:light", "!light & '", "light\\\0", "^light <->"])
      expect(await hits(q)).toEqual(["salt and light"]);
    for (const q of ["*", "%", "'", "§", "\u0301", "\u{1f600}", "क".repeat(500)]) expect(await hits(q)).toEqual([]);
  });

  test("a document is kept whole and searched in parts", async () => {
    const text = `${"Filler line.\n\n".repeat(20_000)}The canoe rule.`;
    const document = { document_id: "guide/1", name: "Style guide", text, metadata: { year: 2026 } };
    await admin("POST", "/docs/documents", { ...document, text: "kayak" });
    expect(await admin("POST", "/docs/documents", document)).toMatchObject({ replaced: true });
    const [hit] = (await get("search", { q: "canoe" })).hits;
    expect([hit.document_id, hit.text.length < 1600, await hits("kayak")]).toEqual(["guide/1", true, []]);
    expect(await get("document", { document_id: "guide/1" })).toMatchObject(document);
    expect(await admin("POST", "/docs/documents", { ...document, text: "a\0" })).toMatchObject({ status: 400 });
    await admin("DELETE", "/docs/documents/guide%2F1");
    expect([await hits("canoe"), (await admin("GET", "/docs/count")).count]).toEqual([[], 0]);
  });

  test.each([
    ["zip", zip],
    ["tar.gz", tarGz],
  ])("a %s goes in file by file, with its manifest", async (extension, archive) => {
    const answer = await add(
      "a",
      `x.${extension}`,
      await archive({
        "x/57-TIT.usfm": usfm("TIT", "good"),
        "x/bad.usfm": usfm("JON", "\\f + open"),
        "x/copy.usfm": usfm("TIT", "twin"),
        "x/README.md": "Read me",
        "__MACOSX/x/._57-TIT.usfm": "\0",
        "x/manifest.yaml": "dublin_core:\n  title: Draft\n  rights: CC0\n  language: { identifier: no }",
      }),
      { licence: "MIT" },
    );
    expect(answer).toMatchObject({
      kind: "archive",
      count: 1,
      files: [{ status: "added" }, { status: "failed" }, { status: "failed" }],
    });
    expect(answer.warnings).toEqual([
      expect.stringContaining("x/bad.usfm, line 4"),
      expect.stringContaining("also holds Titus"),
    ]);
    expect((await admin("GET")).collections).toMatchObject([{ label: "Draft", language: "no", licence: "MIT" }]);
    expect(await texts("Titus 1")).toEqual(["good"]);
  });

  test("a damaged or oversized archive stores nothing", async () => {
    const files = { "a.usfm": usfm("TIT", "good"), "b.usfm": usfm("JON", "good") };
    const wrongChecksum = (await tarGz(files)).map((byte, i, all) => (i === all.length - 6 ? ~byte : byte));
    for (const damaged of [zip(files).subarray(0, -40), (await tarGz(files)).subarray(0, -40), wrongChecksum]) {
      expect(await add("a", "x.zip", damaged)).toMatchObject({
        status: 400,
        message: expect.stringContaining("damaged"),
      });
    }
    const many = zip({
      ...files,
      ...Object.fromEntries(Array.from({ length: LIMITS.archiveFiles }, (_, i) => [`${i}.md`, "a"])),
    });
    const bomb = await tarGz({ ...files, "big.bin": Buffer.alloc(LIMITS.archiveBytes) });
    for (const archive of [many, bomb]) expect(await add("a", "x.tgz", archive)).toMatchObject({ status: 413 });
    expect((await admin("GET")).collections).toEqual([]);
  });
});
