import { NonRetryableError } from "@bt-servant/workflows";
import type { BlobBody } from "bt-servant";
import { readBody } from "bt-servant/kit";
import { z } from "zod";
import type { WhatsAppConfig } from "./config.ts";
import type { Recipient } from "./inbound/message.ts";

const DEFAULT_GRAPH_URL = "https://graph.facebook.com/v25.0";
const MAX_AUDIO_BYTES = 16 * 1024 * 1024;
const MAX_RETRY_AFTER_MS = 3_600_000;
const META_HOST = /\.(fbsbx\.com|facebook\.com|fbcdn\.net|whatsapp\.net)$/;
const EXTENSIONS: Record<string, string> = { "audio/ogg": "ogg", "audio/mpeg": "mp3", "audio/mp4": "m4a" };

/** Meta's codes for faults that pass, whatever the HTTP status. A bad token is one: an operator can replace it. */
const PASSING_CODES = {
  token: [0, 190],
  outage: [1, 2, 131000, 131016, 131057, 133004],
  rate: [4, 80007, 130429, 131056],
};

const errorSchema = z.object({
  error: z.object({ code: z.number().optional(), is_transient: z.boolean().optional() }),
});
const mediaSchema = z.object({ url: z.url(), mime_type: z.string(), file_size: z.coerce.number().catch(0) });

/** What a message carries. */
export type Content =
  | { type: "text"; text: { body: string } }
  | { type: "audio"; audio: { id: string } }
  | { type: "document"; document: { link: string; filename: string } };

/** Meta's own wording can quote a phone number, so only its code is kept. */
function refusal({ status, headers }: Response, error?: z.infer<typeof errorSchema>["error"]): Error {
  const code = error?.code === undefined ? `HTTP_${status}` : `META_${error.code}`;
  const message = `The Graph API refused (${code}).`;
  const passes =
    error?.is_transient ||
    Object.values(PASSING_CODES).some((codes) => codes.includes(error?.code ?? -1)) ||
    status >= 500 ||
    [401, 408, 429].includes(status);
  if (!passes) return new NonRetryableError(message, { code });
  const retryAfterMs = Math.min(Number(headers.get("retry-after")) * 1000 || 0, MAX_RETRY_AFTER_MS);
  return Object.assign(new Error(message), { code, retryAfterMs });
}

export type Graph = ReturnType<typeof graphClient>;

/** Each call makes one attempt, and throws a `NonRetryableError` if another would be no use. */
export function graphClient({
  accessToken,
  phoneNumberId,
  graphUrl = DEFAULT_GRAPH_URL,
  fetch: given,
}: WhatsAppConfig) {
  const base = new URL(graphUrl.replace(/\/*$/, "/"));

  /** The only place that the token leaves from. No redirect is followed. */
  function request(url: URL, init: RequestInit): Promise<Response> {
    if (url.origin !== base.origin && !(url.protocol === "https:" && META_HOST.test(url.host))) {
      throw new NonRetryableError("The voice message is not at an address of Meta's.");
    }
    const headers = { ...init.headers, authorization: `Bearer ${accessToken}`, "user-agent": "bt-servant" };
    return (given ?? fetch)(url, { ...init, headers, redirect: "manual" });
  }

  async function call(path: string, init: RequestInit): Promise<unknown> {
    const response = await request(new URL(`./${path}`, base), init);
    const body: unknown = await response.json().catch(() => undefined);
    const error = errorSchema.safeParse(body).data?.error;
    // A 200 can carry an error too.
    if (error || !response.ok) throw refusal(response, error);
    if (body === undefined) throw new Error("The Graph API's answer was not JSON.");
    return body;
  }

  return {
    async send(recipient: Recipient, content: Content, signal: AbortSignal): Promise<void> {
      const body = JSON.stringify({
        messaging_product: "whatsapp",
        recipient_type: "individual",
        ...recipient,
        ...content,
      });
      const headers = { "content-type": "application/json" };
      await call(`${phoneNumberId}/messages`, { method: "POST", headers, body, signal });
    },

    /** Gives the media id to send. */
    async upload(audio: Blob, signal: AbortSignal): Promise<string> {
      const extension = EXTENSIONS[audio.type];
      if (!extension || audio.size > MAX_AUDIO_BYTES) {
        throw new NonRetryableError("WhatsApp takes Ogg, MP3 or M4A audio of up to 16 MB.", { code: "UNFIT_AUDIO" });
      }
      const body = new FormData();
      body.set("messaging_product", "whatsapp");
      body.set("type", audio.type);
      body.set("file", audio, `audio.${extension}`);
      return z.object({ id: z.string() }).parse(await call(`${phoneNumberId}/media`, { method: "POST", body, signal }))
        .id;
    },

    /** A media address lasts five minutes, so each attempt asks for a new one. */
    async download(
      mediaId: string,
      { signal }: { signal: AbortSignal },
    ): Promise<{ body: Uint8Array | BlobBody; contentType: string }> {
      const media = mediaSchema.parse(await call(`${mediaId}?phone_number_id=${phoneNumberId}`, { signal }));
      if (media.file_size > MAX_AUDIO_BYTES) throw new NonRetryableError("This voice message is too long.");
      const response = await request(new URL(media.url), { signal });
      if (!response.ok || !response.body) {
        await response.body?.cancel();
        throw new Error(`The download was answered with ${response.status}.`);
      }
      const size = response.headers.has("content-encoding") ? 0 : Number(response.headers.get("content-length"));
      const canStream = size > 0 && size <= MAX_AUDIO_BYTES;
      const body = canStream ? { size, stream: response.body } : await readBody(response, MAX_AUDIO_BYTES);
      return { body, contentType: media.mime_type };
    },
  };
}
