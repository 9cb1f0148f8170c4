import { expect, test } from "vitest";
import { eventually, hold, startMcpRig } from "../testing/mcp-rig.ts";

const named = (...names) => ({ tools: names.map((name) => ({ name })) });
const offered = (prompt) => prompt.match(/(?<=^- )tool_\w+/gm) ?? [];
const DOWN = "not answering";

test("offers every page's tools, sorted, by priority, and only those allowed", async () => {
  const rig = await startMcpRig();
  await rig.addServer(named("tool_z"), { id: "last" });
  await rig.addServer(
    { ...named("tool_c", "tool_a", "tool_x", "tool_b"), pageSize: 1 },
    {
      priority: 2,
      allowedTools: ["tool_a", "tool_b", "tool_c"],
    },
  );
  await rig.addServer(named("tool_y"), { id: "first", priority: 0 });
  await rig.addServer(named("tool_off"), { id: "off", enabled: false });
  expect(offered(await rig.prompt())).toEqual(["tool_y", "tool_a", "tool_b", "tool_c", "tool_z"]);
  await rig.api.delete(`${rig.path}/helps`);
  expect(offered(await rig.prompt())).toEqual(["tool_y", "tool_z"]);
});

test("conversations share one discovery, which outlives a restart and an edit that keeps the address", async () => {
  const rig = await startMcpRig();
  const server = await rig.addServer({ sessionsOnly: true });
  const prompts = await Promise.all(["a", "b", "c"].map((user_id) => rig.prompt({ user_id })));
  expect(new Set(prompts).size).toBe(1);
  expect(server.take()).toEqual(["tools/list", "initialize", "notifications/initialized", "tools/list"]);
  await rig.restart();
  expect(server.take()).toEqual(["DELETE"]);
  expect(await rig.prompt({ user_id: "new" })).toBe(prompts[0]);
  await rig.register({ url: server.url, name: "Renamed" });
  expect(await rig.prompt()).toContain("### Renamed\n- fetch_scripture");
  expect(server.take()).toEqual([]);

  await rig.servers("?discover=true");
  expect(server.take()).toEqual(["initialize", "notifications/initialized", "tools/list"]);
});

test("a given transport is the only one tried", async () => {
  const rig = await startMcpRig();
  const strict = await rig.addServer({ sessionsOnly: true }, { transport: "json-rpc" });
  const either = await rig.addServer({}, { id: "either", transport: "streamable-http" });
  expect((await rig.servers("?discover=true")).map((s) => s.discovery_status)).toEqual(["error", "ok"]);
  expect([strict.take(), either.take()[0]]).toEqual([["tools/list"], "initialize"]);
});

test("a stale catalog serves the turn while it is refreshed", async () => {
  const rig = await startMcpRig();
  const server = await rig.addServer(named("tool_old"));
  await rig.prompt();
  server.tools = [{ name: "tool_new" }];
  const { arrived, release } = hold(server, "tools/list");
  rig.clock.advanceBy(300_000);
  expect(offered(await rig.prompt())).toEqual(["tool_old"]);
  await arrived;
  release();
  await eventually(async () => expect((await rig.servers())[0].tools[0].name).toBe("tool_new"));
  expect(offered(await rig.prompt())).toEqual(["tool_new"]);
});

/** The test's clock stands still, so a later turn that waited for the server would never end. */
async function pastFirstWait() {
  const rig = await startMcpRig();
  const server = await rig.addServer(named("tool_slow"));
  const held = hold(server, "tools/list");
  const first = rig.prompt();
  const request = await held.arrived;
  rig.clock.advanceBy(2500);
  expect(await first).toContain(DOWN);
  expect(await rig.prompt({ user_id: "ben" })).toContain(DOWN);
  return { rig, server, request, ...held };
}

test("a slow server holds up one turn briefly, and lands for later ones", async () => {
  const { rig, server, release } = await pastFirstWait();
  release();
  await eventually(async () => expect((await rig.health()).status).toBe("ok"));
  expect(offered(await rig.prompt())).toEqual(["tool_slow"]);
  expect(server.take()).toEqual(["tools/list"]);
});

test("a hanging server is given up on, and its retries hold up no turn", async () => {
  const { rig, server, request } = await pastFirstWait();
  rig.clock.advanceBy(7500);
  await eventually(async () => expect((await rig.health()).last_error).toContain("within 10 s"));
  await eventually(() => expect(request.signal.aborted).toBe(true));
  const retry = hold(server, "tools/list");
  rig.clock.advanceBy(5000);
  expect(await rig.prompt()).toContain(DOWN);
  await retry.arrived;
});

test("what a server said before it was moved is not kept", async () => {
  const { rig, release } = await pastFirstWait();
  await rig.addServer(named("tool_moved"));
  expect(offered(await rig.prompt())).toEqual(["tool_moved"]);
  const joined = rig.servers("?discover=true");
  release();
  await joined;
  expect(offered(await rig.prompt())).toEqual(["tool_moved"]);
});

test("a malformed tool costs only itself", async () => {
  const rig = await startMcpRig();
  const tools = [
    { name: "tool_a", description: null, inputSchema: 7 },
    { name: "a\nb" },
    { name: 7 },
    { name: "tool_a" },
  ];
  await rig.addServer({ tools });
  expect((await rig.servers("?discover=true"))[0].tools).toEqual([{ name: "tool_a", description: "", allowed: true }]);
});

test.each([
  ["pages that never end", (n) => ({ tools: [], nextCursor: `${n}` }), "within 100 pages"],
  [
    "too many tools",
    (n) => ({ tools: [{ name: `t${n}`, description: "x".repeat(400_000) }], nextCursor: "c" }),
    "over",
  ],
  ["something else", () => ({ hello: "world" }), "no list of tools"],
])("discovery fails on %s", async (_, page, words) => {
  const rig = await startMcpRig();
  const server = await rig.addServer();
  server.intercept = ({ id }) => Response.json(page(id));
  expect((await rig.servers("?discover=true"))[0].discovery_error).toContain(words);
});
