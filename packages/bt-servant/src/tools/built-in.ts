import type Anthropic from "@anthropic-ai/sdk";
import type { StepScope } from "@bt-servant/workflows";
import { z } from "zod";
import type { Attachment } from "../chat/api.ts";
import type { TurnContext } from "../turn/context.ts";
import type { Prepared } from "../turn/gather.ts";

/** What a tool call changes about the rest of its turn. It is stored with the step. */
export interface ToolEffects {
  attachments: Attachment[];
  /** Names of the sandbox functions that were called. */
  calls: string[];
  /** What its MCP calls cost of the turn's budget. */
  downstream: number;
  speak?: boolean;
  language?: string;
}

export interface ToolContext extends TurnContext {
  prepared: Prepared;
  /** The tool's own step. A write added to it happens exactly once. */
  tx: StepScope;
  effects: ToolEffects;
  /** Shared by the calls of a turn, which may run together. */
  budget: { spent: number };
}

/** A tool that the model calls directly. */
export interface BuiltInTool {
  spec: Anthropic.Tool;
  input: z.ZodType;
  /** Calls that touch the conversation's state run in the order that they were made. */
  ordered: boolean;
  run(input: never, context: ToolContext): unknown;
}

export function builtIn<TInput extends z.ZodObject>(tool: {
  name: string;
  description: string;
  input: TInput;
  ordered?: boolean;
  run(input: z.output<TInput>, context: ToolContext): unknown;
}): BuiltInTool {
  const { name, description, input, ordered = false, run } = tool;
  // Limits are enforced on the way in; spelling them out in every request would only cost tokens.
  const terse = /^(\$schema|propertyNames|pattern|(min|max)(Length|Items))$/;
  const schema = JSON.stringify(z.toJSONSchema(input, { io: "input" }), (key, value) =>
    terse.test(key) ? undefined : value,
  );
  return { spec: { name, description, input_schema: JSON.parse(schema) }, input, ordered, run };
}
