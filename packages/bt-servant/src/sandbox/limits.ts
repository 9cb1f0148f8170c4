/** What one script may use, beside the time and calls that its job allows. */
export interface SandboxLimits {
  /** Size of the interpreter's memory, of which it keeps about 5 for itself. At least 16; 32 by default. */
  memoryMb?: number;
  /** Loop rounds and function calls. This stops a runaway where the clock stands still. 10 million by default. */
  maxOperations?: number;
}

export const DEFAULT_MAX_OPERATIONS = 10_000_000;

/** Any larger, and endless recursion overflows the host's stack before QuickJS notices. */
export const STACK_BYTES = 256 * 1024;
export const MAX_RESULT_CHARS = 2_000_000;
export const MAX_INPUT_CHARS = 256_000;
export const MAX_JSON_DEPTH = 100;
export const MAX_ERROR_CHARS = 2000;
export const MAX_LOG_LINES = 200;
export const MAX_LOG_CHARS = 20_000;

/** The size of the interpreter's memory, in megabytes. */
export function memorySize({ memoryMb = 32 }: SandboxLimits): number {
  if (Number.isInteger(memoryMb) && memoryMb >= 16 && memoryMb <= 2048) return memoryMb;
  throw new RangeError(`memoryMb must be a whole number from 16 to 2048, not ${memoryMb}.`);
}
