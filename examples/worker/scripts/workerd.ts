import { readdirSync } from "node:fs";
import { join } from "node:path";
import { convertV4MiniflareOptions, Miniflare } from "miniflare";
import { experimental_readRawConfig as readConfig } from "wrangler";

export const WORKER_ROOT = join(import.meta.dirname, "..");

export const workerConfig = () => readConfig({ config: join(WORKER_ROOT, "wrangler.jsonc") }).rawConfig;

/** Miniflare's options for a bundle that wrangler has written to `dist`, served on loopback. */
export function bundleOptions(dist: string, entry: string) {
  const config = workerConfig();
  const wasm = readdirSync(dist).filter((name) => name.endsWith(".wasm"));
  return {
    name: config.name,
    host: "127.0.0.1",
    cf: false,
    compatibilityDate: config.compatibility_date,
    compatibilityFlags: config.compatibility_flags,
    modulesRoot: dist,
    modules: [
      { type: "ESModule" as const, path: join(dist, entry) },
      ...wasm.map((name) => ({ type: "CompiledWasm" as const, path: join(dist, name) })),
    ],
  };
}

/**
 * Serves the built pages as Cloudflare would. They get a worker and routes of their own, since assets on the main
 * worker would put a router in front of every API request.
 */
function pagesWorker() {
  const { assets, compatibility_date: compatibilityDate } = workerConfig();
  const directory = join(WORKER_ROOT, assets?.directory ?? "");
  const paths = readdirSync(directory, { withFileTypes: true })
    .filter(({ name }) => !name.startsWith("_"))
    .map((entry) => (entry.isDirectory() ? `${entry.name}/*` : entry.name.replace(/(^index)?\.html$/, "")));
  return {
    name: "pages",
    routes: paths.map((path) => `*/${path}`),
    assets: { directory, binding: "ASSETS" },
    compatibilityDate,
    modules: true,
    script: "export default { fetch: (request, env) => env.ASSETS.fetch(request) };",
  };
}

export interface WorkerdOptions {
  port: number;
  dataDir: string;
  vars: Record<string, string>;
  inspectorPort?: number;
}

/** Runs the bundle that wrangler would deploy, with wrangler's own settings, in workerd. */
export async function startWorkerd({ port, dataDir, vars, inspectorPort }: WorkerdOptions): Promise<Miniflare> {
  const config = workerConfig();
  const objects = (config.durable_objects?.bindings ?? []) as { name: string; class_name: string }[];
  const { host, cf, ...bundle } = bundleOptions(join(WORKER_ROOT, "dist"), "index.js");
  const workerd = new Miniflare(
    convertV4MiniflareOptions({
      host,
      cf,
      port,
      inspectorPort,
      resourcePersistencePath: dataDir,
      workers: [
        {
          ...bundle,
          bindings: { ...config.vars, ENVIRONMENT: "development", ...vars },
          r2Buckets: ["AUDIO_BUCKET"],
          durableObjects: Object.fromEntries(
            objects.map(({ name, class_name }) => [name, { className: class_name, useSQLite: true }]),
          ),
        },
        pagesWorker(),
      ],
    }),
  );
  await workerd.ready;
  return workerd;
}
