import { join } from "node:path";
import { createServer } from "vite";

/** Serves the pages from source on `port`, and passes everything else on to the worker at `api`. */
export async function startVite(port: number, api: string): Promise<void> {
  const vite = await createServer({
    root: join(import.meta.dirname, ".."),
    server: { host: "127.0.0.1", port, strictPort: true, proxy: { "^/(api/|health$|meta-whatsapp)": api } },
  });
  await vite.listen();
}
