import { DurableObject } from "cloudflare:workers";
import { quickJsSandbox } from "../quickjs.ts";
import wasmModule from "./quickjs.wasm";

// A deployed Worker's clock stands still while it computes. Here it never moves at all.
Date.now = () => 0;

const sandbox = quickJsSandbox({ wasmModule });
let waiting = 0;

export class Runner extends DurableObject {
  /** Calls are answered once `together` scripts wait on one. A call to `reset` resets this object. */
  run({ code, together = 0 }) {
    return sandbox.run({
      code,
      functions: ["echo", "reset"],
      call: async (name, input) => {
        if (name === "reset") this.ctx.abort();
        if (together) waiting++;
        do await scheduler.wait(1);
        while (waiting < together);
        return input;
      },
      timeoutMs: 30_000,
      maxCalls: 10,
      signal: new AbortController().signal,
    });
  }
}

const allowed = (attempt) => Promise.try(attempt).then(Boolean, () => false);

export default {
  async fetch(request, env) {
    if (request.method === "GET") {
      const emptyModule = new Uint8Array([0, 97, 115, 109, 1, 0, 0, 0]);
      const attempts = [() => new Function("return 1"), () => WebAssembly.compile(emptyModule)];
      return Response.json(await Promise.all(attempts.map(allowed)));
    }
    const runner = env.RUNNER.get(env.RUNNER.newUniqueId());
    return Response.json(await runner.run(await request.json()).catch(() => ({ reset: true })));
  },
};
