// The platform's limit: a Worker that routes to a Durable Object, streams from the model and stores nothing.
// With DURABLE set it adds the least that any durable turn must: one call to another object, and one small
// write before the model and one after.
import { DurableObject, env } from "cloudflare:workers";
import Anthropic from "@anthropic-ai/sdk";

let client: Anthropic | undefined;

export class Relay extends DurableObject {
  version() {
    return 0;
  }

  async fetch(request) {
    const { message } = await request.json();
    if (env.DURABLE) this.ctx.storage.kv.put("asked", [message, await env.RELAYS.getByName("org").version()]);
    client ??= new Anthropic({ apiKey: env.ANTHROPIC_API_KEY, baseURL: env.ANTHROPIC_BASE_URL, openTelemetry: false });
    const reply = await client.messages
      .stream({ model: "claude-sonnet-4-6", max_tokens: 4096, messages: [{ role: "user", content: message }] })
      .finalMessage();
    const responses = reply.content.map((block) => block.text);
    if (env.DURABLE) this.ctx.storage.kv.put("answered", [message, responses]);
    return Response.json({ responses });
  }
}

export default {
  async fetch(request) {
    if (request.method === "GET") return new Response("ok");
    const body = await request.text();
    const { org, user_id } = JSON.parse(body);
    return env.RELAYS.getByName(`${org}:${user_id}`).fetch(request.url, { method: "POST", body });
  },
};
