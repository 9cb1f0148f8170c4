/** Receives structured log lines. Fields never hold secrets or the text of a message. */
export type Logger = (
  level: "info" | "warn" | "error",
  event: string,
  fields?: Record<string, string | number | boolean | null | undefined>,
) => void;

export const consoleLogger: Logger = (level, event, fields) =>
  console[level](JSON.stringify({ level, event, ...fields }));

/** An error's message can quote what a user wrote, so logs get its kind and its place only. */
export function describeError(error: unknown): { error: string; at?: string } {
  if (!(error instanceof Error)) return { error: typeof error };
  const code = "code" in error && typeof error.code === "string" ? ` ${error.code}` : "";
  const frames = error.stack
    ?.slice(error.stack.indexOf(error.message) + error.message.length)
    .match(/(?<=^\s+at ).*/gm);
  return { error: error.name + code, at: frames?.slice(0, 4).join(" < ") };
}
