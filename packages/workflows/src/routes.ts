import { defineRoutes } from "@fragno-dev/core";
import { z } from "zod";
import { commit, type HandlerContext } from "./database/index.ts";
import { workflowsDefinition } from "./definition.ts";
import { conform, WorkflowsError } from "./errors.ts";

const name = z.string().regex(/^[^\p{Cc}]{1,256}$/u, "must be 1 to 256 characters, none of them a control character");
const createBody = z.object({ id: name.optional(), params: z.unknown().optional(), queueKey: name.optional() });
const eventBody = z.object({ type: name, payload: z.unknown().optional() });
const listQuery = z.object({
  limit: z.coerce.number().int().min(1).max(100).default(50),
  cursor: z
    .string()
    .regex(/^\d+:/, "must be the cursor of an earlier page")
    .transform((cursor) => ({ createdAt: Number.parseInt(cursor, 10), id: cursor.slice(cursor.indexOf(":") + 1) }))
    .optional(),
});

const STATUS = { VALIDATION_ERROR: 400, AUTHORIZATION_ERROR: 403, NOT_FOUND: 404, CONFLICT: 409 } as const;
const refuse = (code: keyof typeof STATUS, message: string) =>
  Response.json({ error: message, code, message }, { status: STATUS[code] });

interface Call {
  workflow: string;
  id: string;
  query: URLSearchParams;
  body: unknown;
}

export const workflowsRoutes = defineRoutes(workflowsDefinition).create(({ config, services, defineRoute }) => {
  const { instances } = services;
  const { runner } = config;

  const route = (
    method: "GET" | "POST",
    path: string,
    handle: (this: HandlerContext, call: Call) => Promise<unknown>,
  ) =>
    defineRoute({
      method,
      path: path as "/:path",
      async handler({ headers, pathParams, query, rawBody }) {
        if (!(await config.authorize(headers))) return refuse("AUTHORIZATION_ERROR", "Only an admin may do this.");
        try {
          const { workflow = "", id = "" } = pathParams as Record<string, string>;
          const call = { workflow: decodeURIComponent(workflow), id: decodeURIComponent(id), query };
          if (workflow) runner.definition(call.workflow);
          return Response.json(await handle.call(this, { ...call, body: JSON.parse(rawBody || "{}") }));
        } catch (error) {
          if (error instanceof WorkflowsError) return refuse(error.code, error.message);
          if (error instanceof URIError) return refuse("VALIDATION_ERROR", "path: is not valid percent-encoded text");
          if (error instanceof SyntaxError) return refuse("VALIDATION_ERROR", "body: is not valid JSON");
          throw error;
        }
      },
    });

  function found<T>(instance: T | undefined, { workflow, id }: Call): T {
    if (!instance) throw new WorkflowsError("NOT_FOUND", `Workflow "${workflow}" has no instance "${id}".`);
    return instance;
  }

  return [
    route("GET", "/workflows", async () => ({ workflows: runner.names })),

    route("POST", "/workflows/:workflow/instances", function ({ workflow, body }) {
      const options = conform(createBody, body, "body");
      return commit(this, () => instances.create(workflow, options));
    }),

    route("GET", "/workflows/:workflow/instances", async function ({ workflow, query }) {
      const { limit, cursor: after } = conform(listQuery, Object.fromEntries(query), "query");
      const { instances: page, next } = await commit(this, () => instances.list(workflow, { limit, after }));
      return { instances: page, cursor: next ? `${next.createdAt}:${next.id}` : null };
    }),

    route("GET", "/workflows/:workflow/instances/:id", async function (call) {
      return found(await commit(this, () => instances.get(call.workflow, call.id)), call);
    }),

    route("POST", "/workflows/:workflow/instances/:id/events", function ({ workflow, id, body }) {
      const event = conform(eventBody, body, "body");
      return commit(this, () => instances.sendEvent(workflow, id, event));
    }),

    ...(["pause", "resume", "terminate"] as const).map((action) =>
      route("POST", `/workflows/:workflow/instances/:id/${action}`, async function (call) {
        return found(await commit(this, () => instances[action](call.workflow, call.id)), call);
      }),
    ),
  ];
});
