import { z } from "zod";
import { VERSION } from "../settings.ts";
import { type Endpoint, endpoint, MOUNT_ROUTE } from "./endpoint.ts";

export const openApiEndpoint = endpoint({
  method: "GET",
  path: "/openapi.json",
  access: "user",
  summary: "This API, as an OpenAPI document",
  response: z.record(z.string(), z.unknown()),
});

const errorSchema = z.looseObject({ error: z.string(), code: z.string(), message: z.string() });
const WHO = { engine: "The engine key", admin: "The engine key or an org key", user: "Any key, or a user token" };
const PARAMETER = /(?:\*\*)?:(\w+)/g;

function jsonSchema(schema: z.ZodType, io: "input" | "output") {
  const { $schema, ...rest } = z.toJSONSchema(schema, { io, unrepresentable: "any" });
  return rest;
}

const asJson = (schema: object) => ({ "application/json": { schema } });

function operation({ path, access, summary, query, body, response, produces, status = 200 }: Endpoint) {
  const { properties = {}, required = [] } = query ? jsonSchema(query, "input") : {};
  return {
    summary,
    description: `${WHO[access]}.`,
    "x-access": access,
    parameters: [
      ...[...path.matchAll(PARAMETER)].map(([, name]) => ({
        name,
        in: "path",
        required: true,
        schema: { type: "string" },
      })),
      ...Object.entries(properties).map(([name, schema]) => ({
        name,
        in: "query",
        required: required.includes(name),
        schema,
      })),
    ],
    requestBody: body && { required: !body.safeParse(undefined).success, content: asJson(jsonSchema(body, "input")) },
    responses: {
      [status]: {
        description: "Success",
        content: response ? asJson(jsonSchema(response, "output")) : { [produces ?? "*/*"]: {} },
      },
      default: { description: "Failure", content: asJson({ $ref: "#/components/schemas/Error" }) },
    },
  };
}

export function openApiDocument(endpoints: readonly Endpoint[]): Record<string, unknown> {
  const paths: Record<string, Record<string, unknown>> = {};
  for (const description of endpoints) {
    const path = MOUNT_ROUTE + description.path.replace(PARAMETER, "{$1}");
    paths[path] = { ...paths[path], [description.method.toLowerCase()]: operation(description) };
  }
  return {
    openapi: "3.1.0",
    info: { title: "BT Servant", version: VERSION },
    security: [{ bearer: [] }],
    components: {
      securitySchemes: { bearer: { type: "http", scheme: "bearer" } },
      schemas: { Error: jsonSchema(errorSchema, "output") },
    },
    paths,
  };
}
