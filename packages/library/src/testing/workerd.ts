import { serveInWorkerd } from "../../../workflows/src/testing/workerd.ts";
import { routesClient } from "./routes-client.ts";

/** The library's Durable Object in workerd. It stores on disk when given a folder. */
export async function startWorkerd(folder?: string) {
  const { workerd, script, origin } = await serveInWorkerd(new URL("worker.ts", import.meta.url), {
    durableObjects: { LIBRARY: { className: "Library", useSQLite: true } },
    resourcePersistencePath: folder,
  });
  return {
    script,
    client: (org: string) => routesClient((url, init) => fetch(url.replace("http://library.test", origin), init), org),
    /** Calls a method of `libraryTools` inside the worker, so that it goes through the RPC stub. */
    provider: async (...call: unknown[]) =>
      (await fetch(`${origin}/provider`, { method: "POST", body: JSON.stringify(call) })).json(),
    close: () => workerd.dispose(),
  };
}
