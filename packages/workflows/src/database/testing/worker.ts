import { DurableObject } from "cloudflare:workers";
import { durableObjectAdapter } from "../durable-object-adapter.ts";
import { play } from "./play.ts";

export class Player extends DurableObject {
  async fetch(request) {
    return Response.json(await play(durableObjectAdapter(this.ctx), await request.json()));
  }
}

export default { fetch: (request, { PLAYERS }) => PLAYERS.getByName(crypto.randomUUID()).fetch(request) };
