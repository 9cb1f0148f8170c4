import type Anthropic from "@anthropic-ai/sdk";
import type { StepScope } from "@bt-servant/workflows";
import type { ModelCall, ModelRound } from "./model-step.ts";
import { type Notice, notice } from "./notices.ts";
import { refusal, type ToolCalls, type ToolRound } from "./tool-step.ts";

/** Past this much tool output the model is asked to answer, before its context overflows. */
const MAX_TOOL_CHARS = 200_000;
const WRAP_UP =
  "No more look-ups are possible. Answer now from what you found, in the person's language, and say what is still missing.";
const CUT_CALL = "Your message ran out of room, so this call was not run. Send it again, shorter or in parts.";

export interface Answer {
  /** Every piece of text, in order. */
  responses: string[];
  /** Those of the last round, which are the ones to speak. */
  closing: string[];
  tools: ToolRound[];
}

export interface Loop {
  messages: Anthropic.MessageParam[];
  model: string;
  maxRounds: number;
  language: string;
  /** Whether saying nothing is a proper answer. */
  mayStaySilent: boolean;
  callModel(call: ModelCall): Promise<ModelRound>;
  callTools(calls: ToolCalls): Promise<ToolRound[]>;
  /** Called inside each model step, with the answer as it would stand. */
  onRound(answer: Answer, isLast: boolean, tx: StepScope): void;
}

const textsOf = ({ content, stopReason }: ModelRound) =>
  stopReason === "refusal" ? [] : content.flatMap((block) => (block.type === "text" ? block.text : []));
const callsOf = ({ content }: ModelRound) => content.filter((block) => block.type === "tool_use");

/** Model, tools, model, and so on, until there is an answer. */
export async function converse(loop: Loop): Promise<Answer> {
  const messages = [...loop.messages];
  const responses: string[] = [];
  const tools: ToolRound[] = [];
  let model = loop.model;
  const room = () => tools.reduce((chars, { content }) => chars - content.length, MAX_TOOL_CHARS);
  const mustAnswer = (round: number) => round >= loop.maxRounds || room() <= 0;

  for (let round = 1; ; round++) {
    const mayUseTools = !mustAnswer(round);
    const goesOn = (reply: ModelRound) =>
      mayUseTools &&
      (["tool_use", "max_tokens"].includes(reply.stopReason)
        ? callsOf(reply).length > 0
        : reply.stopReason === "pause_turn" && reply.content.length > 0);

    const reply = await loop.callModel({
      round,
      model,
      messages,
      mayUseTools,
      said: responses.join("\n"),
      onReply: (reply, tx) =>
        loop.onRound(
          { responses: [...responses, ...textsOf(reply)], closing: textsOf(reply), tools },
          !goesOn(reply),
          tx,
        ),
    });
    model = reply.model;
    responses.push(...textsOf(reply));

    if (!goesOn(reply)) {
      const shortfall = shortfallOf(reply, responses.length > 0 || loop.mayStaySilent, mayUseTools || round === 1);
      const added = shortfall ? [notice(shortfall, loop.language)] : [];
      const closing = [...textsOf(reply), ...added];
      return {
        responses: [...responses, ...added],
        closing: closing.length > 0 ? closing : responses.slice(-1),
        tools,
      };
    }

    messages.push({ role: "assistant", content: reply.content });
    const calls = callsOf(reply);
    if (calls.length === 0) continue;

    // A cut call can parse and still lack its last argument, so the stop reason decides.
    const spent = tools.reduce((sum, { effects }) => sum + effects.downstream, 0);
    const results =
      reply.stopReason === "max_tokens"
        ? calls.map((call) => refusal(call, CUT_CALL))
        : await loop.callTools({ round, calls, garbled: reply.garbled ?? [], spent, room: room() });
    tools.push(...results);
    const blocks = results.map(({ content, isError }, i): Anthropic.ContentBlockParam => {
      return { type: "tool_result", tool_use_id: calls[i]?.id ?? "", content, ...(isError && { is_error: true }) };
    });
    messages.push({
      role: "user",
      content: mustAnswer(round + 1) ? [...blocks, { type: "text", text: WRAP_UP }] : blocks,
    });
  }
}

/** What the user must be told of how the last round ended, if anything. */
function shortfallOf(reply: ModelRound, hasSpoken: boolean, endedByChoice: boolean): Notice | undefined {
  if (reply.stopReason === "refusal") return "refused";
  if (!hasSpoken) return "empty";
  const isWhole = reply.stopReason === "end_turn" || reply.stopReason === "stop_sequence";
  return isWhole && (endedByChoice || textsOf(reply).length > 0) ? undefined : "cut";
}
