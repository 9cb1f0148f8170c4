import { ServantError } from "./errors.ts";

const MAX_DEPTH = 32;

const isTooDeep = (value: unknown, depth: number): boolean =>
  typeof value === "object" &&
  value !== null &&
  (depth > MAX_DEPTH || Object.values(value).some((inner) => isTooDeep(inner, depth + 1)));

/** Fragno makes bad JSON look like a missing body, so routes parse the text themselves. */
export function parseJson(text: string | undefined): unknown {
  let value: unknown;
  try {
    value = text ? JSON.parse(text) : undefined;
  } catch {
    throw new ServantError("VALIDATION_ERROR", "body: is not valid JSON");
  }
  if (isTooDeep(value, 1))
    throw new ServantError("VALIDATION_ERROR", `body: is nested more than ${MAX_DEPTH} levels deep`);
  return value;
}
