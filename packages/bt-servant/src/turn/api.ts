import { z } from "zod";
import { chatResponseSchema } from "../chat/api.ts";
import { endpoint } from "../http/endpoint.ts";

export const usageSchema = z.object({
  input_tokens: z.number(),
  output_tokens: z.number(),
  cache_read_tokens: z.number(),
  cache_write_tokens: z.number(),
});
export type Usage = z.infer<typeof usageSchema>;

const stepSchema = z.object({
  name: z.string(),
  kind: z.enum(["transcribe", "prepare", "model", "tool", "check", "speak"]),
  started_at: z.number(),
  duration_ms: z.number(),
  attempts: z.number(),
  model: z.string().optional(),
  tool: z.string().optional(),
  usage: usageSchema.optional(),
  error: z.string().optional(),
  input: z.string().optional().describe("Admins only; cut to 2,000 characters"),
  output: z.string().optional().describe("Admins only; cut to 2,000 characters"),
});
export type StepTrace = z.infer<typeof stepSchema>;

export const feedbackSchema = z.object({ rating: z.enum(["up", "down"]), comment: z.string().max(2000).optional() });
export type Feedback = z.infer<typeof feedbackSchema>;

export const turnSchema = z.object({
  message_id: z.string(),
  status: z.enum(["queued", "running", "complete", "failed", "cancelled"]),
  message: z
    .string()
    .describe("What was asked, or a voice message's transcript. Cut to 4,000 characters once it is in history"),
  message_type: z.enum(["text", "audio"]),
  created_at: z.string(),
  duration_ms: z.number().optional(),
  response: chatResponseSchema.optional(),
  error: z.object({ code: z.string(), message: z.string() }).optional(),
  usage: usageSchema,
  steps: z.array(stepSchema),
  feedback: feedbackSchema.optional(),
  undelivered: z.string().optional().describe("Why the final webhook was given up"),
});
/** A turn, as its routes show it. */
export type Turn = z.infer<typeof turnSchema>;

/** The turn routes of the conversation at `base`. */
export const turnApi = <const TBase extends string>(base: TBase, access: "user" | "admin") => ({
  list: endpoint({
    method: "GET",
    path: `${base}/turns` as const,
    access,
    summary: "Recent turns, newest first, without their steps",
    query: z.object({ limit: z.coerce.number().int().min(1).max(100).default(20) }),
    response: z.object({ turns: z.array(turnSchema) }),
  }),
  get: endpoint({
    method: "GET",
    path: `${base}/turns/:messageId` as const,
    access,
    summary: "A turn's status, answer, steps and tokens",
    response: turnSchema,
  }),
  events: endpoint({
    method: "GET",
    path: `${base}/turns/:messageId/events` as const,
    access,
    summary: "A turn's stream again, from Last-Event-ID",
    produces: "text/event-stream",
  }),
  cancel: endpoint({
    method: "POST",
    path: `${base}/turns/:messageId/cancel` as const,
    access,
    summary: "Stop a turn. One that has ended stays as it is",
    response: turnSchema,
  }),
  rate: endpoint({
    method: "POST",
    path: `${base}/turns/:messageId/feedback` as const,
    access,
    summary: "Rate an answer",
    body: feedbackSchema,
    response: turnSchema,
  }),
  redeliver: endpoint({
    method: "POST",
    path: `${base}/turns/:messageId/redeliver` as const,
    access: "admin",
    summary: "Send a webhook again that was given up",
    response: turnSchema,
  }),
});
