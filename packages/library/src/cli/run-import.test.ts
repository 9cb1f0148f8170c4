import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { zipSync } from "fflate";
import { afterEach, beforeEach, expect, test } from "vitest";
import { notes, usfm } from "../testing/fixtures.ts";
import { startLibrary } from "../testing/library.ts";
import { runCommand } from "../testing/terminal.ts";

let { host, folder } = {};
beforeEach(async () => {
  host = await startLibrary();
  folder = mkdtempSync(join(tmpdir(), "library-"));
});
afterEach(() => {
  rmSync(folder, { recursive: true });
  return host.close();
});

function write(files) {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
}
const run = (args, more = {}) => runCommand(host, args, { ...more, env: { INIT_CWD: folder, ...more.env } });
const collections = async () => (await host.admin("GET")).collections;
const brief = async () => (await collections()).map(({ name, language, count }) => `${name} ${language} ${count}`);

test("each folder becomes a collection, named by its manifest or by itself", async () => {
  write({
    "en_ult/57-TIT.usfm": usfm("TIT", "a", "b"),
    "my-drafts/titus.usfm": usfm("TIT", "c"),
    "notes/es-419/tn_TIT.tsv": notes(["1:1", "d"]),
    "words/ne/bible/kt/grace.md": "# अनुग्रह\n\ne",
    "p/57TITabc.SFM": usfm("TIT", "f"),
    "p/Settings.xml":
      "<ScriptureText><Name>ABC</Name><FullName>A &amp; B</FullName><LanguageIsoCode>tpi:::</LanguageIsoCode></ScriptureText>",
    "b/ingredients/TIT.usfm": usfm("TIT", "g"),
    "b/metadata.json": JSON.stringify({ identification: { abbreviation: { en: "x" } }, languages: [{ tag: "sw" }] }),
    "README.md": "Not a resource",
    ".git/x.md": "Nor this",
  });
  const { code, output } = await run(["."]);
  expect(await brief()).toEqual([
    "en_ult en 2",
    "es-419_tn es-419 1",
    "my-drafts null 1",
    "ne_tw ne 1",
    "sw_x sw 1",
    "tpi_abc tpi 1",
  ]);
  expect((await collections()).at(-1).label).toBe("A & B");
  expect(code).toBe(0);
  expect(output).toContain("[2/6] en_ult/57-TIT.usfm: 2 verses into en_ult");
  expect(output).toContain("Imported 6 files into the library of River Team.");
});

test("flags win, and a manifest never replaces what an admin wrote", async () => {
  write({
    "x/a.usfm": usfm("TIT", "a"),
    "x/manifest.yaml": "dublin_core: { title: Theirs, rights: CC0, publisher: Them }",
  });
  await host.admin("POST", "", { name: "mine", label: "Ours" });
  await run(["x/a.usfm", "--collection", "mine", "--credit", "Us"]);
  expect(await collections()).toMatchObject([{ name: "mine", label: "Ours", licence: "CC0", credit: "Us", count: 1 }]);
});

test("a bad file and a second copy of a book fail the run, and the rest goes in", async () => {
  write({
    "x/1.usfm": usfm("TIT", "a"),
    "x/2.usfm": usfm("TIT", "b"),
    "x/3.usfm": usfm("JON", "\\f +"),
    "x/4.usfm": "\\id FRT\n\\ip Preface",
    "x/5.usfm": usfm("RUT", "long ".repeat(400).concat("\n\\rem ", "x".repeat(2e6))),
  });
  const { code, output } = await run(["x"]);
  expect([code, await brief()]).toEqual([1, ["x null 2"]]);
  for (const part of ["2.usfm: 1.usfm also holds Titus", "3.usfm, line 4", "1 skipped, 2 failed"])
    expect(output).toContain(part);
});

test.each([
  [
    "https://git.example.org/team/fr_lsg/archive/master.zip",
    zipSync({ "fr_lsg/32-JON.usfm": Buffer.from(usfm("JON", "a")) }),
  ],
  ["https://git.example.org/team/fr_lsg/raw/branch/master/32-JON.usfm", usfm("JON", "a")],
])("downloads %s", async (url, body) => {
  await run([url], { elsewhere: (asked) => new Response(body, { status: asked === url ? 200 : 404 }) });
  expect(await brief()).toEqual(["fr_lsg fr 1"]);
});

test("the key that npm start keeps opens the local server, and is sent nowhere else", async () => {
  write({ ".data/engine-key": "engine\n", "x/a.usfm": usfm("TIT", "a") });
  const local = { cwd: folder, env: { ENGINE_API_KEY: "" } };
  expect(await run(["x"], local)).toMatchObject({ code: 0 });
  expect(await run(["x", "--server", "https://example.org"], local)).toEqual({
    code: 1,
    output: expect.stringContaining("There is no key"),
  });
});

test.each([
  [["missing"], "There is no file or folder at"],
  [["x", "--key", "wrong"], "answered 401"],
  [["x", "--collection", "a b"], "name: must be"],
  [["x", "--server", "http://127.0.0.1:1"], "Could not reach"],
  [["x", "--colour"], "--colour"],
  [[], "Usage:"],
])("%j stops with a reason", async (args, reason) => {
  write({ "x/a.usfm": usfm("TIT", "a") });
  const elsewhere = () => Promise.reject(new TypeError("fetch failed"));
  expect(await run(args, { elsewhere })).toEqual({ code: 1, output: expect.stringContaining(reason) });
});
