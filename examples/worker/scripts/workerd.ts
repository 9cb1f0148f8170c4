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
  const workerd = new Miniflare(
    convertV4MiniflareOptions({
      ...bundleOptions(join(WORKER_ROOT, "dist"), "index.js"),
      port,
      inspectorPort,
      resourcePersistencePath: dataDir,
      bindings: { ...config.vars, ENVIRONMENT: "development", ...vars },
      r2Buckets: ["AUDIO_BUCKET"],
      durableObjects: Object.fromEntries(
        objects.map(({ name, class_name }) => [name, { className: class_name, useSQLite: true }]),
      ),
    }),
  );
  await workerd.ready;
  return workerd;
}
