import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { convertV4MiniflareOptions, Miniflare } from "miniflare";
import { routesClient } from "./routes-client.ts";

/** The library's Durable Object in workerd. It stores on disk when given a folder. */
export async function startWorkerd(folder?: string) {
  const { outputFiles } = await build({
    entryPoints: [fileURLToPath(new URL("worker.ts", import.meta.url))],
    bundle: true,
    write: false,
    format: "esm",
    conditions: ["@bt-servant/source", "workerd"],
    external: ["node:*", "cloudflare:*"],
  });
  const script = outputFiles[0].text;
  const workerd = new Miniflare(
    convertV4MiniflareOptions({
      modules: true,
      script,
      compatibilityDate: "2026-10-01",
      compatibilityFlags: ["nodejs_compat"],
      durableObjects: { LIBRARY: { className: "Library", useSQLite: true } },
      resourcePersistencePath: folder,
      cf: false,
    }),
  );
  const { origin } = await workerd.ready;
  return {
    script,
    client: (org: string) => routesClient((url, init) => fetch(url.replace("http://library.test", origin), init), org),
    /** Calls a method of `libraryTools` inside the worker, so that it goes through the RPC stub. */
    provider: async (...call: unknown[]) =>
      (await fetch(`${origin}/provider`, { method: "POST", body: JSON.stringify(call) })).json(),
    close: () => workerd.dispose(),
  };
}
