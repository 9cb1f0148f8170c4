import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { migrate } from "@bt-servant/workflows/database";
import Slugger from "github-slugger";
import { expect, onTestFinished, test, vi } from "vitest";
import { startRig } from "../../../packages/bt-servant/src/testing/rig.ts";
import { blocksUnder, PAGES, tokensOf, writeModules } from "./docs.ts";
import { compile, errorsIn, ROOT, read } from "./workspace.ts";

const EXTENSIONS = { ts: "ts", typescript: "ts", tsx: "tsx" };

test("every TypeScript sample compiles by itself against the built packages", () => {
  const samples = PAGES.flatMap((page) =>
    tokensOf(page, "code")
      .filter(({ lang }) => lang in EXTENSIONS)
      .map(({ lang, text }, i) => ({ name: `${page.replaceAll("/", "-")}-${i + 1}.${EXTENSIONS[lang]}`, text })),
  );
  expect(samples.length).toBeGreaterThan(0);
  // Cloudflare's types are global, and would hide what a sample for another platform lacks.
  const byPlatform = Map.groupBy(samples, ({ text }) => text.includes("@cloudflare/workers-types"));
  const errors = [...byPlatform.values()].map(writeModules).flatMap((files) => errorsIn(compile(files), files));
  expect(errors).toEqual([]);
});

test("every relative link leads to a file, and to a heading in it", () => {
  const plain = ({ tokens, text }) => tokens?.map(plain).join("") ?? text;
  function anchorsOf(page) {
    const slugger = new Slugger();
    return tokensOf(page, "heading").map((heading) => slugger.slug(plain(heading)));
  }
  function resolves(page, href) {
    const [path, anchor] = href.split("#").map(decodeURIComponent);
    const target = path ? join(dirname(page), path) : page;
    return existsSync(join(ROOT, target)) && (!anchor || !target.endsWith(".md") || anchorsOf(target).includes(anchor));
  }
  const links = PAGES.flatMap((page) => tokensOf(page, "link", "image").map(({ href }) => [page, href]));
  const relative = links.filter(([, href]) => !URL.canParse(href));
  expect(relative.length).toBeGreaterThan(0);
  expect(relative.filter((link) => !resolves(...link)).map((link) => link.join(": "))).toEqual([]);
});

test.each([
  ["ts", "examples/checks/host.ts"],
  ["tsx", "examples/web/samples/servant-chat.tsx"],
  ["vue", "examples/web/samples/servant-chat.vue"],
])("the README's %s sample is %s, which other checks run", (language, file) => {
  expect(blocksUnder("README.md", "In your own app", language)).toEqual([read(file).trimEnd()]);
});

test("the SMS sample stores a message with its turn once, and sends the answer when the provider is back", async () => {
  const [text] = blocksUnder("docs/composing.md", "Accepting turns from your own fragment", "ts");
  const { createSms } = await import(writeModules([{ name: "sms.ts", text }])[0]);
  const provider = vi.fn(async () => new Response()).mockResolvedValueOnce(new Response(null, { status: 503 }));
  vi.stubGlobal("fetch", provider);
  onTestFinished(() => vi.unstubAllGlobals());

  const current = {};
  const rig = await startRig({
    extend(servant, databaseAdapter) {
      current.sms = createSms(servant, { databaseAdapter });
      return migrate(current.sms);
    },
  });
  const script = rig.script({ text: "Neema." });
  async function receive() {
    const body = JSON.stringify({ id: "sms-1", from: "255700000001", text: script.message });
    const request = new Request("https://servant.example/api/sms/inbound", { method: "POST", body });
    expect((await current.sms.handler(request)).status).toBe(202);
    await rig.advance(60_000);
  }
  await receive();
  await receive();

  const reply = ["https://sms.example/send", { to: "255700000001", text: "Neema." }];
  expect(provider.mock.calls.map(([url, { body }]) => [url, JSON.parse(body)])).toEqual([reply, reply]);
  expect(script.calls).toHaveLength(1);
  expect(await rig.database.rows("sms_sms")).toMatchObject([{ from: "255700000001" }]);
});
