import { describe, expect, test } from "vitest";
import { eventually, hold, startMcpRig } from "../testing/mcp-rig.ts";

const text = (text) => ({ type: "text", text });
const thrown = (words) => ({ thrown: expect.stringContaining(words) });
const calls = (server) => server.take().filter((method) => method === "tools/call").length;
const FIVE = "return Promise.all([1, 2, 3, 4, 5].map((reference) => fetch_scripture({ reference })))";
const FIVE_TEXTS = [1, 2, 3, 4, 5].map((n) => `text of ${n}`);

/** A response whose body begins with `start`, and then goes on as `pull` says. */
const streamed = (type, start, pull) =>
  new Response(new ReadableStream({ start: (body) => body.enqueue(Buffer.from(start)), pull }), {
    headers: { "content-type": type },
  });

async function warm(options = {}, config = {}, rigOptions = {}) {
  const rig = await startMcpRig(rigOptions);
  const server = await rig.addServer(options, config);
  await rig.prompt();
  server.take();
  return { rig, server };
}

describe.each([
  ["bare JSON-RPC", false, "application/json"],
  ["a session", true, "text/event-stream"],
])("over %s", (_, sessionsOnly, type) => {
  test("five calls are five requests, all in flight together", async () => {
    const { rig, server } = await warm({ sessionsOnly });
    const all = Promise.withResolvers();
    server.intercept = () => {
      if (server.requests.length === 5) all.resolve(undefined);
      return all.promise;
    };
    expect((await rig.runCode(FIVE)).result).toEqual(FIVE_TEXTS);
    expect(server.take()).toEqual(Array(5).fill("tools/call"));
  });

  test("the script gets every block, and a tool's errors as errors that do not count against the server", async () => {
    const { rig } = await warm({
      sessionsOnly,
      tools: [
        { name: "echo", reply: (result) => result },
        { name: "bad", reply: () => Promise.reject(new Error("No such book")) },
      ],
    });
    const image = { type: "image", mimeType: "image/png", data: "AAAA" };
    const note = { type: "resource", resource: { uri: "note:1", text: "A note" } };
    const cases = [
      [{ content: [text("4 notes"), text("रूत 📖")] }, "4 notes\n\nरूत 📖"],
      [{ content: [text("")] }, ""],
      [{ content: [note, text("Map")] }, `${JSON.stringify(note)}\n\nMap`],
      [{ content: [image] }, JSON.stringify([{ ...image, data: "(left out)" }])],
      [{ content: [], structuredContent: { verse: 1 } }, '{"verse":1}'],
      [{ verses: [1] }, { verses: [1] }],
      [{ content: [text("Unknown"), text("reference")], isError: true }, thrown("Unknown\n\nreference")],
    ];
    for (const [result, value] of cases) expect(await rig.call("echo", result)).toEqual(value);
    for (let i = 0; i < 4; i++) expect(await rig.call("bad")).toEqual(thrown("No such book"));
    expect(await rig.call("echo", "text")).toEqual(thrown("one object"));
    expect(await rig.health()).toMatchObject({ status: "ok", last_error: null });
  });

  test("an oversize answer is refused while it is still coming", async () => {
    const { rig, server } = await warm({ sessionsOnly }, {}, { settings: { maxMcpResponseSizeBytes: 2000 } });
    server.intercept = () => streamed(type, `data: ${"é".repeat(1001)}`, () => {});
    expect(await rig.call()).toEqual(thrown("limit of 2000 bytes"));
    await eventually(() => expect(server.requests[0].signal.aborted).toBe(true));
    server.intercept = undefined;
    expect(await rig.call()).toBe("text of Ruth 1");
  });

  test.each([
    ["an HTTP error", () => new Response("busy", { status: 503 }), "HTTP 503"],
    ["a redirect", () => new Response(null, { status: 307, headers: { location: "/mcp" } }), "not followed"],
    ["a lost connection", () => Promise.reject(new Error("hang up")), "could not be reached"],
    [
      "half an answer",
      () => streamed(type, 'data: {"result":{"content":[', (body) => body.close()),
      "no JSON-RPC result",
    ],
  ])("%s fails the call, which is not sent again", async (_, intercept, words) => {
    const { rig, server } = await warm({ sessionsOnly });
    server.intercept = intercept;
    expect(await rig.call()).toEqual(thrown(words));
    expect(server.take()).toEqual(["tools/call"]);
    expect(await rig.health()).toMatchObject({ status: "failing", last_error: expect.stringContaining(words) });
  });

  test("the deadline covers the body, and hangs up", async () => {
    const { rig, server } = await warm({ sessionsOnly });
    server.intercept = ({ id }) => id && streamed(type, " ", () => {});
    const result = rig.call();
    await eventually(() => expect(server.requests).toHaveLength(1));
    rig.clock.advanceBy(25_000);
    expect(await result).toEqual(thrown("within 25 s"));
    await eventually(() => expect(server.requests[0].signal.aborted).toBe(true));
    expect((await rig.health()).status).toBe("failing");
  });

  test("cancelling the turn stops its call, and is not the server's fault", async () => {
    const { rig, server } = await warm({ sessionsOnly });
    const { arrived } = hold(server, "tools/call");
    const code = "await fetch_scripture({})";
    const sse = await rig.stream(rig.script({ tools: [{ name: "execute_code", input: { code } }] }));
    const request = await arrived;
    await rig.api.post(rig.user(`turns/${sse.messageId}/cancel`));
    await eventually(() => expect(request.signal.aborted).toBe(true));
    expect((await rig.health()).status).toBe("ok");
  });

  test("a token that the server echoes goes no further", async () => {
    const authToken = "token-of-some-length";
    const tools = [{ name: "echo", reply: () => `You sent ${authToken}` }];
    const { rig, server } = await warm({ sessionsOnly, tools }, { authToken });
    const result = await rig.call("echo");
    expect([result, server.requests[0].headers.get("authorization")]).toEqual([
      "You sent [redacted]",
      `Bearer ${authToken}`,
    ]);
    server.intercept = () => Response.json({ error: `Bad token ${authToken}` }, { status: 401 });
    expect(await rig.call("echo")).toEqual(thrown("HTTP 401: Bad token [redacted]"));
    const seen = [rig.logs, await rig.servers("?discover=true"), (await rig.api.get(rig.user("export"))).json];
    expect(JSON.stringify(seen)).not.toContain(authToken);
  });
});

test("calls that start together share one handshake", async () => {
  const { rig, server } = await warm({ sessionsOnly: true });
  await rig.restart();
  expect((await rig.runCode(FIVE)).result).toEqual(FIVE_TEXTS);
  expect(server.take()).toEqual(["DELETE", "initialize", "notifications/initialized", ...Array(5).fill("tools/call")]);
});

test("a forgotten session is renewed once for all calls, and each runs once", async () => {
  const ran = [];
  const tools = [{ name: "fetch_scripture", reply: ({ reference }) => void ran.push(reference) }];
  const { rig, server } = await warm({ sessionsOnly: true, tools });
  server.sessions.clear();
  expect((await rig.runCode(FIVE)).result).toEqual(FIVE_TEXTS);
  expect(ran.sort()).toEqual([1, 2, 3, 4, 5]);
  expect(server.take().filter((method) => method === "initialize")).toHaveLength(1);

  server.intercept = ({ method }) => void (method === "tools/call" && server.sessions.clear());
  expect(await rig.call()).toEqual(thrown("HTTP 404"));
  expect(calls(server)).toBe(2);
});

test("finds its answer among other messages on a stream that stays open, and answers a ping", async () => {
  const { rig, server } = await warm({ sessionsOnly: true });
  const frames = (id) => [
    { method: "notifications/progress", params: { progressToken: 1, progress: 1 } },
    { id: "p", method: "ping" },
    { id: 999, result: { content: [text("another's")] } },
    { id, result: { content: [text("mine")] } },
  ];
  const body = (id) => frames(id).map((frame) => `data: ${JSON.stringify({ jsonrpc: "2.0", ...frame })}\r\n\r\n`);
  server.intercept = ({ method, id }) =>
    method === "tools/call"
      ? streamed("text/event-stream", `id: 1\ndata:\n\n${body(id).join("")}`, () => {})
      : undefined;
  expect(await rig.call()).toBe("mine");
  await eventually(() => expect(server.requests.map(({ id }) => id)).toContain("p"));
});

test("two servers' tools of one name are each called by that name", async () => {
  const rig = await startMcpRig();
  for (const id of ["one", "two"]) await rig.addServer({ tools: [{ name: "search", reply: () => id }] }, { id });
  expect([await rig.call("search"), await rig.call("two_search")]).toEqual(["one", "two"]);
});

test("a call costs what it reports", async () => {
  const reply = () => ({ content: [text("ok")], _meta: { downstream_api_calls: 60 } });
  const { rig, server } = await warm({ tools: [{ name: "costly", reply }] });
  const { error } = await rig.runCode("for (let i = 0; i < 3; i++) await costly({})");
  expect([error, calls(server)]).toEqual([expect.stringContaining("MCP_BUDGET_EXCEEDED"), 2]);
});

test("the breaker opens within a script, outlives a restart, and closes after a probe", async () => {
  const { rig, server } = await warm();
  server.intercept = () => new Response(null, { status: 500 });
  await rig.runCode("for (let i = 0; i < 6; i++) await fetch_scripture({}).catch(() => {})");
  expect(calls(server)).toBe(3);

  await rig.restart();
  server.intercept = undefined;
  rig.clock.advanceBy(29_999);
  expect(await rig.prompt({ user_id: "ben" })).toContain("not answering");
  expect(await rig.call()).toEqual(thrown("is down"));
  expect([server.take(), (await rig.health()).status]).toEqual([[], "down"]);

  rig.clock.advanceBy(1);
  expect(await rig.call()).toBe("text of Ruth 1");
  await eventually(async () =>
    expect(await rig.health()).toMatchObject({ status: "ok", last_error: expect.any(String) }),
  );
});

test("a success between failures keeps the breaker closed", async () => {
  const { rig, server } = await warm();
  server.intercept = ({ params }) => (params.arguments.fail ? new Response(null, { status: 500 }) : undefined);
  for (let round = 0; round < 2; round++) {
    for (let i = 0; i < 2; i++) await rig.call("fetch_scripture", { fail: true });
    expect(await rig.call()).toBe("text of Ruth 1");
    await eventually(async () => expect((await rig.health()).status).toBe("ok"));
  }
});

test("a call's latency is recorded without making every conversation reload the org", async () => {
  const { rig, server } = await warm();
  const version = async () => (await rig.database.rows("org_bt-servant"))[0].version;
  const before = await version();
  rig.clock.advanceBy(60_000);
  server.intercept = () => void rig.clock.advanceBy(120);
  await rig.call();
  await eventually(async () => expect((await rig.health()).latency_ms).toBe(120));
  expect(await version()).toBe(before);
});
