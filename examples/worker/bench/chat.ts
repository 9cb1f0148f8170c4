import { Agent, request } from "node:http";
import { text } from "node:stream/consumers";
import { setTimeout as sleep } from "node:timers/promises";
import { startMcpServer } from "../../../packages/bt-servant/src/testing/mcp-server.ts";
import { ENGINE_KEY } from "../test/worker.ts";
import { inTurn, range, timed, verify } from "./measure.ts";

export const ANSWER = range(8).map((n) => `Here is part ${n} of a brief reply. `);
// `fetch` costs the measuring process enough to hide a difference between servers.
const agent = new Agent({ keepAlive: true, noDelay: true, timeout: 2000 });

export const newId = () => crypto.randomUUID().slice(-12);
export const newUser = (org = "bench") => ({ client_id: "bench", org, user_id: newId() });

function post(server, path, body) {
  const headers = { authorization: `Bearer ${ENGINE_KEY}`, "content-type": "application/json" };
  return new Promise((resolve, reject) => {
    request(`${server.origin}/api/v1/${path}`, { method: "POST", agent, headers }, resolve)
      .on("error", reject)
      .end(JSON.stringify(body));
  });
}

/** Times a turn of tool `steps` and then the usual answer. */
export async function turn(server, user, ...steps) {
  const script = server.claude.script(...steps, { text: ANSWER });
  let answer: unknown;
  const ms = await timed(async () => {
    answer = JSON.parse(await text(await post(server, "chat", { ...user, message: script.message })));
  });
  verify(answer.responses?.at(-1) === ANSWER.join(""), answer);
  server.claude.forget(script);
  return { ms, calls: script.calls };
}

/** Times a streamed turn as far as its first text, and reads it to its end. */
export async function firstText(server, user) {
  const script = server.claude.script({ text: ANSWER });
  const started = performance.now();
  let [frames, ms] = ["", 0];
  for await (const chunk of await post(server, "chat/stream", { ...user, message: script.message })) {
    frames += chunk;
    if (!ms && frames.includes(ANSWER[0])) ms = performance.now() - started;
  }
  verify(frames.includes('"type":"progress"') && frames.includes(ANSWER.join("")), frames);
  return { ms, calls: script.calls };
}

export const plainTurns = async (server, user, count) => inTurn(count, async () => (await turn(server, user)).ms);

export const runCode = (code) => ({ tools: [{ name: "execute_code", input: { code } }] });

/** Gives a new org three MCP servers of ten tools each, for the length of `action`. */
export async function withMcp(server, { sessionsOnly = false, latencyMs = 0 }, action) {
  const user = newUser(newId());
  const servers = await inTurn(3, async (s) => {
    const reply = ({ reference }) => `text of ${reference}`.padEnd(2000, " and so on");
    const mcp = await startMcpServer({
      sessionsOnly,
      tools: range(10).map((n) => ({ name: `lookup_${s}_${n}`, reply })),
    });
    mcp.intercept = () => (latencyMs ? sleep(latencyMs) : undefined);
    await server.api.post(`/api/v1/admin/orgs/${user.org}/mcp-servers`, { id: `mcp${s}`, url: mcp.url });
    return mcp;
  });
  try {
    return await action(user, () => servers.flatMap((mcp) => mcp.take()).length);
  } finally {
    await Promise.all(servers.map((mcp) => mcp.close()));
  }
}
