import { Validator } from "@cfworker/json-schema";
import { addRoute, createRouter, findRoute } from "rou3";

/** Returns a function that throws if an answer is not what the OpenAPI document promises. */
export function openApiChecker(document) {
  const router = createRouter();
  for (const [path, operations] of Object.entries(document.paths)) {
    for (const [method, operation] of Object.entries(operations)) {
      addRoute(router, method.toUpperCase(), path.replace(/{(\w+)}/g, ":$1"), operation);
    }
  }
  return (method, path, { status, json }) => {
    const { responses } = findRoute(router, method, path)?.data ?? {};
    if (!responses || json === undefined) return;
    const schema =
      status >= 400 ? document.components.schemas.Error : responses[status]?.content["application/json"]?.schema;
    const { valid, errors } = new Validator(structuredClone(schema ?? false), "2020-12").validate(json);
    if (!valid)
      throw new Error(`${method} ${path} ${status} breaks the OpenAPI document: ${JSON.stringify(errors.slice(-3))}`);
  };
}
