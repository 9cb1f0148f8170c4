import { execFile } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { listen } from "../../../packages/bt-servant/src/testing/listen.ts";
import { startMcpServer } from "../../../packages/bt-servant/src/testing/mcp-server.ts";
import { startWorker } from "./worker.ts";

const IMPORT = join(import.meta.dirname, "../../../packages/library/bin/import.js");
const ANA = { client_id: "test", org: "river", user_id: "ana" };

test("with no model key, the sample answers until a real book is imported", async () => {
  const worker = await startWorker({ env: { ANTHROPIC_API_KEY: "" }, args: ["--welcome"] });
  onTestFinished(worker.stop);
  const ask = async () =>
    (await worker.api.post("/api/v1/chat", { client_id: "test", user_id: "ana", message: "Titus 1:1" })).json;
  expect((await ask()).responses.join()).toMatch(/sample[\s\S]*no AI model|no AI model[\s\S]*sample/i);

  const file = join(worker.dataDir, "TIT.usfm");
  writeFileSync(file, "\\id TIT\n\\h Titus\n\\c 1\n\\p\n\\v 1 Our own first draft of this verse.\n");
  await promisify(execFile)(process.execPath, [IMPORT, file, "--collection", "draft"], { env: worker.variables });
  const { citations, message_id } = await ask();
  expect(citations).toMatchObject([{ source: "draft", quote: "Our own first draft of this verse.", status: "exact" }]);
  const { steps } = (await worker.api.get(`/api/v1/orgs/unfoldingWord/users/ana/turns/${message_id}`)).json;
  expect(steps.map((step) => step.tool ?? step.kind)).toEqual(["prepare", "model", "execute_code", "model", "check"]);
});

test("a bad setting stops the server with its name", async () => {
  await expect(startWorker({ env: { MAX_QUEUE_DEPTH: "lots" } })).rejects.toThrow(/MAX_QUEUE_DEPTH/);
});

test("a port that is taken is named, with the variable that moves it", async () => {
  const taken = await listen(() => new Response());
  onTestFinished(taken.close);
  const start = startWorker({ env: { PORT: String(taken.port) } });
  await expect(start).rejects.toThrow(`Port ${taken.port} is taken. Set PORT`);
});

describe("across objects", () => {
  let worker: Awaited<ReturnType<typeof startWorker>>;
  beforeAll(async () => {
    worker = await startWorker();
  });
  afterAll(() => worker.stop());

  async function turn(steps, fields, options) {
    const script = worker.claude.script(...steps);
    const { status, json } = await worker.api.post(
      "/api/v1/chat",
      { ...ANA, message: script.message, ...fields },
      options,
    );
    expect(status, JSON.stringify(json)).toBe(200);
    return script.calls;
  }

  test("an org key, a group's mode and an admin's latest write all reach a thread's next turn", async () => {
    const admin = "/api/v1/admin/orgs/river";
    const options = { token: (await worker.api.post(`${admin}/keys`)).json.key };
    await worker.api.put(`${admin}/groups/-1/mode`, { mode: "story" }, options);
    for (const identity of ["<first>", "<second>"]) {
      await worker.api.put(`${admin}/modes/story`, { overrides: { identity } }, options);
      expect((await turn([], { chat_type: "supergroup", chat_id: "-1", thread_id: "7" }, options))[0].system).toContain(
        identity,
      );
    }
    expect((await worker.api.get(`${admin}/audit`)).json.entries).toHaveLength(4);
  });

  // workerd refuses `new Function` and wasm from bytes, as a deployed Worker does.
  test("an MCP tool with an output schema works where no code can be generated", async () => {
    const outputSchema = { type: "object", properties: { verses: { type: "number" } }, required: ["verses"] };
    const reply = () => ({ content: [], structuredContent: { verses: 16 } });
    const mcp = await startMcpServer({ sessionsOnly: true, tools: [{ name: "count", outputSchema, reply }] });
    onTestFinished(mcp.close);
    await worker.api.post("/api/v1/admin/orgs/lake/mcp-servers", { id: "counter", url: mcp.url });
    const calls = await turn(
      [{ tools: [{ name: "execute_code", input: { code: "return count({})" } }] }, { text: "Done." }],
      { org: "lake" },
    );
    expect(calls[1].toolResults[0]).toMatch(/verses\W+16/);
  });

  test("a running turn shows in the workflow routes, and terminating it there ends its stream", async () => {
    const script = worker.claude.script({ hold: new Promise(() => {}) });
    const sse = await worker.api.stream("POST", "/api/v1/chat/stream", { ...ANA, message: script.message });
    await script.reached();
    const path = (suffix) => `/api/workflows/bt-servant.turn/instances${suffix}?conversation=user:river:ana`;
    expect((await worker.api.get(path(""), { token: null })).status).toBe(401);
    expect((await worker.api.get(path(""))).json.instances).toMatchObject([{ id: sse.messageId, status: "running" }]);
    await worker.api.post(path(`/${sse.messageId}/terminate`));
    expect((await sse.until()).code).toBe("TURN_CANCELLED");
    await expect.poll(() => script.calls[0].signal.aborted, { timeout: 30_000 }).toBe(true);
  });
});
