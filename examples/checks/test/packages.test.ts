import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, relative } from "node:path";
import { checkPackage, createPackageFromTarballData } from "@arethetypeswrong/core";
import { publint } from "publint";
import { formatMessage } from "publint/utils";
import { SyntaxKind } from "typescript/ast";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { compile, ENTRY_POINTS, errorsIn, PACKAGES, ROOT, read } from "./workspace.ts";

const scratch = mkdtempSync(join(tmpdir(), "bt-servant-packages-"));
afterAll(() => rmSync(scratch, { recursive: true }));

/** Errors are matched by class and transactions by adapter, so a host must hold one copy of each of these. */
const SINGLE = /^(@fragno-dev\/|@bt-servant\/|bt-servant$)/;
/** Never imported by our code, but by the part of a dependency that we use, which leaves it to us. */
const INDIRECT = { "@cfworker/json-schema": "@modelcontextprotocol/sdk/validation/cfworker" };
const IMPORT = /(?:^(?:import|export|\}).* from |^import |\bimport\(|^\/\/\/ <reference types=)"([^."][^"]*)"/gm;
const packageOf = (specifier) => /^(@[^/]+\/)?[^/]+/.exec(specifier)[0];

let packed: { name: string; filename: string; files: { path: string }[] }[];
beforeAll(() => {
  const flags = ["--json", "--ignore-scripts", "--offline", "--pack-destination", scratch];
  const output = execFileSync("npm", ["pack", ...flags, ...PACKAGES.map(({ folder }) => folder)], { cwd: scratch });
  packed = Object.values(JSON.parse(String(output)));
});

describe.each(PACKAGES)("$manifest.name", ({ folder, manifest }) => {
  const own = () => packed.find(({ name }) => name === manifest.name);
  const tarball = () => new Uint8Array(readFileSync(join(scratch, own().filename)));
  const paths = () => own().files.map(({ path }) => path);

  test("passes publint", async () => {
    const { messages, pkg } = await publint({ pack: { tarball: tarball().buffer }, level: "warning", strict: true });
    expect(messages.map((message) => formatMessage(message, pkg, { color: false }))).toEqual([]);
  });

  test("passes are-the-types-wrong, as a package that is only ESM", async () => {
    const { types, problems } = await checkPackage(createPackageFromTarballData(tarball()));
    expect(types).toEqual({ kind: "included" });
    const modeOf = (problem) => problem.resolutionKind ?? problem.resolutionOption;
    expect(problems.filter((problem) => !["node10", "node16-cjs"].includes(modeOf(problem)))).toEqual([]);
  });

  test("holds its licence, its README, and what its source builds to", () => {
    expect(["LICENSE", "README.md"].filter((path) => !paths().includes(path))).toEqual([]);
    expect(readFileSync(join(folder, "LICENSE"), "utf8")).toBe(read("LICENSE"));
    expect(paths().filter((path) => /\.test\.|\btesting\/|^src\//.test(path))).toEqual([]);
    const hasSource = (path) => existsSync(join(folder, path.replace(/^dist(.*?)(\.d\.ts|\.js)$/, "src$1.ts")));
    expect(paths().filter((path) => path.startsWith("dist/") && !hasSource(path))).toEqual([]);
  });

  test("declares what it imports and nothing else, with what must be single as a peer", () => {
    const importsOf = (files) =>
      files.flatMap((path) => [...readFileSync(join(folder, path), "utf8").matchAll(IMPORT)].map(([, name]) => name));
    const run = importsOf(paths().filter((path) => path.endsWith(".js"))).filter((name) => !name.includes(":"));
    const used = [...run, ...importsOf(paths().filter((path) => path.endsWith(".d.ts")))];
    const { dependencies, peerDependencies } = manifest;

    expect(run.filter((name) => !(packageOf(name) in { ...dependencies, ...peerDependencies }))).toEqual([]);
    const isUsed = (name) => used.some((specifier) => packageOf(specifier) === name || specifier === INDIRECT[name]);
    expect(Object.keys(dependencies).filter((name) => !isUsed(name))).toEqual([]);
    expect(Object.keys(dependencies).filter((name) => SINGLE.test(name))).toEqual([]);
  });
});

const isForWorkers = ({ name }) => name.endsWith("/cloudflare");

test.each([
  ["Node", ENTRY_POINTS.filter((entry) => !isForWorkers(entry)), ["node"]],
  ["Workers", ENTRY_POINTS.filter(isForWorkers), ["node", "@cloudflare/workers-types"]],
])("the declarations that a strict consumer on %s reaches compile, and hold no `any`", (_, entries, types) => {
  const program = compile(
    entries.map((entry) => entry.types),
    { types },
  );
  const ours = program.getSourceFileNames().filter((file) => !file.includes("/node_modules/"));
  expect(ours.filter((file) => !/\/dist\/.*\.d\.ts$/.test(file))).toEqual([]);
  expect(ours.length).toBeGreaterThan(entries.length);
  expect(errorsIn(program, ours)).toEqual([]);

  const holdsAny = (node) => node.kind === SyntaxKind.AnyKeyword || node.forEachChild(holdsAny);
  expect(ours.filter((file) => holdsAny(program.getSourceFile(file))).map((file) => relative(ROOT, file))).toEqual([]);
});

test("a build drops output whose source is gone", () => {
  const folder = join(scratch, "pruned");
  const kept = ["dist/a/kept.d.ts", "dist/a/kept.js"];
  for (const path of ["src/a/kept.ts", ...kept, "dist/a/gone.js", "dist/a/gone.d.ts", "dist/b/c/gone.js"]) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), "");
  }
  execFileSync(process.execPath, [join(ROOT, ".ci/prune-dist.mjs")], { cwd: folder });
  expect(readdirSync(join(folder, "dist"), { recursive: true }).sort()).toEqual(["a", "a/kept.d.ts", "a/kept.js"]);
});
