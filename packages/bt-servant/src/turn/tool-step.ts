import type Anthropic from "@anthropic-ai/sdk";
import type { ToolEffects } from "../tools/built-in.ts";
import { isOrdered, runTool } from "../tools/toolbox.ts";
import type { TurnContext } from "./context.ts";
import type { Prepared } from "./gather.ts";
import { excerptOfInput } from "./trace.ts";

const MAX_CALLS_PER_ROUND = 20;
const [MIN_RESULT_CHARS, MAX_RESULT_CHARS] = [2000, 32_768];

/** A tool call as it is stored. */
export interface ToolRound {
  tool: string;
  /** Whether it is a tool that we offered, and not a name that the model made up. */
  known: boolean;
  input: string;
  content: string;
  isError: boolean;
  effects: ToolEffects;
}

const noEffects = (): ToolEffects => ({ attachments: [], calls: [], downstream: 0 });

/** The result of a call that is not run. */
export const refusal = ({ name }: Anthropic.ToolUseBlockParam, error: string): ToolRound => ({
  tool: name,
  known: false,
  input: "",
  content: JSON.stringify({ error }),
  isError: true,
  effects: noEffects(),
});

export interface ToolCalls {
  round: number;
  calls: Anthropic.ToolUseBlockParam[];
  /** Ids of calls that must not be run. */
  garbled: string[];
  /** The MCP budget used so far. */
  spent: number;
  /** Characters that the results may take between them. */
  room: number;
}

/** Runs a round's calls together, each as a step of its own. */
export function callTools(
  context: TurnContext,
  prepared: Prepared,
  { round, calls, garbled, spent, room }: ToolCalls,
): Promise<ToolRound[]> {
  const { step, feed } = context;
  const budget = { spent };
  const maxChars = Math.min(Math.max(Math.floor(room / calls.length), MIN_RESULT_CHARS), MAX_RESULT_CHARS);
  let announced = false;

  const run = (call: Anthropic.ToolUseBlockParam, index: number) =>
    step.do(`tool ${round}.${index + 1}`, async (tx): Promise<ToolRound> => {
      const { name: tool, input } = call;
      if (!announced) feed.emit({ type: "status", message: "Looking that up…" });
      announced = true;
      feed.emit({ type: "tool_use", tool, input });
      const effects = noEffects();
      const { value, content, isError } = await runTool(call, { ...context, prepared, tx, effects, budget }, maxChars);
      tx.onCommit(() => feed.emit({ type: "tool_result", tool, result: value }));
      const known = prepared.tools.some(({ name }) => name === tool);
      return { tool, known, input: excerptOfInput(input), content, isError, effects };
    });

  let previous: Promise<unknown> = Promise.resolve();
  return Promise.all(
    calls.map((call, index) => {
      if (index >= MAX_CALLS_PER_ROUND) return refusal(call, `Make at most ${MAX_CALLS_PER_ROUND} calls at a time.`);
      if (garbled.includes(call.id)) return refusal(call, "The input was not a JSON object, so the call was not run.");
      if (!isOrdered(call.name)) return run(call, index);
      const result = previous.then(() => run(call, index));
      previous = result;
      return result;
    }),
  );
}
