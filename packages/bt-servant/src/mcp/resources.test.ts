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
