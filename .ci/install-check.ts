// Follows docs/embedding.md to the letter in an empty folder, once for each way to install, and asks the README's
// host a question. It installs the last commit, not the working tree. Run: bash .ci/install-check.sh
import assert from "node:assert/strict";
import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { copyFileSync, globSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import { delimiter, dirname, join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { pathToFileURL } from "node:url";
import { promisify } from "node:util";
import { sparePort } from "../packages/bt-servant/src/testing/listen.ts";

const ROOT = join(import.meta.dirname, "..");
const SINGLE = ["bt-servant", "@bt-servant/workflows", "@fragno-dev/core", "@fragno-dev/db"];
const manual = readFileSync(join(ROOT, "docs/embedding.md"), "utf8");
const scratch = mkdtempSync(join(tmpdir(), "bt-servant-install-"));
const tally = { passed: 0, failed: 0 };

// Stands in as the registry of our scope, so that asking for one of our names fails here and goes nowhere else.
let askedForOurs = 0;
const scopeRegistry = createServer((socket) => {
  askedForOurs++;
  socket.on("error", () => {}).end("HTTP/1.1 404 Not Found\r\nconnection: close\r\n\r\n");
  socket.resume();
});
await once(scopeRegistry.listen(0, "127.0.0.1"), "listening");
const scopePort = scopeRegistry.address().port;

/** The user's machine has this Node, and none of the workspace's tools or of the assistant's settings. */
const isSetting = (name) => /^(ANTHROPIC|OPENAI|DEFAULT_ORG|DATA_DIR|NODE_PATH$)/.test(name);
const outside = process.env.PATH.split(delimiter).filter((folder) => !folder.startsWith(ROOT));
const env = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !isSetting(name))),
  PATH: [dirname(process.execPath), ...outside].join(delimiter),
  REPO: pathToFileURL(ROOT).href,
  ENGINE_API_KEY: crypto.randomUUID(),
};

async function check(name, body) {
  try {
    await body();
    console.log(`ok   ${name}`);
    return ++tally.passed;
  } catch (error) {
    console.log(`FAIL ${name}\n${error.message}\n${error.stdout?.slice(-4000) ?? ""}`);
    tally.failed++;
  }
}

async function tryOut(way) {
  const cwd = join(mkdtempSync(join(scratch, "way-")), "app");
  const PORT = String(await sparePort());
  const options = { cwd, env: { ...env, PORT }, timeout: 900_000, maxBuffer: 1e8 };
  const run = async (file, ...args) => (await promisify(execFile)(file, args, options)).stdout;
  const follow = (heading) =>
    run("bash", "-euc", new RegExp(`^### ${heading}\n[^#]*?\`\`\`sh\n(.*?)\`\`\``, "ms").exec(manual)[1]);

  mkdirSync(cwd);
  writeFileSync(join(cwd, "package.json"), '{ "type": "module" }\n');
  writeFileSync(join(cwd, ".npmrc"), `@bt-servant:registry=http://127.0.0.1:${scopePort}/\n`);
  copyFileSync(join(ROOT, "examples/checks/host.ts"), join(cwd, "host.ts"));
  const isInstalled = await check(`${way}: installs`, () => follow(way));
  if (!isInstalled) return;

  await check(`${way}: holds one copy of each peer, and none of ours from a registry`, () => {
    const places = ["node_modules", "node_modules/**/node_modules", "node_modules/.pnpm/*/node_modules"];
    for (const name of SINGLE) {
      const found = globSync(
        places.map((place) => `${place}/${name}`),
        { cwd, withFileTypes: true },
      );
      assert.equal(found.filter((entry) => entry.isDirectory()).length, 1, `copies of ${name}`);
    }
    const [lockfile] = globSync("{package-lock.json,pnpm-lock.yaml}", { cwd });
    assert.match(
      readFileSync(join(cwd, lockfile), "utf8"),
      /"resolved": "file:vendor\/bt-servant-\d|^ {2}'?bt-servant@git\+file:/m,
    );
    assert.equal(askedForOurs, 0);
  });

  await check(`${way}: what the host does not use loads too`, async () => {
    const names = ["bt-servant/kit", "bt-servant/vanilla", "@bt-servant/whatsapp", "@bt-servant/workflows/test"];
    await run("node", "--input-type=module", "-e", names.map((name) => `import "${name}";`).join(""));
    assert.match(await run("node_modules/.bin/bt-servant-move-in", "--help"), /--org/);
  });

  const host = spawn("node", ["host.ts"], { ...options, stdio: ["ignore", "ignore", "inherit"] });
  const ended = once(host, "exit");
  const ask = (path) =>
    fetch(`http://127.0.0.1:${PORT}${path}`, { headers: { authorization: `Bearer ${env.ENGINE_API_KEY}` } });
  await check(`${way}: the host answers a question from the library, through the sandbox`, async () => {
    for (let tries = 0; !(await ask("/health").catch(() => false)); tries++) {
      assert(tries < 600 && host.exitCode === null, "The host did not start.");
      await setTimeout(100);
    }
    const answer = JSON.parse((await follow("A first answer")).split("\n").at(-1));
    const { org } = await (await ask("/api/v1/session")).json();
    const { passages } = await (await ask(`/api/v1/orgs/${org}/library/passage?reference=Titus+1:1`)).json();
    assert(answer.responses?.join("").includes(passages[0].verses[0].text), JSON.stringify(answer));
    const { turns } = await (await ask(`/api/v1/orgs/${org}/users/me/turns`)).json();
    const { steps } = await (await ask(`/api/v1/orgs/${org}/users/me/turns/${turns[0].message_id}`)).json();
    assert(
      steps.some(({ tool }) => tool === "execute_code"),
      JSON.stringify(steps),
    );
  });
  host.kill();
  await ended;
}

try {
  for (const way of ["From tarballs", "From a git URL"]) await tryOut(way);
} finally {
  scopeRegistry.close();
  rmSync(scratch, { recursive: true, force: true });
}
console.log(`${tally.passed} passed, ${tally.failed} failed`);
process.exitCode = tally.failed > 0 ? 1 : 0;
