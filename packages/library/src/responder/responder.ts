import type { ModelClient, ModelReply, ModelRequest } from "bt-servant";
import { EXAMPLES, paragraphsOf } from "./markdown.ts";
import { readRequest } from "./request.ts";
import { type Findings, scriptFor } from "./script.ts";

type Content = ModelRequest["messages"][number]["content"];

const DISCLOSURE = "_No AI model is connected, so this is a plain look-up in the library._";

const textOf = (content: string | { type: string; text?: string }[] | undefined): string =>
  typeof content === "string" ? content : (content?.find((block) => block.type === "text")?.text ?? "");

function readResult(text: string): string[] {
  let outcome: { result?: Findings; error?: unknown } | undefined;
  try {
    outcome = JSON.parse(text);
  } catch {
    return ["The answer was too long to show. Ask for a shorter passage, or name one collection."];
  }
  if (outcome?.result) return paragraphsOf(outcome.result);
  return [`The look-up failed${typeof outcome?.error === "string" ? `: ${outcome.error.split("\n")[0]}` : "."}`];
}

/**
 * Stands in for the model where there is no API key. It finds a reference, a request or search words in the
 * message, calls the library through the sandbox as a model would, and says that no AI model is connected.
 *
 * @example const model = apiKey ? claude : lookupResponder();
 */
export function lookupResponder(): ModelClient {
  return {
    standIn: true,
    async respond({ messages, tool_choice }, { onText }): Promise<ModelReply> {
      const say = (paragraphs: string[]): ModelReply => {
        const parts = [...paragraphs, DISCLOSURE].map((part, i) => (i > 0 ? `\n\n${part}` : part).toWellFormed());
        for (const part of parts) onText(part);
        return { content: [{ type: "text", text: parts.join("") }], stop_reason: "end_turn" };
      };
      const content: Content = messages.findLast(({ role }) => role === "user")?.content ?? "";
      const result = typeof content === "string" ? undefined : content.find((block) => block.type === "tool_result");
      if (result) return say(readResult(textOf(result.content)));

      const request = readRequest(textOf(content));
      if (request.intent === "help") return say([EXAMPLES]);
      if (tool_choice?.type === "none")
        return say(["I cannot look that up, as this server allows no tool calls in a turn."]);
      const id = `toolu_${crypto.randomUUID().replaceAll("-", "")}`;
      return {
        content: [{ type: "tool_use", id, name: "execute_code", input: { code: scriptFor(request) } }],
        stop_reason: "tool_use",
      };
    },
  };
}
