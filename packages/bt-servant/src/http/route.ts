import type { HandlerContext } from "@bt-servant/workflows/database";
import type { FragnoRouteConfig } from "@fragno-dev/core";
import type { z } from "zod";
import { type Access, authorize, type Caller } from "../auth/caller.ts";
import { describeError } from "../log.ts";
import type { Endpoint } from "./endpoint.ts";
import { ServantError, validate } from "./errors.ts";
import { parseJson } from "./json.ts";
import { decodeParams } from "./params.ts";

type ParamNames<TPath extends string> = TPath extends `${string}:${infer Rest}`
  ? Rest extends `${infer Name}/${infer Tail}`
    ? Name | ParamNames<Tail>
    : Rest
  : never;

type Parsed<TSchema> = TSchema extends z.ZodType ? z.output<TSchema> : undefined;

/** What a route's handler is given, all of it checked. */
export interface RouteInput<TEndpoint extends Endpoint> {
  caller: Caller;
  params: Record<ParamNames<TEndpoint["path"]>, string>;
  query: Parsed<TEndpoint["query"]>;
  body: Parsed<TEndpoint["body"]>;
  headers: Headers;
  /** The public origin that the request came to, for building absolute URLs. */
  origin: string;
}

/** The Fragno route that `route` makes. */
export type ServantRoute = FragnoRouteConfig<
  Endpoint["method"],
  string,
  z.ZodType | undefined,
  z.ZodType | undefined,
  string,
  string,
  HandlerContext
>;

/** Fragno does not show a handler its URL, so the front door passes the origin in this header. */
export const ORIGIN_HEADER = "x-servant-origin";

/**
 * Implements an endpoint as a Fragno route. It checks access and input first, and answers every failure
 * in the standard shape. The handler returns the JSON answer, or a `Response` of its own.
 *
 * @example
 * route(getMode, access, async function ({ params }) {
 *   return { mode: await commit(this, () => services.getMode(params.org, params.name)) };
 * });
 */
export function route<const TEndpoint extends Endpoint>(
  description: TEndpoint,
  access: Access,
  handle: (this: HandlerContext, input: RouteInput<TEndpoint>) => Promise<Parsed<TEndpoint["response"]> | Response>,
): ServantRoute {
  const { method, path, body: bodySchema, query: querySchema } = description;
  return {
    method,
    path,
    inputSchema: bodySchema,
    outputSchema: description.response,
    async handler(request) {
      try {
        const { headers, rawBody } = request;
        const caller = await access.identify(headers);
        const params = decodeParams(request.pathParams as Record<string, string>);
        authorize(caller, description.access, params);
        if (description.params) validate(description.params, params, "path");
        const input = {
          caller,
          params,
          headers,
          origin: headers.get(ORIGIN_HEADER) ?? "",
          query: querySchema && validate(querySchema, Object.fromEntries(request.query), "query"),
          body: bodySchema && validate(bodySchema, parseJson(rawBody), "body"),
        };
        const answer = await handle.call(this, input as RouteInput<TEndpoint>);
        return answer instanceof Response ? answer : Response.json(answer, { status: description.status });
      } catch (error) {
        return failure(error, access, `${method} ${path}`);
      }
    },
  };
}

/** The answer for anything thrown. What was not meant for callers is logged, and they learn nothing of it. */
export function failure(error: unknown, { log }: Pick<Access, "log">, where: string): Response {
  if (error instanceof ServantError) return error.toResponse();
  log("error", "request.failed", { route: where, ...describeError(error) });
  return new ServantError("INTERNAL_ERROR", "Something went wrong on the server. Please try again.").toResponse();
}
