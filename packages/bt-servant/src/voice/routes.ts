import { type Access, authorize } from "../auth/caller.ts";
import { parseConversationKey } from "../conversation/address.ts";
import { ServantError } from "../http/errors.ts";
import { route, type ServantRoute } from "../http/route.ts";
import { byteLength } from "../text/cut.ts";
import { voiceApi } from "./api.ts";
import { RECORDINGS, SPEECH } from "./keys.ts";
import type { BlobInfo, BlobStore } from "./ports.ts";

/** R2 throws on a longer key rather than find nothing. */
const MAX_KEY_BYTES = 1024;

export function voiceRoutes(access: Access, blobs: BlobStore | undefined): ServantRoute[] {
  const serve = (description: (typeof voiceApi)[keyof typeof voiceApi], prefix: string) =>
    route(description, access, async ({ caller, params: { key }, headers }) => {
      if (!key.startsWith(prefix)) throw new ServantError("VALIDATION_ERROR", `key: must start with "${prefix}"`);
      const info = byteLength(key) <= MAX_KEY_BYTES && (await blobs?.head(key));
      if (!blobs || !info) throw notFound();
      authorize(caller, "user", parseConversationKey(info.owner));
      return send(blobs, info, headers);
    });
  return [serve(voiceApi.getSpeech, SPEECH), serve(voiceApi.getRecording, RECORDINGS)];
}

async function send(blobs: BlobStore, { key, size, contentType, storedAt }: BlobInfo, asked: Headers) {
  const etag = `"${storedAt}-${size}"`;
  // A download that resumes after the file was replaced must start again.
  const range = (asked.get("if-range") ?? etag) === etag ? parseRange(asked.get("range"), size) : undefined;
  if (range && range.length <= 0) {
    const { body, headers } = new ServantError("VALIDATION_ERROR", `Range: the file has ${size} bytes`).toResponse();
    return new Response(body, {
      status: 416,
      headers: { ...Object.fromEntries(headers), "content-range": `bytes */${size}` },
    });
  }
  const body = await blobs.get(key, range);
  if (!body) throw notFound();
  return new Response(body, {
    status: range ? 206 : 200,
    headers: {
      "content-type": contentType,
      "content-length": String(range?.length ?? size),
      ...(range && { "content-range": `bytes ${range.offset}-${range.offset + range.length - 1}/${size}` }),
      "accept-ranges": "bytes",
      "cache-control": "private, max-age=86400",
      "x-content-type-options": "nosniff",
      vary: "authorization",
      etag,
    },
  });
}

/** The part of the file that a single range covers. HTTP lets a server ignore any other `Range`. */
function parseRange(header: string | null, size: number): { offset: number; length: number } | undefined {
  const [, first, last] = /^bytes=(\d*)-(\d*)$/i.exec(header ?? "") ?? [];
  if (!first && !last) return undefined;
  if (first && last && Number(last) < Number(first)) return undefined;
  const offset = first ? Number(first) : Math.max(size - Number(last), 0);
  const end = first && last ? Math.min(Number(last) + 1, size) : size;
  return { offset, length: end - offset };
}

const notFound = () => new ServantError("NOT_FOUND", "There is no audio under this key.");
