import * as fc from "fast-check";
import { expect, test } from "vitest";
import { startMcpRig } from "../testing/mcp-rig.ts";
import { LISTINGS } from "./resource-listings.ts";

const [, , aquifer] = LISTINGS;
const lists = (name, text) => ({ tools: [{ name, reply: () => text }] });

const AQUIFER = `Found 2 resources:

- **Study Notes (Biblica)** (BiblicaStudyNotes)
  Type: Study Notes | Articles: 1,751 | Language: fra
- **Maps** (OpenMaps)
  Type: Images, Maps, Videos`;

test("gathers the three kinds of listing by subject, and one server's failure costs only its part", async () => {
  const rig = await startMcpRig();
  const item = { name: "fr_tn", organization: "Door43", version: "v3", url: "https://example.org/tn" };
  const bySubject = { resourcesBySubject: { notes: [{ ...item, subject: "TSV Translation Notes" }] } };
  const available = [
    { abbreviation: "tn", subject: "Translation Guide" },
    { abbreviation: "x", subject: "?" },
    { abbreviation: "y", subject: "Constructor" },
  ];
  const third = await rig.addServer(lists("list", AQUIFER), { id: "aquifer", name: "Aquifer", priority: 3 });
  await rig.addServer(lists("list_resources_for_language", JSON.stringify(bySubject)), { id: "helps", priority: 2 });
  await rig.addServer(lists("list_resources", `3 resources\n${JSON.stringify({ available })}`), {
    id: "v2",
    priority: 1,
  });
  await rig.addServer(lists("list", AQUIFER.replace("2", "3")), { id: "short" });
  await rig.addServer(lists("list_resources", "Hello"), { id: "garbled" });
  await rig.addServer({}, { id: "plain" });
  await (await rig.addServer({}, { id: "dead" })).close();
  await rig.addServer(lists("list", AQUIFER), { id: "off", enabled: false });

  const { json } = await rig.api.get(rig.admin("resources?language=fr-CA"));
  expect(json.resources).toEqual({
    "translation-notes": [
      { name: "tn", subject: "translation-notes", serverId: "v2" },
      { ...item, subject: "translation-notes", serverId: "helps" },
    ],
    uncategorized: [{ name: "x", subject: "uncategorized", serverId: "v2" }],
    constructor: [{ name: "y", subject: "constructor", serverId: "v2" }],
    "study-notes": [
      {
        name: "BiblicaStudyNotes",
        label: "Study Notes (Biblica)",
        subject: "study-notes",
        serverId: "aquifer",
        organization: "Biblica",
        articleCount: 1751,
      },
    ],
    media: [{ name: "OpenMaps", label: "Maps", subject: "media", serverId: "aquifer" }],
  });
  expect(json.servers.map(({ serverName, status, error }) => [serverName, status, error])).toEqual([
    ["v2", "ok", undefined],
    ["helps", "ok", undefined],
    ["Aquifer", "ok", undefined],
    ["short", "error", expect.stringContaining("announced 3")],
    ["garbled", "error", expect.stringContaining("expected form")],
    ["plain", "unsupported", undefined],
    ["dead", "error", expect.stringContaining("could not be reached")],
  ]);
  expect(third.requests.at(-1).params.arguments).toEqual({ language: "fra" });
});

test("asks the first listing tool that is allowed, with the tag as given, and reports a call that fails", async () => {
  const rig = await startMcpRig();
  const reply = () => Promise.reject(new Error("No catalog today"));
  const tools = ["list", "list_resources", "list_resources_for_language"].map((name) => ({ name, reply }));
  const all = await rig.addServer({ tools });
  const some = await rig.addServer({ tools }, { id: "some", allowedTools: ["list", "list_resources"] });
  await rig.addServer({ tools }, { id: "none", allowedTools: ["other"] });
  const { servers } = (await rig.api.get(rig.admin("resources?language=es-419"))).json;
  expect([all, some].map(({ requests }) => requests.at(-1).params)).toMatchObject([
    { name: "list_resources_for_language", arguments: { language: "es-419" } },
    { name: "list_resources", arguments: { language: "es-419" } },
  ]);
  const failed = { status: "error", error: expect.stringContaining("No catalog today") };
  expect(servers).toMatchObject([failed, failed, { serverId: "none", status: "unsupported" }]);
});

test("gives each kind of resource one subject, and knows publishers by their codes", async () => {
  const rig = await startMcpRig();
  const items = [
    ["AquiferA", "TSV Translation Questions", "translation-questions", "Aquifer"],
    ["SILB", "Comprehension Testing", "translation-questions", "SIL"],
    ["UWC", "TSV Translation Words Links", "translation-words-links", "unfoldingWord"],
    ["unfoldingWordD", "Translation Glossary", "translation-words", "unfoldingWord"],
    ["FIAE", "Bible Translation Manual", "translation-academy", "FIA"],
    ["UBSF", "Bible Dictionary", "dictionary", "UBS"],
    ["OtherG", "Thematic Dictionary", "dictionary", undefined],
    ["BDBH", "Semantic Lexicon", "lexicon", "BDB"],
    ["OtherI", "Foundational Bible Stories", "bible-stories", undefined],
  ];
  const lines = items.map(([code, type]) => `- **Title** (${code})\n  Type: ${type}`);
  await rig.addServer(lists("list", [`Found ${items.length} resources`, ...lines].join("\n")));
  const { resources } = (await rig.api.get(rig.admin("resources?language=en"))).json;
  const listed = Object.values(resources).flat();
  expect(listed.map(({ name, subject, organization }) => [name, subject, organization])).toEqual(
    items.map(([code, , ...rest]) => [code, ...rest]),
  );
});

test("needs a language tag", async () => {
  const { api, admin } = await startMcpRig();
  for (const query of ["", "?language=french", "?language=fr-aaaaaaaa-bbbbbbbb"]) {
    expect((await api.get(admin(`resources${query}`))).json.error).toMatch(/^language: /);
  }
  expect((await api.get(admin("resources?language=FR"))).json).toEqual({
    org: "river",
    language: "FR",
    resources: {},
    servers: [],
  });
});

test("gives Aquifer its own language codes", () => {
  const tags = ["EN", "es-419", "zh", "zh-Hant-TW", "zh-HK", "zh-Hans-HK", "tpi-PG", "de"];
  expect(tags.map(aquifer.language)).toEqual(["eng", "spa", "zhs", "zht", "zht", "zhs", "tpi", "de"]);
  expect("pt hi ar ru id sw ne ja nl gu ha ig bi vi fa ms zh-TW zh-MO".split(" ").map(aquifer.language)).toEqual(
    "por hin arb rus ind swh nep jpn nld guj hau ibo bis vie fas zlm zht zht".split(" "),
  );
});

test("reads any title in Aquifer's listing", async () => {
  const entry = fc.record({
    label: fc.string({ minLength: 1, unit: "grapheme" }),
    name: fc.stringMatching(/^\w{1,20}$/),
    articleCount: fc.nat(),
  });
  await fc.assert(
    fc.property(fc.array(entry), (entries) => {
      const lines = entries.map((e) => `- **${e.label}** (${e.name})\r\n  Type: Bible | Articles: ${e.articleCount}`);
      expect(aquifer.parse([`Found ${entries.length} resource(s)`, ...lines].join("\r\n"))).toMatchObject(entries);
    }),
    { seed: 1 },
  );
});
