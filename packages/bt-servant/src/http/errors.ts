import type { z } from "zod";

const STATUS_BY_CODE = {
  VALIDATION_ERROR: 400,
  AUDIO_TRANSCRIPTION_ERROR: 400,
  AUTHENTICATION_ERROR: 401,
  AUTHORIZATION_ERROR: 403,
  NOT_FOUND: 404,
  CONFLICT: 409,
  TURN_CANCELLED: 409,
  PAYLOAD_TOO_LARGE: 413,
  MCP_RESPONSE_TOO_LARGE: 413,
  CLAUDE_REQUEST_BODY_TOO_LARGE: 413,
  CONCURRENT_REQUEST_REJECTED: 429,
  QUEUE_DEPTH_EXCEEDED: 429,
  RATE_LIMIT_EXCEEDED: 429,
  TOKEN_BUDGET_EXCEEDED: 429,
  MCP_CALL_LIMIT_EXCEEDED: 429,
  MCP_BUDGET_EXCEEDED: 429,
  CODE_EXECUTION_ERROR: 500,
  INTERNAL_ERROR: 500,
  MCP_ERROR: 502,
  CLAUDE_API_ERROR: 502,
  AUDIO_SYNTHESIS_ERROR: 502,
  TIMEOUT_ERROR: 504,
} as const;

/** The `code` of an error body. */
export type ErrorCode = keyof typeof STATUS_BY_CODE;

export const isErrorCode = (code: unknown): code is ErrorCode =>
  typeof code === "string" && Object.hasOwn(STATUS_BY_CODE, code);

/**
 * A failure that callers may see. Thrown in a service it rolls the transaction back; a route answers it
 * as `{ error, code, message }`.
 *
 * @example throw new ServantError("NOT_FOUND", `There is no mode named "${name}".`);
 */
export class ServantError extends Error {
  override readonly name = "ServantError";
  readonly code: ErrorCode;
  readonly retryAfterMs: number | undefined;
  /** Further fields of the error body. */
  readonly details: Record<string, unknown> | undefined;

  constructor(
    code: ErrorCode,
    message: string,
    options: { retryAfterMs?: number; details?: Record<string, unknown>; cause?: unknown } = {},
  ) {
    super(message, { cause: options.cause });
    this.code = code;
    this.retryAfterMs = options.retryAfterMs;
    this.details = options.details;
  }

  /** The HTTP answer for this failure. */
  toResponse(): Response {
    const { code, message, retryAfterMs } = this;
    return Response.json(
      { error: message, code, message, retry_after_ms: retryAfterMs, ...this.details },
      {
        status: STATUS_BY_CODE[code],
        headers: retryAfterMs === undefined ? {} : { "retry-after": String(Math.ceil(retryAfterMs / 1000)) },
      },
    );
  }
}

/** Parses `value`, or throws a 400 that names the field. `subject` names the value as a whole. */
export function validate<TSchema extends z.ZodType>(
  schema: TSchema,
  value: unknown,
  subject: string,
): z.output<TSchema> {
  const result = schema.safeParse(value);
  if (result.success) return result.data;
  throw new ServantError("VALIDATION_ERROR", describeIssues(result.error, subject));
}

export function describeIssues({ issues }: z.ZodError, subject: string): string {
  const problems = issues.slice(0, 3).map((issue) => `${issue.path.join(".") || subject}: ${issue.message}`);
  return problems.join("; ").slice(0, 1000).toWellFormed();
}
