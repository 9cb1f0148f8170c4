import type { z } from "zod";

/**
 * Who may call an endpoint. Each level includes the ones above it. Org keys and user tokens open only the
 * org in the path's `:org`, and a user token only its own `:userId`.
 */
export type AccessLevel =
  /** The engine key. */
  | "engine"
  /** An org key. */
  | "admin"
  /** A user token. */
  | "user";

/** One route on the wire. The same description drives validation, access, hooks and the OpenAPI document. */
export interface Endpoint {
  method: "GET" | "POST" | "PUT" | "DELETE";
  /** Below `/api/v1`, with `:name` parameters and an optional `**:name` at the end. */
  path: string;
  access: AccessLevel;
  summary: string;
  /** Rules for path parameters, beyond the standing ones for `org`, `userId`, `chatId` and `threadId`. */
  params?: z.ZodType;
  query?: z.ZodType;
  body?: z.ZodType;
  /** The JSON answer. Without it, `produces` names the media type. */
  response?: z.ZodType;
  produces?: string;
  /** The status of a success, if it is not 200. */
  status?: number;
  /** Replaces the usual limit of 1 MiB. */
  maxBodyBytes?: number;
}

/**
 * Describes a route, keeping its literal types.
 *
 * @example const listModes = endpoint({ method: "GET", path: "/orgs/:org/modes", access: "user", summary, response });
 */
export const endpoint = <const TEndpoint extends Endpoint>(description: TEndpoint): TEndpoint => description;

export const MOUNT_ROUTE = "/api/v1";
export const ADMIN = "/admin/orgs/:org";
export const ORG = "/orgs/:org";
