// Bundles one of the benchmark's own Workers with wrangler's settings, and serves it as `npm run serve` would.
import { execFileSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { convertV4MiniflareOptions, Miniflare } from "miniflare";
import { bundleOptions, WORKER_ROOT, workerConfig } from "../scripts/workerd.ts";

const [entry, ...objects] = process.argv.slice(2);
const { PATH, PORT, DATA_DIR, ...variables } = process.env;
const [dist, configFile] = ["dist", "wrangler.json"].map((name) => join(DATA_DIR, name));
const { compatibility_date, compatibility_flags, keep_names, minify } = workerConfig();
const main = join(import.meta.dirname, entry);

mkdirSync(DATA_DIR, { recursive: true });
writeFileSync(
  configFile,
  JSON.stringify({ name: "bench", main, compatibility_date, compatibility_flags, keep_names, minify }),
);
const wrangler = join(WORKER_ROOT, "node_modules/wrangler/bin/wrangler.js");
execFileSync(process.execPath, [wrangler, "deploy", "--dry-run", "--config", configFile, "--outdir", dist], {
  env: { PATH, WRANGLER_SEND_METRICS: "false", WRANGLER_LOG_PATH: DATA_DIR },
});

const workerd = new Miniflare(
  convertV4MiniflareOptions({
    ...bundleOptions(dist, entry.replace(/ts$/, "js")),
    port: Number(PORT),
    resourcePersistencePath: DATA_DIR,
    bindings: variables,
    r2Buckets: ["AUDIO_BUCKET"],
    durableObjects: Object.fromEntries(
      objects.map((pair) => pair.split("=")).map(([binding, className]) => [binding, { className, useSQLite: true }]),
    ),
  }),
);
console.log(`Listening on ${(await workerd.ready).origin}`);
