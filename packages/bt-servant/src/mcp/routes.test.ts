import { expect, test, vi } from "vitest";
import { startMcpRig } from "../testing/mcp-rig.ts";

const url = "https://helps.example.org/mcp";
const ids = (servers) => servers.map(({ id }) => id);
const emptyList = () => vi.fn(async (_url, _init) => Response.json({ tools: [] }));

test("adds, replaces in place, replaces all and removes, each org apart", async () => {
  const { api, path, servers, register } = await startMcpRig();
  await register({ id: "one", url, name: "First", priority: 3 });
  await register({ id: "two", url });
  await register({ id: "one", url, allowedTools: ["a"] });
  const health = { status: "unknown", checked_at: null, latency_ms: null, last_error: null, last_error_at: null };
  expect(await servers()).toEqual([
    { id: "one", url, allowedTools: ["a"], enabled: true, health, tools: [] },
    { id: "two", url, enabled: true, health, tools: [] },
  ]);
  expect((await api.get("/api/v1/admin/orgs/other/mcp-servers")).json).toEqual({ org: "other", servers: [] });

  const put = await api.put(path, [
    { id: "three", url },
    { id: "one", url, enabled: true },
  ]);
  expect(put.json.servers).toMatchObject([
    { id: "three", enabled: false },
    { id: "one", enabled: true },
  ]);
  expect(await servers()).toEqual(put.json.servers);
  expect(ids((await api.delete(`${path}/three`)).json.servers)).toEqual(["one"]);
  expect((await api.delete(`${path}/unknown`)).status).toBe(200);
  expect((await api.delete(`${path}/a.b`)).status).toBe(400);
});

test("bad input names its field and changes nothing", async () => {
  const { api, path, servers, register } = await startMcpRig();
  await register({ url });
  const before = await servers();
  const flaws = [
    ["id", "a b"],
    ["id", "a".repeat(65)],
    ["url", "not a url"],
    ["url", "ftp://helps.example.org"],
    ["url", "https://me:pw@helps.example.org"],
    ["priority", 101],
    ["transport", "stdio"],
    ["authToken", "a\r\nb: c"],
    ["authToken", "[redacted]"],
    ["allowedTools", "all"],
  ];
  for (const [field, value] of flaws) {
    const bad = { id: "bad", url, [field]: value };
    const post = await api.post(path, bad);
    expect([post.status, post.json.error]).toEqual([400, expect.stringMatching(`^${field}: `)]);
    const put = await api.put(path, [{ id: "good", url }, bad]);
    expect([put.status, put.json.error, put.json.server_id]).toEqual([
      400,
      expect.stringMatching(`^1.${field}: `),
      bad.id,
    ]);
  }
  const twice = await api.put(path, [
    { id: "a", url },
    { id: "a", url },
  ]);
  expect(twice.json).toMatchObject({ code: "VALIDATION_ERROR", server_id: "a" });
  expect((await api.put(path, { id: "a", url })).status).toBe(400);
  expect(await servers()).toEqual(before);
});

test("holds 50 servers, and admins who write at once lose nothing", async () => {
  const { api, path, servers } = await startMcpRig();
  const many = (count, prefix) => Array.from({ length: count }, (_, i) => ({ id: `${prefix}${i}`, url }));
  expect((await api.put(path, many(51, "a"))).status).toBe(400);
  await api.put(path, many(42, "a"));
  const answers = await Promise.all(many(10, "b").map((server) => api.post(path, server)));
  expect(answers.map(({ status }) => status).sort()).toEqual([...Array(8).fill(200), 400, 400]);
  expect(await servers()).toHaveLength(50);
  expect((await api.post(path, { id: "a0", url })).status).toBe(200);
});

test("a token is never shown, survives being written back, and never follows a URL to another origin", async () => {
  const fetch = emptyList();
  const { api, path, servers, register } = await startMcpRig({ fetch });
  const sent = async () => (await servers("?discover=true")) && fetch.mock.lastCall[1].headers.authorization;
  expect((await api.post(path, { id: "helps", url, authToken: "s3cret" })).text).not.toContain("s3cret");
  const [listed] = await servers();
  expect(listed.authToken).toBe("[redacted]");

  await api.put(path, [{ ...listed, url: `${url}/v2` }]);
  expect(await sent()).toBe("Bearer s3cret");
  for (const moved of [
    "https://other.example.org/mcp",
    "http://helps.example.org/mcp",
    "https://helps.example.org:8443",
  ]) {
    expect((await api.post(path, { ...listed, url: moved })).json.error).toMatch(/^authToken: /);
  }
  await register({ url });
  expect(await sent()).toBeUndefined();
});

test("replacing all servers, or removing one, shows no token either", async () => {
  const { api, path } = await startMcpRig();
  const put = await api.put(path, [{ id: "helps", url, authToken: "s3cret" }]);
  for (const { json } of [put, await api.delete(`${path}/other`)]) {
    expect(json.servers).toMatchObject([{ authToken: "[redacted]" }]);
  }
});

test("servers given in code win, are locked, and may be private", async () => {
  const [fetch, given] = [emptyList(), []];
  const rig = await startMcpRig({ fetch, mcpServers: () => given, settings: { allowPrivateUrls: false } });
  const { api, path, servers } = rig;
  await rig.register({ id: "own", url });
  await rig.register({ id: "helps", url });
  given.push({ id: "helps", url: "http://localhost:9/mcp", authToken: "s3cret" });

  const listed = await servers("?discover=true");
  expect(listed).toMatchObject([
    { id: "helps", url: given[0].url, locked: true, authToken: "[redacted]", discovery_status: "ok" },
    { id: "own" },
  ]);
  expect((await api.post(path, { id: "helps", url })).status).toBe(409);
  expect((await api.delete(`${path}/helps`)).status).toBe(409);
  expect((await api.put(path, [{ ...listed[0], enabled: false }])).status).toBe(409);
  expect(ids((await api.put(path, listed)).json.servers)).toEqual(["helps", "own"]);
  expect((await api.put(path, [])).json.servers).toMatchObject([{ id: "helps", health: { status: "ok" } }]);

  given[0] = { id: "helps", url };
  expect((await rig.health()).status).toBe("unknown");
});

test("a private address is refused when it is written, and again when it would be called", async () => {
  const lenient = await startMcpRig({ fetch: emptyList() });
  await lenient.register({ url: "http://localhost:9/mcp" });
  const fetch = emptyList();
  const strict = await startMcpRig({ fetch, database: lenient.database, settings: { allowPrivateUrls: false } });
  expect((await strict.api.post(strict.path, { id: "b", url: "http://127.0.0.1:9" })).json.error).toMatch(
    /^url: .*private/,
  );
  expect((await strict.servers("?discover=true"))[0].discovery_error).toContain("ALLOW_PRIVATE_URLS");
  expect(fetch).not.toHaveBeenCalled();
});

test("?discover=true reports each server, and the plain list remembers", async () => {
  const rig = await startMcpRig();
  await rig.addServer({ tools: [{ name: "b" }, { name: "a", description: "First." }] }, { allowedTools: ["a"] });
  await (await rig.addServer({}, { id: "dead" })).close();
  const off = await rig.addServer({}, { id: "off", enabled: false });
  const found = await rig.servers("?discover=true");
  expect(found.map((s) => [s.discovery_status, s.discovery_error, s.tools_count])).toEqual([
    ["ok", null, 1],
    ["error", "The MCP server could not be reached.", 0],
    ["skipped", null, 0],
  ]);
  expect(off.requests).toEqual([]);

  const now = new Date(rig.clock.now()).toISOString();
  const [helps, dead] = await rig.servers();
  expect(helps.health).toMatchObject({ status: "ok", checked_at: now, latency_ms: 0 });
  expect(helps.tools).toEqual([
    { name: "a", description: "First.", allowed: true },
    { name: "b", description: "Looks up a passage.", allowed: false },
  ]);
  expect(dead.health).toMatchObject({ status: "down", last_error: found[1].discovery_error, last_error_at: now });
});
