import { execFile } from "node:child_process";
import { once } from "node:events";
import { mkdtemp, rm, writeFile } from "node:fs/promises";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { promisify } from "node:util";
import { expect, onTestFinished, test } from "vitest";
import { range, startAdmin } from "../org/testing/admin.ts";
import { ENGINE_KEY } from "../testing/rig.ts";
import { moveIn } from "./move-in.ts";
import { startOriginalWorker } from "./testing/original-worker.ts";

const ANA = "ana+bt@example.org";
const KEYS = { SOURCE_API_KEY: "source-key", ENGINE_API_KEY: ENGINE_KEY };
const section = { content: "Works on Titus", createdAt: 1, updatedAt: 2, pinned: true };

const currentOrg = () => ({
  name: "River Team",
  config: { max_history_storage: 100 },
  overrides: { closing: "<org>" },
  modes: [
    { name: "story", format: "markdown", document: "Notes\n## Identity\nS", requires_group: true },
    {
      name: "coach",
      label: "Coach",
      document: "…",
      originalSlots: { identity: "<coach>" },
      published: true,
      aliases: ["mentor"],
    },
  ],
  languages: [
    { name: "hindi", document: "<hindi>", label: "Hindi", published: true },
    { name: "tamil", document: "" },
  ],
  scaffold: "## Ours",
  defaultLanguage: "hindi",
  servers: [{ id: "helps", url: "https://helps.example/mcp", authToken: "mcp-secret", priority: 1 }],
  users: {
    [ANA]: {
      history: range(70).map((i) => ({
        user_message: `Q${i}`,
        assistant_response: `A${i}`,
        timestamp: i,
        voice_audio_url: null,
      })),
      memory: { Project: section },
      language: "sw",
      mode: "mentor",
      overrides: { instructions: "<user>" },
    },
  },
});

async function setUp(org, options) {
  const admin = await startAdmin(options);
  const source = await startOriginalWorker(org, KEYS.SOURCE_API_KEY);
  const target = createServer(async (request, response) => {
    const { method, url, headers } = request;
    const body = (await text(request)) || undefined;
    const answer = await admin.rig.servant.handler(new Request(`http://127.0.0.1${url}`, { method, headers, body }));
    response.writeHead(answer.status).end(await answer.text());
  });
  await once(target.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => Promise.all([source.close(), target[Symbol.asyncDispose]()]));

  const to = `http://127.0.0.1:${target.address().port}`;
  const args = ["--from", source.url, "--to", to, "--org", org.name, "--to-org", "river"];
  async function run(more = [], env = KEYS) {
    const lines = [];
    const print = (line) => lines.push(line);
    const code = await moveIn([...args, ...more], { env, print, warn: print, wait: async () => {} });
    return { code, output: lines.join("\n") };
  }
  return { ...admin, source, args, run };
}

test("copies an org and its users, who then carry on where they were", async () => {
  const org = currentOrg();
  const { rig, get, run, source } = await setUp(org);
  const { code, output } = await run(["--user", ANA, "--user", "never-wrote"]);
  expect(output).toContain(
    `[8/9] user ${ANA} (history: 70, memory: 1): copied\n[9/9] user never-wrote: nothing to copy`,
  );
  expect([code, output.split("\n").at(-1)]).toEqual([0, "10 copied, 0 failed."]);
  expect(output).not.toMatch(/mcp-secret|source-key|engine-key/);
  expect(source.requests.filter((request) => !request.startsWith("GET "))).toEqual([]);

  expect((await get("modes")).modes).toMatchObject([
    { ...org.modes[0], published: false },
    { name: "coach", label: "Coach", overrides: { identity: "<coach>" }, published: true, aliases: ["mentor"] },
  ]);
  expect((await get("languages")).languages).toEqual([org.languages[0], { ...org.languages[1], published: false }]);
  expect((await get("language-scaffold")).scaffold.document).toBe("## Ours");
  expect((await get("mcp-servers")).servers).toMatchObject([{ id: "helps", enabled: false, priority: 1 }]);
  expect(JSON.stringify(await rig.database.rows("mcp_server_bt-servant"))).toContain("mcp-secret");
  expect((await get(`users/${ANA}/memory`)).entries).toEqual({ Project: section });
  expect((await get(`users/${ANA}/history`)).total_count).toBe(70);

  const [{ system, transcript }] = (await rig.turn([], { user_id: ANA })).calls;
  expect(system).toMatch(/<coach>.*<user>.*<hindi>.*Swahili.*<org>/s);
  expect(transcript).toContain("Q69\nA69");
});

test("a second run brings what is new, doubles nothing, and keeps what happened here", async () => {
  const org = currentOrg();
  org.users[ANA].language = "en";
  const { rig, get, put, run } = await setUp(org);
  await run(["--user", ANA]);
  await rig.turn([], { user_id: ANA });
  await put(`users/${ANA}/preferences`, { response_language: "fr" });
  await put("modes/ours", { document: "" });
  org.users[ANA].history.push({ user_message: "Late", assistant_response: "", timestamp: 99 });
  org.modes[1] = { name: "coach", document: "…", originalSlots: { closing: "Z" } };

  expect((await run(["--user", ANA])).code).toBe(0);
  expect((await get(`users/${ANA}/history`)).total_count).toBe(72);
  expect((await get(`users/${ANA}/preferences`)).response_language).toBe("fr");
  const { modes } = await get("modes");
  expect(modes.map(({ name }) => name)).toEqual(["story", "coach", "ours"]);
  expect([modes[1].overrides, modes[1].label, modes[1].published]).toEqual([{ closing: "Z" }, undefined, false]);
  expect((await get("mcp-servers")).servers).toHaveLength(1);
});

test("a dry run finds a bad item and writes nothing", async () => {
  const org = currentOrg();
  org.servers.push({ id: "odd one", url: "https://odd.example" });
  const { get, run } = await setUp(org);
  const { code, output } = await run(["--dry-run", "--user", ANA]);
  expect(output).toMatch(/MCP server odd one: FAILED\. id: must be/);
  expect([code, output.split("\n").at(-1)]).toEqual([
    1,
    "Dry run: 10 would be copied, 1 would fail. Nothing was written.",
  ]);
  expect([(await get("audit")).entries, (await get("modes")).modes]).toEqual([[], []]);
});

test("an older worker has no languages, and all of its modes are visible", async () => {
  const { get, run } = await setUp({ name: "old", modes: [{ name: "coach", overrides: { identity: "A" } }] });
  const { code, output } = await run();
  expect([code, output.match(/no such route/g).length]).toEqual([0, 3]);
  expect((await get("modes")).modes).toMatchObject([{ published: true, overrides: { identity: "A" } }]);
});

test("a passing fault is retried, a lasting one is named, and the rest is copied", async () => {
  const { get, run, source } = await setUp(currentOrg(), { modes: [{ name: "story", document: "" }] });
  Object.assign(source.faults, {
    modes: [503, 429, 500],
    "prompt-overrides": [500, 500, 500, 500],
    "mcp-servers": [307],
  });
  const { code, output } = await run();
  expect(output).toMatch(/prompt overrides: FAILED\. .* answered 500 to GET .*: Storage failed/);
  expect(output).toMatch(/mode story: left as it is/);
  expect(output).toMatch(/MCP servers: FAILED\. .* answered 307/);
  expect([code, output.split("\n").at(-1)]).toEqual([1, "6 copied, 2 failed."]);
  expect(source.requests).not.toContain("GET /moved");
  await get("modes/coach");
});

test("a wrong key, a silent server or wrong usage stops it before any write", async () => {
  const { get, run, source } = await setUp(currentOrg());
  source.faults.config = [404];
  const stops = [
    [[], KEYS, 1, /^Stopped: .* answered 404/],
    [[], { ...KEYS, SOURCE_API_KEY: "wrong" }, 1, /^Stopped: .* answered 403/],
    [["--dry-run"], { ...KEYS, ENGINE_API_KEY: "wrong" }, 1, /^Stopped: .* answered 401/],
    [[], { ENGINE_API_KEY: ENGINE_KEY }, 2, /^Set SOURCE_API_KEY/],
    [["--from", "old.example"], KEYS, 2, /^--from must be a URL/],
    [["--unknown"], KEYS, 2, /--unknown/],
  ];
  for (const [args, env, code, message] of stops) {
    expect(await run(args, env)).toEqual({ code, output: expect.stringMatching(message) });
  }
  const gone = await startOriginalWorker({ name: "gone" }, "");
  await gone.close();
  expect((await run(["--from", gone.url])).output).toMatch(/^Stopped: .* did not answer/);
  expect((await get("audit")).entries).toEqual([]);
});

test("runs as a command, with a file of users and the local server's key", async () => {
  const { get, args } = await setUp(currentOrg());
  const folder = await mkdtemp(join(tmpdir(), "move-in-"));
  onTestFinished(() => rm(folder, { recursive: true }));
  await writeFile(join(folder, "engine-key"), `${ENGINE_KEY}\n`);
  await writeFile(join(folder, "users.txt"), `${ANA}\r\n\r\n${ANA}\n`);
  const command = ["--conditions=@bt-servant/source", join(import.meta.dirname, "main.ts"), ...args];
  const env = { SOURCE_API_KEY: KEYS.SOURCE_API_KEY, DATA_DIR: folder };
  const { stdout } = await promisify(execFile)(process.execPath, [...command, "--users-file", "users.txt"], {
    env,
    cwd: folder,
  });
  expect(stdout).toMatch(/10 copied, 0 failed\.\n$/);
  expect((await get(`users/${ANA}/history`)).total_count).toBe(70);
});
