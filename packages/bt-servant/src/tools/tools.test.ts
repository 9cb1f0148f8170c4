import { describe, expect, onTestFinished, test } from "vitest";
import { startMcpServer } from "../testing/mcp-server.ts";
import { startRig } from "../testing/rig.ts";

const provider = (tools, extra) => ({
  id: "host",
  label: "Host tools",
  list: () =>
    Object.keys(tools).map((name) => ({
      name,
      description: "Does a thing. At length.",
      inputSchema: { type: "object" },
    })),
  call: (name, input, context) => tools[name](input, context),
  ...extra,
});

async function addMcp(rig, id, tools, priority = 1) {
  const mcp = await startMcpServer({ tools });
  onTestFinished(mcp.close);
  await rig.api.post(rig.admin("mcp-servers"), { id, url: mcp.url, priority });
}

describe("malformed calls", () => {
  test.each([
    [{ name: "no_such_tool" }, "The tools are: execute_code"],
    [{ name: "switch_mode", input: { mode: "hidden" } }, "no such tool"],
    [{ name: "execute_code", input: { script: "1" } }, '"required":["code"]'],
    [{ name: "execute_code", json: "[1]" }, "not a JSON object"],
    [{ name: "read_memory", json: '{"sections": [' }, "not a JSON object"],
    [{ name: "update_memory", input: { sections: { Good: "kept?", Bad: 5 } } }, "sections.Bad"],
    [{ name: "update_memory", input: { sections: "{not json" } }, "sections"],
  ])("%j gets an error that shows the way, and writes nothing", async (call, hint) => {
    const rig = await startRig();
    const script = await rig.turn([{ tools: [call] }, { text: "Sorry." }]);
    const [result] = script.calls[1].body.messages.at(-1).content;
    expect([result.is_error, JSON.parse(result.content).error]).toEqual([true, expect.stringContaining(hint)]);
    expect((await rig.api.get(rig.user("memory"))).json.content).toBe("");
  });

  test("an object sent as JSON text is understood, spare braces and all", async () => {
    const rig = await startRig();
    expect((await rig.callTool("update_memory", { sections: '{"Plan": "Ruth"}}}' })).updated).toEqual(["Plan"]);
  });
});

test("a round's calls run together, but those on memory keep their order", async () => {
  const [one, two] = [Promise.withResolvers(), Promise.withResolvers()];
  const meet = (mine, theirs) => () => Promise.all([mine.resolve(), theirs.promise]).then(() => "met");
  const rig = await startRig({ tools: [provider({ left: meet(one, two), right: meet(two, one) })] });
  const write = (text) => ({ name: "update_memory", input: { sections: { Plan: text } } });
  const tools = [{ name: "left" }, write("first"), { name: "right" }, write("second"), { name: "read_memory" }];
  const { toolResults } = (await rig.turn([{ tools }, { text: "Done." }])).calls[1];
  expect([toolResults[0], JSON.parse(toolResults[4]).content]).toEqual(['"met"', "## Plan\n\nsecond"]);
});

test.each(["", "x"])("a long result is cut at a whole character, with a notice (%j)", async (padding) => {
  const rig = await startRig();
  const code = `return "${padding}" + "📖".repeat(40000)`;
  const [result] = (await rig.turn([{ tools: [{ name: "execute_code", input: { code } }] }, { text: "Done." }]))
    .calls[1].toolResults;
  expect(result).toMatch(/📖\n\[Cut here/);
  expect(result.length).toBeLessThan(33_000);
});

test("tools of one name all stay reachable, and the catalog shows how each is really called", async () => {
  const rig = await startRig({ tools: [provider({ search: () => "from the host" })] });
  const inputSchema = { type: "object", properties: { reference: {}, language: {} }, required: ["reference"] };
  await addMcp(rig, "late-one", [{ name: "search", reply: () => "from late" }], 9);
  await addMcp(rig, "early", [{ name: "search", inputSchema, reply: () => "from early" }]);
  const code = "return Promise.all([search({}), globalThis['late-one_search']({}), host_search({})])";
  expect((await rig.runCode(code)).result).toEqual(["from early", "from late", "from the host"]);
  const [{ system }] = (await rig.turn()).calls;
  expect(system).toContain("- search({reference, language?})");
  expect(system).toContain('- globalThis["late-one_search"](');
  expect(system).toContain("- host_search({}): Does a thing.\n");
  expect(await rig.callTool("get_tool_definitions", { tool_names: ["search", "nope"] })).toEqual({
    search: { ...inputSchema, description: expect.any(String) },
  });
});

test("the turn's MCP budget counts what calls report, across rounds", async () => {
  const rig = await startRig({ settings: { maxDownstreamCallsPerRequest: 6 } });
  const costly = () => ({ content: [{ type: "text", text: "ok" }], _meta: { downstream_api_calls: 5 } });
  await addMcp(rig, "helps", [
    { name: "costly", reply: costly },
    { name: "cheap", reply: () => "ok" },
  ]);
  const round = (name) => ({ tools: [{ name: "execute_code", input: { code: `return ${name}({})` } }] });
  const script = await rig.turn([round("costly"), round("cheap"), round("cheap"), { text: "Done." }]);
  expect(script.calls[3].toolResults.map((result) => result.includes("MCP_BUDGET_EXCEEDED"))).toEqual([
    false,
    false,
    true,
  ]);
  expect((await rig.runCode("return cheap({})")).result).toBe("ok");
});

test("a provider can attach a file, and one that fails does not fail the turn", async () => {
  const pdf = {
    type: "pdf",
    url: "https://files.example/a.pdf",
    filename: "a.pdf",
    size_bytes: 1,
    mime_type: "application/pdf",
  };
  const broken = provider({}, { id: "broken", label: "Broken", list: () => Promise.reject(new Error("down")) });
  const rig = await startRig({ tools: [provider({ print: (_, { attach }) => attach(pdf) }), broken] });
  const script = rig.script(
    { tools: [{ name: "execute_code", input: { code: "await print({})" } }] },
    { text: "Here." },
  );
  expect((await rig.ask(script)).attachments).toEqual([pdf]);
  expect(script.calls[0].system).toMatch(/### Broken\n.*not answering/);
  await rig.callback(script, { progress_mode: "complete" });
  expect((await rig.sink.waitFor("complete")).attachments).toEqual([pdf]);
  expect((await rig.history())[0].attachments).toEqual([pdf]);
});

describe("quotations", () => {
  const verse = { source: "web", aliases: [], reference: "John 11:35", text: "Jesus wept." };
  const start = () => startRig({ tools: [provider({}, { findPassage: async () => [verse] })] });
  const quoting = (rig, words) => rig.script({ text: `> ${words}\n> — John 11:35 (web)` });

  test("a misquotation is corrected in the answer, in history and on the way to a gateway", async () => {
    const rig = await start();
    expect((await rig.ask(quoting(rig, "Jesus wept."))).citations).toMatchObject([{ status: "exact" }]);
    await rig.callback(quoting(rig, "Jesus slept."));
    expect((await rig.sink.waitFor("complete")).text).toMatch(/slept[\s\S]*Jesus wept\./);
    expect((await rig.history())[1].citations).toMatchObject([{ status: "differs", expected: "Jesus wept." }]);
  });

  test("an org can turn the check off", async () => {
    const rig = await start();
    await rig.api.put(rig.admin("config"), { check_quotations: false });
    const { responses, citations } = await rig.ask(quoting(rig, "Jesus slept."));
    expect([responses.length, citations]).toEqual([1, undefined]);
  });
});

test.each([
  ["list", { text: "No tools." }],
  ["call", { tools: [{ name: "slow" }] }],
  ["findPassage", { text: "> Jesus wept.\n> — John 11:35 (web)" }],
])("a provider whose %s hangs does not hold the conversation", async (method, step) => {
  const reached = Promise.withResolvers();
  const hang = () => new Promise(() => reached.resolve());
  const rig = await startRig({ tools: [provider({ slow: () => {} }, { [method]: hang })] });
  const answer = rig.post(rig.script(step, { text: "Done." }));
  await reached.promise;
  await new Promise(setImmediate);
  rig.clock.advanceBy("30 s");
  expect((await answer).status).toBe(200);
});

test("what reaches the model is bounded, however many large results a round has or bytes history holds", async () => {
  const rig = await startRig({ tools: [provider({ big: () => "x".repeat(40_000) })] });
  for (const _ of [1, 2]) await rig.ask("က".repeat(30_000));
  const { calls } = await rig.turn([{ tools: Array(20).fill({ name: "big" }) }, { text: "Done." }]);
  expect(Buffer.byteLength(calls[0].transcript)).toBeLessThan(120_000);
  expect([calls[1].toolResults.join("").length < 210_000, calls[1].toolNames]).toEqual([true, []]);
});
