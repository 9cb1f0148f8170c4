import { MAX_AUDIO_BYTES } from "../chat/api.ts";
import { ServantError } from "../http/errors.ts";
import { byteLength } from "../text/cut.ts";
import { Base64Decoder } from "./base64.ts";
import { MemberLifter } from "./json-member.ts";
import type { BlobStore } from "./ports.ts";
import { type IncomingAudio, Spool } from "./spool.ts";

export { type IncomingAudio, sweepIncoming } from "./spool.ts";

const MAX_JSON_BYTES = 1024 * 1024;
const SLICE_BYTES = 64 * 1024;

/**
 * Reads a chat request's body without ever holding its recording whole. `json` is the body with
 * `audio_base64` set to null; `audio` is left out when that member was missing, null or empty.
 * When it throws, nothing stays stored.
 */
export async function readChatBody(
  request: Request,
  { blobs, maxBodyBytes }: { blobs?: BlobStore; maxBodyBytes: number },
): Promise<{ json: string; audio?: IncomingAudio }> {
  const lifter = new MemberLifter("audio_base64");
  const base64 = new Base64Decoder();
  const spool = blobs && new Spool(blobs);
  let json = "";
  let jsonBytes = 0;

  async function store(bytes: Uint8Array): Promise<void> {
    if (!spool) throw audioError("this server has no storage for voice messages");
    if (spool.size + bytes.length > MAX_AUDIO_BYTES) throw audioError(`is over ${MAX_AUDIO_BYTES} bytes when decoded`);
    await spool.write(bytes);
  }

  try {
    for await (const text of readText(request, maxBodyBytes)) {
      const { kept, lifted } = lifter.push(text);
      json += kept;
      jsonBytes += byteLength(kept);
      if (jsonBytes > MAX_JSON_BYTES) throw tooLarge(`${MAX_JSON_BYTES} bytes, not counting audio_base64`);
      if (lifted) await store(base64.push(lifted));
    }
    if (lifter.unfinished) throw new ServantError("VALIDATION_ERROR", "body: is not valid JSON");
    const last = base64.end();
    if (last.length > 0) await store(last);
    return spool?.size ? { json, audio: spool } : { json };
  } catch (error) {
    await spool?.discard();
    throw error;
  }
}

/** The body as text, in parts of a bounded size however it was cut on the way. */
async function* readText(request: Request, maxBytes: number): AsyncGenerator<string, void> {
  const declared = Number(request.headers.get("content-length"));
  if (declared > maxBytes) throw tooLarge(`${maxBytes} bytes`);
  // Nearly every message is small, and reading it at once costs far less than a stream does.
  if (declared > 0 && declared <= SLICE_BYTES) return yield await request.text();
  const { body } = request;
  if (!body) return;
  const decoder = new TextDecoder();
  let size = 0;
  // On Node, cancelling the body closes the connection before the refusal can be sent.
  for await (const chunk of body.values({ preventCancel: true })) {
    size += chunk.length;
    if (size > maxBytes) throw tooLarge(`${maxBytes} bytes`);
    for (let at = 0; at < chunk.length; at += SLICE_BYTES) {
      yield decoder.decode(chunk.subarray(at, at + SLICE_BYTES), { stream: true });
    }
  }
  const cutCharacter = decoder.decode();
  if (cutCharacter) yield cutCharacter;
}

const tooLarge = (limit: string) => new ServantError("PAYLOAD_TOO_LARGE", `body: is over ${limit}`);
const audioError = (problem: string) => new ServantError("AUDIO_TRANSCRIPTION_ERROR", `audio_base64: ${problem}`);
