import { z } from "zod";
import { ADMIN, endpoint } from "../http/endpoint.ts";

export const MAX_MCP_SERVERS = 50;

/** Stands for `authToken` in every answer. Sent back, it keeps the stored token. */
export const REDACTED = "[redacted]";

const serverId = z.string().regex(/^[\w-]{1,64}$/, "must be 1 to 64 letters, digits, _ or -");

export const mcpServerSchema = z.object({
  id: serverId,
  url: z.url({ protocol: /^https?$/, error: "must be an http or https URL" }).max(2048),
  name: z.string().max(128).optional().describe("Heads the server's tools in the prompt"),
  enabled: z.boolean().optional().describe("If absent: true, except in a PUT"),
  priority: z.number().min(0).max(100).optional().describe("Lower comes first; absent comes last"),
  allowedTools: z.array(z.string().max(256)).max(1000).optional().describe("Absent or empty allows all"),
  authToken: z
    .string()
    .trim()
    .max(8192)
    .regex(/^[ -~]*$/, "must be printable ASCII")
    .optional()
    .describe(`Sent as a bearer token. Answers show ${REDACTED}, and sending that back keeps the token`),
  transport: z.enum(["json-rpc", "streamable-http"]).optional().describe("Found out if absent"),
});

/**
 * An MCP server, as given in code or over HTTP.
 *
 * @example const helps: McpServerInput = { id: "helps", url: "https://helps.example.org/mcp", priority: 1 };
 */
export type McpServerInput = z.input<typeof mcpServerSchema>;

const listedServer = mcpServerSchema.extend({
  enabled: z.boolean(),
  locked: z.literal(true).optional().describe("Given in code, so it cannot be edited"),
  health: z.object({
    status: z.enum(["unknown", "ok", "failing", "down"]),
    checked_at: z.string().nullable(),
    latency_ms: z.number().nullable().describe("Of the last recorded success"),
    last_error: z.string().nullable(),
    last_error_at: z.string().nullable(),
  }),
  tools: z
    .array(z.object({ name: z.string(), description: z.string(), allowed: z.boolean() }))
    .describe("As last discovered"),
  discovery_status: z.enum(["ok", "error", "skipped"]).optional(),
  discovery_error: z.string().nullable().optional(),
  tools_count: z.number().optional(),
});

/** An MCP server as the admin routes show it. */
export type ListedMcpServer = z.output<typeof listedServer>;

const resourceSchema = z.object({
  name: z.string(),
  subject: z.string(),
  serverId: z.string(),
  label: z.string().optional(),
  organization: z.string().optional(),
  version: z.string().optional(),
  url: z.string().optional(),
  articleCount: z.number().optional(),
});

/** A translation resource that an MCP server holds. */
export type McpResource = z.output<typeof resourceSchema>;

const serverList = z.object({ org: z.string(), servers: z.array(listedServer) });
const changedList = serverList.extend({ message: z.string() });
const path = `${ADMIN}/mcp-servers` as const;

export const mcpApi = {
  listMcpServers: endpoint({
    method: "GET",
    path,
    access: "admin",
    summary: "The org's MCP servers, with their health and tools",
    query: z.object({ discover: z.enum(["true", "false"]).optional().describe("Ask each server now") }),
    response: serverList,
  }),
  replaceMcpServers: endpoint({
    method: "PUT",
    path,
    access: "admin",
    summary: "Replace all stored MCP servers",
    body: z.array(mcpServerSchema),
    response: changedList,
  }),
  saveMcpServer: endpoint({
    method: "POST",
    path,
    access: "admin",
    summary: "Add an MCP server, or replace the one with its id",
    body: mcpServerSchema,
    response: changedList,
  }),
  deleteMcpServer: endpoint({
    method: "DELETE",
    path: `${path}/:serverId`,
    access: "admin",
    summary: "Remove an MCP server",
    params: z.object({ serverId }),
    response: changedList,
  }),
  listResources: endpoint({
    method: "GET",
    path: `${ADMIN}/resources`,
    access: "admin",
    summary: "What the org's MCP servers hold in one language, by subject",
    query: z.object({
      language: z
        .string()
        .max(16)
        .regex(/^[a-z]{2,3}(?:-[a-z0-9]{1,8})*$/i, 'must be a language tag such as "fr" or "pt-BR"'),
    }),
    response: z.object({
      org: z.string(),
      language: z.string(),
      resources: z.record(z.string(), z.array(resourceSchema)),
      servers: z.array(
        z.object({
          serverId: z.string(),
          serverName: z.string(),
          status: z.enum(["ok", "unsupported", "error"]),
          error: z.string().optional(),
        }),
      ),
    }),
  }),
};
