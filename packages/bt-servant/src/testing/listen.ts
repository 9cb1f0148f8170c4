import { createServer } from "node:http";
import { Readable } from "node:stream";

/** Serves a fetch handler on a free loopback port. A handler that throws drops the connection. */
export async function listen(handle) {
  const server = createServer({ noDelay: true, keepAliveTimeout: 600_000 }, async (req, res) => {
    const gone = new AbortController();
    res.on("close", () => res.writableEnded || gone.abort());
    try {
      const chunks = await req.toArray();
      const body = chunks.length > 0 ? Buffer.concat(chunks) : undefined;
      const init = { method: req.method, headers: req.headers, body };
      const response = await handle(new Request(`${url}${req.url}`, init), gone.signal);
      res.writeHead(response.status, Object.fromEntries(response.headers));
      for await (const chunk of response.body ? Readable.fromWeb(response.body) : []) res.write(chunk);
      res.end();
    } catch {
      res.destroy();
    }
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  const { port } = server.address();
  const url = `http://127.0.0.1:${port}`;
  const close = () => new Promise((resolve) => server.close(resolve).closeAllConnections());
  return { url, port, close };
}

/** A port for another process to open. It lies below those that the system hands out, so none takes it meanwhile. */
export async function sparePort() {
  const [port, probe] = [20_000 + Math.floor(Math.random() * 12_000), createServer()];
  const isFree = await new Promise((resolve) => {
    probe.on("error", () => resolve(false)).listen(port, "127.0.0.1", () => probe.close(() => resolve(true)));
  });
  return isFree ? port : sparePort();
}
