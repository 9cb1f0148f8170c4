import { z } from "zod";
import { ADMIN, endpoint, ORG } from "../http/endpoint.ts";

const keySchema = z.object({ id: z.string(), label: z.string(), created_at: z.string() });

export const sessionApi = {
  whoAmI: endpoint({
    method: "GET",
    path: "/session",
    access: "user",
    summary: "Who the caller is, and what this server can do",
    response: z.object({
      role: z.enum(["engine", "admin", "user"]),
      org: z.string().describe("The caller's org; the default org for the engine key"),
      user_id: z.string().optional(),
      model_connected: z.boolean(),
      voice_input: z.boolean(),
      voice_output: z.boolean(),
      version: z.string(),
    }),
  }),
  createToken: endpoint({
    method: "POST",
    path: `${ORG}/users/:userId/tokens`,
    access: "admin",
    summary: "Make a token that opens one user's own conversation, for an hour unless told otherwise",
    body: z
      .object({
        ttl_seconds: z
          .number()
          .int()
          .min(1)
          .max(30 * 86_400)
          .optional(),
      })
      .optional(),
    response: z.object({ token: z.string(), expires_at: z.string() }),
  }),
};

export const keyApi = {
  listKeys: endpoint({
    method: "GET",
    path: `${ADMIN}/keys`,
    access: "engine",
    summary: "The org's keys, without their secrets",
    response: z.object({ org: z.string(), keys: z.array(keySchema) }),
  }),
  createKey: endpoint({
    method: "POST",
    path: `${ADMIN}/keys`,
    access: "engine",
    summary: "Make an org key. This is the only time that it is shown",
    body: z.object({ label: z.string().max(100).optional() }).optional(),
    response: keySchema.extend({ key: z.string() }),
  }),
  deleteKey: endpoint({
    method: "DELETE",
    path: `${ADMIN}/keys/:id`,
    access: "engine",
    summary: "Revoke an org key",
    response: z.object({ message: z.string() }),
  }),
};
