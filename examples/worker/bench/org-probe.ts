// The product's own org object, behind a Worker that only does to it what turns do.
import { env } from "cloudflare:workers";

export { Org } from "../src/index.ts";

export default {
  async fetch(request) {
    if (request.method === "GET") return new Response("ok");
    const { conversations, turns, turnsPerReport, seq } = await request.json();
    const usage = { input_tokens: 1, output_tokens: 1, cache_read_tokens: 1, cache_write_tokens: 1 };
    const turn = {
      type: "turn",
      clientId: "bench",
      status: "complete",
      usage,
      durationMs: 900,
      tools: [],
    };
    const ask = (method, ...args) => env.ORGS.getByName("bench").ask(method, ["bench", ...args]);
    const { snapshot } = await ask("revalidate", undefined);
    const converse = async (_, user) => {
      for (let n = 1; n <= turns; n++) {
        await ask("revalidate", snapshot.version);
        if (n % turnsPerReport) continue;
        const report = (_, i) => ({ ...turn, userId: `${user}`, seq: seq + n + i, at: Date.now() });
        await ask("report", `user:bench:${user}`, Array.from({ length: turnsPerReport }, report));
      }
    };
    await Promise.all(Array.from({ length: conversations }, converse));
    return Response.json({});
  },
};
