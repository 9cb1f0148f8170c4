import type Anthropic from "@anthropic-ai/sdk";
import { within } from "../deadline.ts";
import { describeIssues } from "../http/errors.ts";
import { cutChars } from "../text/cut.ts";
import type { BuiltInTool, ToolContext } from "./built-in.ts";
import { listModes, setResponseLanguage, switchMode } from "./choice-tools.ts";
import { callRoute, executeCode, getToolDefinitions } from "./code-tools.ts";
import { readMemory, updateMemory } from "./memory-tools.ts";
import { attachAudio, readR2Object, requestAudio } from "./voice-tools.ts";

const GROUPS = {
  always: [executeCode, getToolDefinitions, readMemory, updateMemory, setResponseLanguage],
  speech: [requestAudio],
  recordings: [attachAudio, readR2Object],
  modes: [listModes, switchMode],
};
const BY_NAME = new Map(Object.values(GROUPS).flatMap((tools) => tools.map((tool) => [tool.spec.name, tool])));

/** The tools to declare to the model, always in one order, since the prompt cache starts with them. */
export const offeredTools = (has: Record<"speech" | "recordings" | "modes", boolean>): Anthropic.Tool[] =>
  Object.entries(GROUPS).flatMap(([group, tools]) =>
    group === "always" || has[group as keyof typeof has] ? tools.map((tool) => tool.spec) : [],
  );

export const isOrdered = (name: string): boolean => BY_NAME.get(name)?.ordered ?? false;

/** Models at times send an object or array as JSON text, now and then with braces to spare. */
function repair(input: Record<string, unknown>, { spec }: BuiltInTool): Record<string, unknown> {
  const properties = (spec.input_schema.properties ?? {}) as Record<string, { type?: string } | undefined>;
  const mend = ([name, value]: [string, unknown]) => {
    if (typeof value !== "string" || !["object", "array"].includes(properties[name]?.type ?? "")) return [name, value];
    let text = value.trim();
    for (let spare = 0; spare <= 3; spare++, text = text.replace(/}$/, "").trimEnd()) {
      try {
        return [name, JSON.parse(text)];
      } catch {
        // Try again with one brace fewer.
      }
    }
    return [name, value];
  };
  return Object.fromEntries(Object.entries(input).map(mend));
}

async function dispatch({ name, input }: Anthropic.ToolUseBlockParam, context: ToolContext): Promise<unknown> {
  const { tools, routes } = context.prepared;
  const tool = tools.some((offered) => offered.name === name) ? BY_NAME.get(name) : undefined;
  if (tool) {
    const parsed = tool.input.safeParse(repair(input as Record<string, unknown>, tool));
    if (parsed.success) return tool.run(parsed.data as never, context);
    throw new Error(`${describeIssues(parsed.error, "input")}. Expected: ${JSON.stringify(tool.spec.input_schema)}`);
  }
  const route = routes.find((candidate) => candidate.name === name);
  const { clock, settings } = context.runtime;
  if (route) return within(clock, settings.codeExecTimeoutMs, callRoute(route, input, context.tx.signal, context));
  throw new Error(`There is no such tool. The tools are: ${tools.map((offered) => offered.name).join(", ")}.`);
}

/** Runs one call. Whatever goes wrong becomes a result that the model can read. */
export async function runTool(call: Anthropic.ToolUseBlockParam, context: ToolContext, maxChars: number) {
  let [value, isError, json]: [unknown, boolean, string] = [null, false, ""];
  try {
    value = (await dispatch(call, context)) ?? null;
    json = JSON.stringify(value);
  } catch (error) {
    if (context.tx.signal.aborted) throw error;
    [value, isError] = [{ error: error instanceof Error ? error.message : String(error) }, true];
    json = JSON.stringify(value);
  }
  if (json.length <= maxChars) return { value, isError, content: json };
  const content = `${cutChars(json, maxChars)}\n[Cut here, at ${maxChars} of ${json.length} characters. Ask for less, or pick out what you need in code.]`;
  return { value: content, isError, content };
}
