import { createHash } from "node:crypto";
import { once } from "node:events";
import { createServer, type IncomingHttpHeaders } from "node:http";
import type { AddressInfo } from "node:net";
import { buffer } from "node:stream/consumers";
import { tone } from "./tones.ts";

export const sha256 = (bytes: Uint8Array) => createHash("sha256").update(bytes).digest("hex");

/** Stands in for OpenAI on loopback. Its speech is a 500 Hz tone, and its transcript the digest of the file sent. */
export async function startFakeOpenAi() {
  const calls: { headers: IncomingHttpHeaders; size: number; fields: Record<string, unknown> }[] = [];
  const server = createServer(async (request, response) => {
    const { headers, url } = request;
    const body = await buffer(request);
    const call = (fields: Record<string, unknown>) => calls.push({ headers, size: body.length, fields });
    if (url === "/v1/audio/speech") {
      call(JSON.parse(String(body)));
      return response.end(tone(500));
    }
    if (url !== "/v1/audio/transcriptions") return response.writeHead(404).end();
    const form = await new Response(body, { headers: { "content-type": String(headers["content-type"]) } }).formData();
    const file = form.get("file") as File;
    call({ model: form.get("model"), name: file.name, type: file.type });
    return response.end(JSON.stringify({ text: ` ${sha256(await file.bytes())}\n` }));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const baseUrl = `http://127.0.0.1:${(server.address() as AddressInfo).port}/v1`;
  return { baseUrl, calls, close: () => server.close().closeAllConnections() };
}
