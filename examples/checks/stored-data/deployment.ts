import { createLibrary, libraryEndpoints, libraryTools } from "@bt-servant/library";
import { createWhatsApp, whatsAppFromEnv } from "@bt-servant/whatsapp";
import { createTestClock } from "@bt-servant/workflows/test";
import { createBtServant } from "bt-servant";
import { sqliteAdapter } from "bt-servant/node";
import { firstViolation } from "../../../packages/bt-servant/src/testing/claude-rules.ts";
import { apiClient } from "../../../packages/bt-servant/src/testing/client.ts";
import { startMcpServer } from "../../../packages/bt-servant/src/testing/mcp-server.ts";
import { sandbox } from "../../../packages/bt-servant/src/testing/sandbox.ts";
import { sinkDouble } from "../../../packages/bt-servant/src/testing/sink.ts";
import { payload, signed, startMeta } from "../../../packages/whatsapp/src/testing/meta.ts";

export const ADMIN = "/api/v1/admin/orgs/river";
export const MCP_URL = "https://helps.example/mcp";
export const SINK_URL = "https://gateway.example/hook";
const ENGINE_KEY = "stored-data-engine-key";

/**
 * All four fragments on a SQLite connection, with doubles for what is outside. The model gives each of `replies`
 * in turn, and nothing runs until a request or a tick starts it.
 */
export async function deploy(database, { now, replies }) {
  const [clock, sink, meta, mcp] = [createTestClock(now), sinkDouble(), await startMeta(), await startMcpServer()];
  const [requests, complaints] = [[], []];
  const options = { databaseAdapter: sqliteAdapter(database) };
  const model = {
    async respond(request) {
      requests.push(structuredClone(request));
      const violation = firstViolation({ ...request, stream: true });
      if (violation) complaints.push(violation);
      const content = replies.shift();
      const stop_reason = content.some(({ type }) => type === "tool_use") ? "tool_use" : "end_turn";
      return { content, stop_reason, usage: { input_tokens: 100, output_tokens: 10 } };
    },
  };
  const outside = {
    [SINK_URL]: (init) => sink.handle(new Request(SINK_URL, init)),
    [MCP_URL]: (init) => fetch(mcp.url, init),
  };
  const servant = createBtServant(
    {
      ...{ model, sandbox, clock, engineKey: ENGINE_KEY },
      logger: (level, event, fields) => level === "error" && complaints.push({ event, ...fields }),
      fetch: (url, init) => outside[url](init),
      tools: [libraryTools(() => library)],
      mounts: [{ endpoints: libraryEndpoints, handler: (request) => library.handler(request) }],
    },
    options,
  );
  const library = createLibrary({ access: servant.services.access }, options);
  const whatsApp = createWhatsApp(whatsAppFromEnv({ ...meta.env, WHATSAPP_ORG: "river" }), servant, options);
  for (const part of [servant, library, whatsApp]) await part.migrate();
  const { runner } = servant.workflows;

  return {
    ...{ sink, meta, mcp, requests, complaints },
    api: apiClient(servant.handler, { origin: "https://servant.example", token: ENGINE_KEY }),
    fromWhatsApp: (message) => whatsApp.handler(new Request("https://servant.example", signed(payload([message])))),
    /** Lets `ms` pass, and runs what is then due. */
    async advance(ms) {
      clock.advanceBy(ms);
      await runner.tick();
      await runner.idle();
    },
    async close() {
      await runner.stop();
      await servant.close();
      await Promise.all([meta.close(), mcp.close()]);
    },
  };
}

export const say = (text) => ({ type: "text", text });
