// What is listed in ../surface is released, and must keep working. After adding to it: npm run vitest -- surface -u
import { libraryEndpoints } from "@bt-servant/library";
import { SymbolFlags } from "typescript/sync";
import { expect, test } from "vitest";
import { startChannel } from "../../../packages/whatsapp/src/testing/rig.ts";
import { compile, ENTRY_POINTS, PACKAGES } from "./workspace.ts";

const listing = (sections) =>
  Object.entries(sections)
    .map(([title, lines]) => `${title}\n${lines.map((line) => `  ${line}\n`).join("")}`)
    .join("\n");

test("the exports are those listed, and each has a doc comment", async () => {
  const sources = ENTRY_POINTS.map(({ source }) => source);
  const program = compile(sources, { customConditions: ["@bt-servant/source"], allowImportingTsExtensions: true });
  const { checker } = program.getProject();
  const undocumented = [];

  const sections = ENTRY_POINTS.map(({ name: entry, source }) => {
    const symbols = [...checker.getExportsOfModule(checker.getSymbolOfSourceFile(source))];
    const lines = symbols
      .sort((a, b) => a.name.localeCompare(b.name, "en"))
      .map((symbol) => {
        const declared = symbol.flags & SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
        if (!declared.getDocumentationComment(checker).trim()) undocumented.push(`${entry}: ${symbol.name}`);
        return declared.flags & SymbolFlags.Value ? symbol.name : `type ${symbol.name}`;
      });
    return [entry, lines];
  });
  const commands = PACKAGES.flatMap(({ manifest }) => Object.keys(manifest.bin ?? {}));

  expect.soft(undocumented).toEqual([]);
  await expect(listing({ ...Object.fromEntries(sections), commands })).toMatchFileSnapshot("../surface/exports.txt");
});

test("the routes are those listed", async () => {
  const rig = await startChannel();
  const line = ({ method, path, access }) => `${access.padEnd(9)} ${method.padEnd(6)} ${path}`;
  const lines = (routes) =>
    routes.toSorted((a, b) => `${a.path} ${a.method}`.localeCompare(`${b.path} ${b.method}`, "en")).map(line);
  const routesOf = ({ routes, mountRoute }, access) =>
    routes.map(({ method, path }) => ({ method, path: mountRoute + path, access }));

  /** The least that opens a route of the front door, found by asking it. */
  const { key } = (await rig.api.post(rig.admin("keys"))).json;
  const { token } = (await rig.api.post(rig.user("tokens"))).json;
  async function accessOf({ method, path }) {
    const url = path.replace(":org", rig.org).replace(":userId", "ana").replaceAll(":", "");
    for (const [access, credential] of Object.entries({ anyone: null, user: token, admin: key })) {
      const { status } = await rig.api.request(method, url, undefined, { token: credential });
      if (status !== 401 && status !== 403) return { method, path, access };
    }
    return { method, path, access: "engine" };
  }

  const { paths } = (await rig.api.get("/api/v1/openapi.json")).json;
  const described = Object.entries(paths).flatMap(([path, operations]) =>
    Object.entries(operations).map(([method, operation]) => ({
      method: method.toUpperCase(),
      path: path.replace(/{(\w+)}/g, ":$1"),
      access: operation["x-access"],
    })),
  );
  const webhook = [];
  for (const method of ["GET", "POST", "PUT", "DELETE"]) {
    const { status } = await rig.hook({ method });
    if (status !== 404) webhook.push({ method, path: "(the host's choice)", access: status < 400 ? "anyone" : "meta" });
  }

  const sections = {
    "bt-servant": lines([await accessOf({ method: "GET", path: "/health" }), ...described]),
    "@bt-servant/library": lines(libraryEndpoints.map((route) => ({ ...route, path: `/api/v1${route.path}` }))),
    "@bt-servant/workflows": lines(await Promise.all(routesOf(rig.servant.workflows.fragment).map(accessOf))),
    "@bt-servant/whatsapp": lines([...webhook, ...routesOf(rig.current.whatsApp.fragment, "internal")]),
  };
  await expect(listing(sections)).toMatchFileSnapshot("../surface/routes.txt");
});
