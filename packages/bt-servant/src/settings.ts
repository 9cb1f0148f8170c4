import { z } from "zod";

const count = (fallback: number, min = 1) => z.number().int().min(min).default(fallback);

/** The org that is meant when none is named, unless the `defaultOrg` setting says otherwise. */
export const DEFAULT_ORG = "unfoldingWord";

export const settingsSchema = z.object({
  /** A label that log lines carry. */
  environment: z.string().default("development"),
  /** The org of a chat request that names none. */
  defaultOrg: z.string().min(1).default(DEFAULT_ORG),
  /** The origin for links to audio, where it differs from the one that requests come to. */
  publicUrl: z
    .url({ protocol: /^https?$/ })
    .overwrite((url) => URL.parse(url)?.origin ?? url)
    .optional(),
  /** Origins whose pages may call the API from a browser. `"*"` allows any. */
  corsOrigins: z.array(z.string()).default([]),
  /** If not empty, the only origins that webhooks may go to. */
  callbackOrigins: z.array(z.url()).default([]),
  /** Allows MCP servers and webhooks on loopback and private networks. */
  allowPrivateUrls: z.boolean().default(false),

  claudeModel: z.string().min(1).default("claude-sonnet-4-6"),
  /** Takes over a turn when the main model stays overloaded. */
  claudeFallbackModel: z.string().min(1).optional(),
  claudeMaxTokens: count(4096),
  maxOrchestrationIterations: count(10),

  codeExecTimeoutMs: count(30_000),
  maxMcpCallsPerExecution: count(10),
  maxDownstreamCallsPerRequest: count(120),
  defaultDownstreamPerMcpCall: count(1),
  maxMcpResponseSizeBytes: count(1_048_576),

  /** Messages that may wait behind the running turn. */
  maxQueueDepth: count(50),
  /** Restarts that a turn may go through without finishing a step. */
  queueMaxRetries: count(3, 0),
  /** Chat requests a minute, per conversation. */
  maxRequestsPerMinute: count(300),
  /** How long a conversation may use its org's settings without asking whether they changed. */
  orgCacheTtlMs: count(0, 0),
  turnRetentionDays: count(30),
});

/** Plain settings, with defaults filled in. Each is also an environment variable, in upper snake case. */
export type Settings = z.output<typeof settingsSchema>;

export const VERSION = "0.1.0";
