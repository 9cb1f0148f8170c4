import type { StandardSchemaV1 } from "@standard-schema/spec";

/** The part of an error that is stored, and so all that a workflow sees of a failed step. */
export interface Failure {
  name: string;
  message: string;
  code?: string;
}

/**
 * Fails a step at once, whatever retries it has left.
 *
 * @example throw new NonRetryableError("The card was declined.", { code: "DECLINED" });
 */
export class NonRetryableError extends Error {
  override readonly name = "NonRetryableError";
  readonly code: string | undefined;

  constructor(message: string, options: { code?: string; cause?: unknown } = {}) {
    super(message, { cause: options.cause });
    this.code = options.code;
  }
}

/** A request that the workflow services refuse. */
export class WorkflowsError extends Error {
  override readonly name = "WorkflowsError";
  readonly code: "VALIDATION_ERROR" | "NOT_FOUND" | "CONFLICT";

  constructor(code: WorkflowsError["code"], message: string) {
    super(message);
    this.code = code;
  }
}

export function toFailure(error: unknown): Failure {
  if (!(error instanceof Error)) return { name: "Error", message: String(error).slice(0, 2000) };
  const code = "code" in error && typeof error.code === "string" ? { code: error.code } : {};
  return { name: error.name, message: error.message.slice(0, 2000), ...code };
}

/** A failed step throws this both the first time and on replay, so that the two runs cannot differ. */
export const toError = (failure: Failure): Error => Object.assign(new Error(failure.message), failure);

export function conform<T>(schema: StandardSchemaV1<unknown, T>, value: unknown, subject: string): T {
  const result = schema["~standard"].validate(value);
  if (result instanceof Promise) throw new TypeError(`The schema for ${subject} must not be asynchronous.`);
  if (!result.issues) return result.value;
  const problems = result.issues.map(({ path = [], message }) => {
    const keys = path.map((part) => String(typeof part === "object" ? part.key : part));
    return `${[subject, ...keys].join(".")}: ${message}`;
  });
  throw new WorkflowsError("VALIDATION_ERROR", problems.slice(0, 3).join("; "));
}
