import { ServantError } from "./errors.ts";

export const DEFAULT_MAX_BODY_BYTES = 1024 * 1024;

/**
 * The body of a request or response, refused with a 413 as soon as it is known to pass `maxBytes`.
 *
 * @example const raw = await readBody(request, 3 * 1024 * 1024);
 */
export async function readBody(request: Request | Response, maxBytes: number): Promise<Uint8Array<ArrayBuffer>> {
  const tooLarge = () => new ServantError("PAYLOAD_TOO_LARGE", `body: must be at most ${maxBytes} bytes`);
  if (Number(request.headers.get("content-length")) > maxBytes) throw tooLarge();
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of request.body?.values({ preventCancel: true }) ?? []) {
    size += chunk.length;
    if (size > maxBytes) throw tooLarge();
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}
