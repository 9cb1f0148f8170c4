import { z } from "zod";
import { ADMIN, endpoint } from "../http/endpoint.ts";
import { feedbackSchema, usageSchema } from "../turn/api.ts";

export const USAGE_RETENTION_DAYS = 400;

const usageTotalSchema = z.object({
  turns: z.number().describe("Failed and cancelled ones included"),
  failed: z.number(),
  cancelled: z.number(),
  tokens: usageSchema,
  cache_share: z.number().describe("The part of all prompt tokens that was read from the cache, from 0 to 1"),
  errors: z.record(z.string(), z.number()).describe("Failed turns by error code"),
  latency_ms: z
    .object({ p50: z.number(), p95: z.number() })
    .nullable()
    .describe("Of answered turns, from being accepted to ending; rounded up by at most 26%"),
  tools: z.record(z.string(), z.number()).describe("Calls by tool name"),
});
export type UsageTotal = z.infer<typeof usageTotalSchema>;

const usageDaySchema = usageTotalSchema.extend({ day: z.string().describe("In UTC"), users: z.number() });
/** One day of an org's usage. */
export type UsageDay = z.infer<typeof usageDaySchema>;

const conversationLinkSchema = z.object({
  key: z.string(),
  kind: z.enum(["user", "group", "thread"]),
  user_id: z.string().optional(),
  chat_id: z.string().optional(),
  thread_id: z.string().optional(),
  path: z.string().describe("Where its admin routes are: append /history, /turns and so on"),
});
/** Names a conversation, and says where its routes are. */
export type ConversationLink = z.infer<typeof conversationLinkSchema>;

const activeConversationSchema = conversationLinkSchema.extend({
  last_active_at: z.string(),
  last_status: z.enum(["complete", "failed", "cancelled"]),
  client_id: z.string(),
  turns: z.number(),
  tokens: z.number(),
});

const aboutTurn = { created_at: z.string(), conversation: conversationLinkSchema, message_id: z.string() };

const feedbackEntrySchema = feedbackSchema.extend(aboutTurn);

const failedWebhookSchema = z.object({
  ...aboutTurn,
  origin: z.string(),
  error: z.string(),
  redeliver_path: z.string().describe("POST here to send it again"),
});

const auditEntrySchema = z.object({ created_at: z.string(), actor: z.string(), method: z.string(), path: z.string() });

const pageQuery = z.object({
  limit: z.coerce.number().int().min(1).max(200).default(50),
  cursor: z
    .string()
    .regex(/^\d{1,15}$/, "must be the next_cursor of an earlier page")
    .optional(),
});
export type PageQuery = z.output<typeof pageQuery>;

const page = <TShape extends z.ZodRawShape>(shape: TShape) =>
  z.object({ org: z.string(), ...shape, next_cursor: z.string().nullable() });

export const operationsApi = {
  getUsage: endpoint({
    method: "GET",
    path: `${ADMIN}/usage`,
    access: "admin",
    summary: "Usage for each of the last days, oldest first, and its total",
    query: z.object({ days: z.coerce.number().int().min(1).max(USAGE_RETENTION_DAYS).default(30) }),
    response: z.object({ org: z.string(), days: z.array(usageDaySchema), total: usageTotalSchema }),
  }),
  listConversations: endpoint({
    method: "GET",
    path: `${ADMIN}/conversations`,
    access: "admin",
    summary: "Conversations, most recently active first",
    query: pageQuery,
    response: page({ conversations: z.array(activeConversationSchema) }),
  }),
  listFeedback: endpoint({
    method: "GET",
    path: `${ADMIN}/feedback`,
    access: "admin",
    summary: "Ratings of answers, newest first",
    query: pageQuery,
    response: page({ feedback: z.array(feedbackEntrySchema) }),
  }),
  listAudit: endpoint({
    method: "GET",
    path: `${ADMIN}/audit`,
    access: "admin",
    summary: "Admin writes, newest first",
    query: pageQuery,
    response: page({ entries: z.array(auditEntrySchema) }),
  }),
  listWebhooks: endpoint({
    method: "GET",
    path: `${ADMIN}/webhooks`,
    access: "admin",
    summary: "Webhooks that were given up, newest first",
    query: pageQuery,
    response: page({ webhooks: z.array(failedWebhookSchema) }),
  }),
};
