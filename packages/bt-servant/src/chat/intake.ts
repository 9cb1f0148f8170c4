import type { Caller } from "../auth/caller.ts";
import { conversationKey } from "../conversation/address.ts";
import { checkCallbackUrl } from "../delivery/webhook.ts";
import type { Endpoint } from "../http/endpoint.ts";
import { ServantError, validate } from "../http/errors.ts";
import { parseJson } from "../http/json.ts";
import type { Shared } from "../runtime.ts";
import { audioContentType } from "../voice/formats.ts";
import { readChatBody } from "../voice/intake.ts";
import { recordingKey } from "../voice/keys.ts";
import { addressOf } from "./address.ts";
import { addressFields, type ChatRequest } from "./api.ts";

const unusable = (message: string) => new ServantError("AUDIO_TRANSCRIPTION_ERROR", message);

/** Reads a chat request far enough to route it, moving its audio into blob storage on the way. */
export async function takeInChat(
  { config, settings }: Shared,
  request: Request,
  { body: schema = addressFields, maxBodyBytes = 0 }: Endpoint,
  caller: Caller,
): Promise<{ key: string; json: string; recordingKey?: string }> {
  const { json, audio } = await readChatBody(request, { blobs: config.blobs, maxBodyBytes });
  try {
    const parsed = parseJson(json);
    const address = addressOf(validate(addressFields, parsed, "body"), caller, settings);
    const key = conversationKey(address);
    if ((parsed as ChatRequest).message_type !== "audio") return { key, json };

    // Everything is checked first, so that a bad request stores nothing.
    const body = validate(schema, parsed, "body") as ChatRequest & { progress_callback_url?: string };
    if (body.progress_callback_url) checkCallbackUrl(body.progress_callback_url, settings);
    if (!audio) throw new ServantError("VALIDATION_ERROR", "audio_base64: is required for a voice message");
    if (!body.audio_format) throw new ServantError("VALIDATION_ERROR", "audio_format: is required for a voice message");
    if (!config.transcriber) throw unusable("message_type: this server is not set up for voice messages");
    const contentType = audioContentType(body.audio_format);
    const stored = recordingKey(address, body.speaker ?? body.user_id);
    await audio.save(stored, { contentType, owner: key });
    return { key, json, recordingKey: stored };
  } finally {
    await audio?.discard();
  }
}
