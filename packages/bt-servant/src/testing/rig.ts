import { createTestClock } from "@bt-servant/workflows/test";
import { expect, onTestFinished } from "vitest";
import { anthropicModel } from "../model/anthropic.ts";
import { createBtServant } from "../servant.ts";
import { claudeDouble } from "./claude.ts";
import { apiClient } from "./client.ts";
import { testDatabase } from "./database.ts";
import { memoryBlobs } from "./memory-blobs.ts";
import { openApiChecker } from "./openapi-check.ts";
import { sandbox } from "./sandbox.ts";
import { sinkDouble } from "./sink.ts";

export const ENGINE_KEY = "test-engine-key";
export const ORIGIN = "https://servant.example";
export const SINK_URL = "https://gateway.example/hook";

const usualCheckers = new Map();

/**
 * The assistant on a real database and sandbox, with a scripted model, a webhook receiver and a clock that
 * the test moves. Call it inside a test, which it cleans up after. `config` adds to the `ServantConfig`, and
 * `extend(servant, databaseAdapter)` runs at each start. Every JSON answer is held to the OpenAPI document,
 * and the test fails if the model got a request that the real API would refuse.
 */
export async function startRig({ settings = {}, database: given, lease, extend, ...config } = {}) {
  const database = given ?? (await testDatabase());
  const [claude, sink, clock, blobs, logs] = [claudeDouble(), sinkDouble(), createTestClock(), memoryBlobs(), []];
  const model = anthropicModel({
    apiKey: "test",
    fetch: (url, init) => claude.handle(new Request(url, init), init.signal),
  });
  const send = (url, init) => (String(url) === SINK_URL ? sink.handle(new Request(url, init)) : fetch(url, init));
  let wakeAt: number | undefined;

  async function boot() {
    const databaseAdapter = database.connect();
    const logger = (level, event, fields) => logs.push({ level, event, ...fields });
    const all = { engineKey: ENGINE_KEY, model, sandbox, blobs, clock, logger, fetch: send, ...config };
    const servant = createBtServant(
      { ...all, settings: { allowPrivateUrls: true, ...settings } },
      { databaseAdapter, lease },
    );
    await servant.migrate();
    await extend?.(servant, databaseAdapter);
    servant.workflows.runner.onDemand((demand) => (wakeAt = demand.wakeAt));
    return servant;
  }

  async function check(...answer) {
    const kind = config.mounts?.length ?? 0;
    if (!usualCheckers.has(kind) && !("engineKey" in config)) {
      const headers = { authorization: `Bearer ${ENGINE_KEY}` };
      const document = await rig.servant.handler(new Request(`${ORIGIN}/api/v1/openapi.json`, { headers }));
      usualCheckers.set(kind, openApiChecker(await document.json()));
    }
    usualCheckers.get(kind)?.(...answer);
  }

  const api = apiClient((request) => rig.servant.handler(request), {
    origin: ORIGIN,
    token: ENGINE_KEY,
    onAnswer: check,
  });
  const org = "river";
  const body = (message, fields) => ({
    client_id: "test",
    org,
    user_id: "ana",
    message: message.message ?? message,
    ...fields,
  });

  const rig = {
    servant: await boot(),
    ...{ api, claude, sink, clock, blobs, logs, database, org, body },
    script: claude.script,
    /** Paths: `admin("modes")`, and `user("history")` for the usual user or another. */
    admin: (suffix) => `/api/v1/admin/orgs/${org}/${suffix}`,
    user: (suffix, userId = "ana") => `/api/v1/orgs/${org}/users/${userId}${suffix && `/${suffix}`}`,

    /** `message` is text or a script; `fields` add to the chat request. */
    post: (message, fields, options) => api.post("/api/v1/chat", body(message, fields), options),
    stream: (message, fields, options) => api.stream("POST", "/api/v1/chat/stream", body(message, fields), options),
    callback(message, fields) {
      const delivery = { progress_callback_url: SINK_URL, message_key: message.marker ?? crypto.randomUUID() };
      return api.post("/api/v1/chat/callback", body(message, { ...delivery, ...fields }));
    },
    /** A turn that must succeed. Gives its response. */
    async ask(message, fields, options) {
      const { status, json } = await rig.post(message, fields, options);
      expect(status, JSON.stringify(json)).toBe(200);
      return json;
    },
    /** Runs a turn of `steps`, and gives its script, whose `calls` hold what the model was sent. */
    async turn(steps = [], fields) {
      const script = claude.script(...steps);
      await rig.ask(script, fields);
      return script;
    },
    /** Has the model call one tool, and gives the parsed result. */
    async callTool(name, input = {}, fields) {
      const script = await rig.turn([{ tools: [{ name, input }] }, { text: "Done." }], fields);
      return JSON.parse(script.calls.at(-1).toolResults[0]);
    },
    runCode: (code, fields) => rig.callTool("execute_code", { code }, fields),
    history: async (userId) => (await api.get(rig.user("history", userId))).json.entries,

    /** Lets `ms` pass, running each workflow as it falls due. It waits for what is running, so hold nothing. */
    async advance(ms = 0) {
      const [end, { runner }] = [clock.now() + ms, rig.servant.workflows];
      for (;;) {
        await runner.tick();
        await runner.idle();
        if (wakeAt !== undefined && wakeAt <= clock.now()) continue;
        if (clock.now() >= end) return;
        clock.advanceBy(Math.min(wakeAt ?? end, end) - clock.now());
      }
    },
    /** Replaces the process with a new one on the same database. What was in flight is abandoned. */
    async restart() {
      await rig.servant.workflows.runner.stop();
      await rig.servant.close();
      rig.servant = await boot();
      await rig.servant.workflows.runner.tick();
    },
  };

  onTestFinished(async () => {
    await rig.servant.workflows.runner.stop();
    await rig.servant.close();
    if (!given) await database.close();
    expect(claude.rejections).toEqual([]);
  });
  return rig;
}
