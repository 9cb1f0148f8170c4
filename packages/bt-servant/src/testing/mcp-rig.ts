import { expect, onTestFinished, vi } from "vitest";
import { startMcpServer } from "./mcp-server.ts";
import { startRig } from "./rig.ts";

/** The rig, with ways to add MCP servers and to see what a turn makes of them. */
export async function startMcpRig(options = {}) {
  const rig = await startRig(options);
  const path = rig.admin("mcp-servers");
  const servers = async (query = "") => (await rig.api.get(path + query)).json.servers;

  async function register(config) {
    const { status, text } = await rig.api.post(path, { id: "helps", ...config });
    expect(status, text).toBe(200);
  }

  return Object.assign(rig, {
    path,
    servers,
    register,
    async addServer(serverOptions = {}, config = {}) {
      const server = await startMcpServer(serverOptions);
      onTestFinished(server.close);
      await register({ url: server.url, ...config });
      return server;
    },
    health: async () => (await servers())[0].health,
    prompt: async (fields = {}) => (await rig.turn([{ text: "Hello." }], fields)).calls[0].system,
    /** What a script gets from one call: its value, or `{ thrown }`. */
    async call(name = "fetch_scripture", input: unknown = { reference: "Ruth 1" }) {
      const call = `globalThis[${JSON.stringify(name)}](${JSON.stringify(input)})`;
      return (await rig.runCode(`return ${call}.catch((error) => ({ thrown: error.message }))`)).result;
    },
  });
}

/** For work that goes on behind a turn. */
export const eventually = (check) => vi.waitFor(check, { timeout: 20_000, interval: 10 });

/** Holds a server's requests of one method until `release`. `arrived` gives the first of them. */
export function hold(server, method) {
  const [arrival, gate] = [Promise.withResolvers(), Promise.withResolvers()];
  server.intercept = (request) => {
    if (request.method !== method) return undefined;
    arrival.resolve(request);
    return gate.promise;
  };
  return { arrived: arrival.promise, release: () => gate.resolve(undefined) };
}
