import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { convertV4MiniflareOptions, Miniflare } from "miniflare";

/** Bundles a test's Worker from source and serves it in workerd. `modules` go beside it; the rest is Miniflare's. */
export async function serveInWorkerd(entry: URL, { modules = [], ...options }) {
  const { outputFiles } = await build({
    entryPoints: [fileURLToPath(entry)],
    bundle: true,
    write: false,
    format: "esm",
    conditions: ["@bt-servant/source", "workerd"],
    external: ["node:*", "cloudflare:*", "*.wasm"],
  });
  const script = outputFiles[0].text;
  const workerd = new Miniflare(
    convertV4MiniflareOptions({
      cf: false,
      modulesRoot: "/",
      modules: [{ type: "ESModule", path: "/worker.js", contents: script }, ...modules],
      compatibilityDate: "2026-10-01",
      compatibilityFlags: ["nodejs_compat"],
      ...options,
    }),
  );
  return { workerd, script, origin: (await workerd.ready).origin };
}

export type Workerd = Miniflare;
