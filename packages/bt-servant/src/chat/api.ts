import { z } from "zod";
import { endpoint } from "../http/endpoint.ts";
import { identifier } from "../http/params.ts";
import { languageTag } from "../text/language-tag.ts";

export const MAX_MESSAGE_CHARS = 100_000;
export const MAX_AUDIO_BYTES = 25 * 1024 * 1024;
const MAX_CHAT_BODY_BYTES = Math.ceil(MAX_AUDIO_BYTES / 3) * 4 + 2 * 1024 * 1024;

export const attachmentSchema = z.discriminatedUnion("type", [
  z.object({ type: z.literal("audio"), url: z.string(), r2_key: z.string(), mime_type: z.string() }),
  z.object({
    type: z.literal("pdf"),
    url: z.string(),
    filename: z.string(),
    size_bytes: z.number(),
    mime_type: z.literal("application/pdf"),
  }),
]);
/** A file that comes with an answer. */
export type Attachment = z.infer<typeof attachmentSchema>;

export const citationSchema = z.object({
  reference: z.string(),
  source: z.string(),
  quote: z.string(),
  status: z.enum(["exact", "differs", "unverified"]),
  expected: z.string().optional(),
});
/** A quotation of Scripture in an answer, and how it compares with its source. */
export type Citation = z.infer<typeof citationSchema>;

export const chatResponseSchema = z.object({
  responses: z.array(z.string()),
  response_language: z.string(),
  voice_audio_base64: z.null(),
  voice_audio_url: z.string().nullable(),
  attachments: z.array(attachmentSchema).optional(),
  citations: z.array(citationSchema).optional(),
});
/** A finished answer. */
export type ChatResponse = z.infer<typeof chatResponseSchema>;

/** One frame of a turn's stream. It ends with exactly one `complete` or `error`. */
export type TurnEvent =
  | { type: "status"; message: string }
  /** More text, to append. */
  | { type: "progress"; text: string }
  /** All the text that still stands, to replace what was streamed. */
  | { type: "reset"; text: string }
  | { type: "tool_use"; tool: string; input: unknown }
  | { type: "tool_result"; tool: string; result: unknown }
  | { type: "keepalive" }
  | { type: "complete"; response: ChatResponse }
  | { type: "error"; error: string; code: string };

// Gateways send Telegram's ids as numbers at times, and null or "" for what they do not know.
const id = z.union([identifier, z.number().transform(String)], "must be text of 1 to 256 characters");
const maybe = <T extends z.ZodType>(schema: T) =>
  z
    .union([schema, z.literal([null, ""]).transform(() => undefined)], {
      error: (issue) => issue.errors[0]?.[0]?.message,
    })
    .optional();

export const addressFields = z.object({
  user_id: id,
  org: maybe(identifier),
  org_id: maybe(identifier),
  chat_type: maybe(z.enum(["private", "group", "supergroup"])),
  chat_id: maybe(id),
  thread_id: maybe(id),
  speaker: maybe(z.string().max(1000)),
});

const messageFields = addressFields.extend({
  client_id: identifier,
  message_type: z.unknown().optional().describe('"audio" for a voice message; anything else is text'),
  message: z.string().max(MAX_MESSAGE_CHARS).nullish(),
  audio_base64: z.string().nullish(),
  audio_format: z.string().max(200).nullish(),
  response_language_hint: maybe(languageTag),
  addressed_to_bot: z.boolean().nullish(),
  is_admin: z.never("is not accepted: admin rights come from the token").optional(),
});

const callbackOnly = z.never("is only accepted on /api/v1/chat/callback").optional();

export const chatRequestSchema = messageFields.extend({
  progress_callback_url: callbackOnly,
  progress_mode: callbackOnly,
  progress_throttle_seconds: callbackOnly,
  message_key: callbackOnly,
});

export const callbackRequestSchema = messageFields.extend({
  progress_callback_url: z.string().min(1).max(2048),
  message_key: z.string().min(1).max(512),
  progress_mode: z.string().max(64).nullish().describe("iteration (default), complete, periodic or sentence"),
  progress_throttle_seconds: z.unknown().optional().describe("Seconds between periodic updates; 5 by default"),
});

export type ChatRequest = z.output<typeof messageFields>;

/** On `/chat` and `/chat/stream` an `Idempotency-Key` header does what `message_key` does for callbacks. */
export const chatApi = {
  ask: endpoint({
    method: "POST",
    path: "/chat",
    access: "user",
    summary: "Ask, and wait for the whole answer",
    body: chatRequestSchema,
    response: chatResponseSchema.extend({ message_id: z.string() }),
    maxBodyBytes: MAX_CHAT_BODY_BYTES,
  }),
  stream: endpoint({
    method: "POST",
    path: "/chat/stream",
    access: "user",
    summary: "Ask, and read the answer as server-sent events",
    body: chatRequestSchema,
    produces: "text/event-stream",
    maxBodyBytes: MAX_CHAT_BODY_BYTES,
  }),
  callback: endpoint({
    method: "POST",
    path: "/chat/callback",
    access: "engine",
    summary: "Ask, and get the answer by webhook",
    body: callbackRequestSchema,
    response: z.object({ message_id: z.string() }),
    status: 202,
    maxBodyBytes: MAX_CHAT_BODY_BYTES,
  }),
};
