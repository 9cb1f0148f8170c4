import { expect } from "vitest";
import { startRig } from "../../testing/rig.ts";

/** A rig with short ways to call its org's admin routes. Each gives the JSON answer, after checking the status. */
export async function startAdmin(options?: Parameters<typeof startRig>[0]) {
  const rig = await startRig(options);
  async function send(method, suffix, body, expected = 200) {
    const { status, json } = await rig.api.request(method, rig.admin(suffix), body);
    expect(status, `${method} ${suffix}: ${json?.error}`).toBe(expected);
    return json;
  }
  return {
    rig,
    get: (suffix, status?) => send("GET", suffix, undefined, status),
    put: (suffix, body, status?) => send("PUT", suffix, body, status),
    post: (suffix, body, status?) => send("POST", suffix, body, status),
    remove: (suffix, status?) => send("DELETE", suffix, undefined, status),
    /** The system prompt of a real turn, whose message starts with `start`. */
    async prompt(start = "", fields = {}) {
      const script = rig.script();
      await rig.ask(start + script.message, fields);
      return script.calls[0].system;
    },
  };
}

export const range = (count) => Array.from({ length: count }, (_, i) => i);
export const statuses = async (answers) => (await Promise.all(answers)).map(({ status }) => status).sort();
