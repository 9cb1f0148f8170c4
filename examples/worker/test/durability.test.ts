import { readdirSync } from "node:fs";
import { join } from "node:path";
import { DatabaseSync } from "node:sqlite";
import { expect, onTestFinished, test, vi } from "vitest";
import { startMcpServer } from "../../../packages/bt-servant/src/testing/mcp-server.ts";
import { startWorker } from "./worker.ts";

const ANA = { client_id: "test", org: "river", user_id: "ana" };

async function start(options) {
  const worker = await startWorker(options);
  onTestFinished(worker.stop);
  const send = ({ message, marker }) =>
    worker.api.post("/api/v1/chat/callback", {
      ...ANA,
      message,
      message_key: marker,
      progress_callback_url: worker.sinkUrl,
    });
  return Object.assign(worker, { send });
}

/** The alarm times that workerd has stored for conversations. */
function alarms({ dataDir }) {
  const files = readdirSync(dataDir, { recursive: true }).filter((name) => /-Conversation\/\w{64}\.sqlite$/.test(name));
  expect(files).toHaveLength(1);
  using database = new DatabaseSync(join(dataDir, files[0]), { readOnly: true, timeout: 5000 });
  return database.prepare("select key from _cf_METADATA where key = 1 and value is not null").all();
}

test("a worker killed between two model calls finishes the turn after a restart, repeating no finished call", async () => {
  const worker = await start();
  const mcp = await startMcpServer();
  onTestFinished(mcp.close);
  await worker.api.post("/api/v1/admin/orgs/river/mcp-servers", { id: "bible", url: mcp.url });
  const lookUp = { name: "execute_code", input: { code: 'return fetch_scripture({ reference: "Ruth 1" })' } };
  const hangsOnce = (call) => ({ text: "Ruth stayed.", hold: call.attempt === 1 && new Promise(() => {}) });
  const [first, second] = [worker.claude.script({ tools: [lookUp] }, hangsOnce), worker.claude.script()];
  for (const script of [first, second]) await worker.send(script);
  await first.reached(1);
  expect(alarms(worker)).toHaveLength(1);

  await worker.kill();
  await worker.start();
  await worker.api.get("/api/v1/orgs/river/users/ana/preferences");
  await worker.sink.waitFor("complete", second.marker);

  const { entries } = (await worker.api.get("/api/v1/orgs/river/users/ana/history")).json;
  expect(entries.map((entry) => entry.assistant_response)).toEqual(["Ruth stayed.", "Hello."]);
  expect(first.calls.map(({ step }) => step)).toEqual([0, 1, 1]);
  expect(first.calls[2].toolResults[0]).toContain("text of Ruth 1");
  expect(mcp.take().filter((method) => method === "tools/call")).toHaveLength(1);
  expect(worker.sink.events(first.marker).filter(({ type }) => type === "complete")).toHaveLength(1);

  // Once its usage has reached the org, the conversation has nothing left to wake for.
  await vi.waitFor(() => expect(alarms(worker)).toEqual([]), { timeout: 60_000, interval: 250 });
  expect((await worker.api.get("/api/v1/admin/orgs/river/usage")).json.total.turns).toBe(2);
});

test.each(["false", "true"])("an alarm alone resumes a delivery (ALARMS_THROUGH_FETCH=%s)", async (flag) => {
  const worker = await start({ env: { ALARMS_THROUGH_FETCH: flag } });
  const refused = Promise.withResolvers();
  worker.sink.answer = ({ type }) => (type === "complete" && refused.resolve()) || 503;
  await worker.send(worker.claude.script({ text: "Late." }));
  await refused.promise;
  await worker.kill();
  worker.sink.answer = () => 200;
  await worker.start();
  expect((await worker.sink.waitFor("complete")).text).toBe("Late.");
});
