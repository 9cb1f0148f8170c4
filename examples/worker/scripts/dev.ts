import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { unstable_startWorker as startWrangler } from "wrangler";
import { startVite } from "../../web/scripts/dev-server.ts";
import { WORKER_ROOT, type WorkerdOptions, workerConfig } from "./workerd.ts";

/** Runs the worker under `wrangler dev` and the pages under Vite, both from source, and reloads them at each edit. */
export async function startDev({ port, dataDir, vars }: WorkerdOptions): Promise<void> {
  // Workers AI has no local form, Vite serves the pages, and stack traces should be readable.
  const { ai, assets, minify, main = "", ...rest } = workerConfig();
  const config = join(WORKER_ROOT, ".wrangler/dev.json");
  mkdirSync(join(config, ".."), { recursive: true });
  writeFileSync(config, JSON.stringify({ ...rest, main: join(WORKER_ROOT, main) }));
  process.env.WRANGLER_BUILD_CONDITIONS = "@bt-servant/source,workerd,worker,browser";
  process.env.CLOUDFLARE_CF_FETCH_ENABLED = "false";

  const bindings = Object.entries({ ENVIRONMENT: "development", ...vars });
  const worker = await startWrangler({
    config,
    bindings: Object.fromEntries(bindings.map(([name, value]) => [name, { type: "secret_text", value }])),
    sendMetrics: false,
    dev: { server: { hostname: "127.0.0.1", port: 0 }, persist: join(dataDir, "dev"), inspector: false, watch: true },
  });
  await startVite(port, (await worker.url).origin);
}
