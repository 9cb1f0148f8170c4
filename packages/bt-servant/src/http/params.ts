import { z } from "zod";
import { ServantError, validate } from "./errors.ts";

/** An org, user or chat id: free text, short enough for a storage key. */
export const identifier = z
  .string()
  .min(1, "must not be empty")
  .max(256, "must be at most 256 characters")
  .refine((text) => text.isWellFormed() && !/\p{Cc}/u.test(text), "must not hold control characters")
  .refine((text) => text !== "." && text !== "..", "must not be . or .., which no URL can name");

const standingRules = z.looseObject({
  org: identifier.optional(),
  userId: identifier.optional(),
  chatId: identifier.optional(),
  threadId: identifier.optional(),
});

/** Fragno hands over path parameters as they were sent, so this is the one place that decodes them. */
export function decodeParams(raw: Record<string, string>): Record<string, string> {
  const params: Record<string, string> = {};
  for (const [name, value] of Object.entries(raw)) {
    try {
      params[name] = decodeURIComponent(value);
    } catch {
      throw new ServantError("VALIDATION_ERROR", `${name}: is not valid percent-encoded text`);
    }
  }
  if (Object.keys(params).length > 0) validate(standingRules, params, "path");
  return params;
}
