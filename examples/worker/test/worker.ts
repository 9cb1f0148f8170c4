import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { connect } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { claudeDouble } from "../../../packages/bt-servant/src/testing/claude.ts";
import { apiClient } from "../../../packages/bt-servant/src/testing/client.ts";
import { listen, sparePort } from "../../../packages/bt-servant/src/testing/listen.ts";
import { sinkDouble } from "../../../packages/bt-servant/src/testing/sink.ts";

export const ENGINE_KEY = "test-engine-key";
const SERVE = join(import.meta.dirname, "../scripts/serve.ts");

const isOpen = (port) =>
  new Promise((resolve) => {
    const socket = connect(port, "127.0.0.1", () => resolve(socket.destroy()));
    socket.on("error", () => resolve(false));
  });

/**
 * The built worker in real workerd, in a process group of its own, with a scripted model and a webhook receiver
 * on loopback. `env` adds variables; an empty `ANTHROPIC_API_KEY` gives the lookup responder.
 */
export async function startWorker({ env = {}, args = [], script = SERVE } = {}) {
  const [claude, sink] = [claudeDouble(), sinkDouble()];
  const [model, receiver] = await Promise.all([claude.handle, sink.handle].map(listen));
  const port = await sparePort();
  const origin = `http://127.0.0.1:${port}`;
  const dataDir = mkdtempSync(join(tmpdir(), "bt-servant-"));
  const variables = {
    PATH: process.env.PATH,
    PORT: String(port),
    DATA_DIR: dataDir,
    ENGINE_API_KEY: ENGINE_KEY,
    ANTHROPIC_API_KEY: "test",
    ANTHROPIC_BASE_URL: model.url,
    ALLOW_PRIVATE_URLS: "true",
    ...env,
  };
  let child: ReturnType<typeof spawn> | undefined;
  const killGroup = () => {
    if (child?.exitCode === null && child.signalCode === null) process.kill(-child.pid, "SIGKILL");
  };
  process.on("exit", killGroup);

  const worker = {
    ...{ claude, sink, dataDir, variables },
    origin,
    sinkUrl: receiver.url,
    api: apiClient(fetch, { origin, token: ENGINE_KEY }),
    /** The last of what it printed. */
    output: "",
    start: () =>
      new Promise((resolve, reject) => {
        child = spawn(process.execPath, [script, ...args], { env: variables, detached: true });
        const collect = (chunk) => {
          worker.output += chunk;
          // Cutting copies it all, which the benchmark would count against whichever server logs.
          if (worker.output.length > 400_000) worker.output = worker.output.slice(-200_000);
          if (String(chunk).includes(origin)) resolve(undefined);
        };
        child.stdout.on("data", collect);
        child.stderr.on("data", collect);
        child.on("close", () => reject(new Error(`The worker did not start:\n${worker.output}`)));
      }),
    async kill() {
      const exited = child.exitCode === null && child.signalCode === null && once(child, "exit");
      killGroup();
      await exited;
      while (await isOpen(port)) await new Promise(setImmediate);
    },
    async stop() {
      await worker.kill();
      process.off("exit", killGroup);
      await Promise.all([model.close(), receiver.close()]);
      rmSync(dataDir, { recursive: true, force: true, maxRetries: 5 });
    },
  };
  await worker.start().catch((error) => worker.stop().then(() => Promise.reject(error)));
  return worker;
}
