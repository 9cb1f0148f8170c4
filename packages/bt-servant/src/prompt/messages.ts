import type Anthropic from "@anthropic-ai/sdk";
import type { StoredEntry } from "../conversation/history.ts";
import { oneLine } from "../text/clean.ts";
import { byteLength, cutChars } from "../text/cut.ts";

/** In bytes, since a byte is at most one token in any script. History that overflowed would fail every later turn. */
const MAX_HISTORY_BYTES = 120_000;

export const CACHE_MARK = { cache_control: { type: "ephemeral" } } as const;

export const speakerLabel = (speaker: string | undefined): string =>
  cutChars(oneLine((speaker ?? "").replace(/[[\]]/g, "")), 64).trim() || "Someone";

/** In a group, a line of a message that looks like another speaker's is indented, so that it cannot pass for one. */
export const attributed = (text: string, speaker: string | undefined): string =>
  `[${speakerLabel(speaker)}]: ${text.replace(/\n(?=\[[^\]\n]{1,64}\]:)/g, "\n  ")}`;

/** History as plain messages. Blank ones are left out, because the model API refuses them. */
export function historyMessages(history: StoredEntry[], inGroup: boolean): Anthropic.MessageParam[] {
  let room = MAX_HISTORY_BYTES;
  const tooOld = history.findLastIndex(({ user_message, assistant_response }) => {
    room -= byteLength(user_message) + byteLength(assistant_response);
    return room < 0;
  });
  return history.slice(tooOld + 1).flatMap(({ user_message, assistant_response, speaker }) => {
    const asked = user_message.trim() ? user_message : "(no text)";
    const user = { role: "user" as const, content: inGroup ? attributed(asked, speaker) : asked };
    return assistant_response.trim() ? [user, { role: "assistant" as const, content: assistant_response }] : [user];
  });
}

/** Marks the newest block, so that the next call of this turn reads everything before it from the cache. */
export function withCacheMark(messages: Anthropic.MessageParam[]): Anthropic.MessageParam[] {
  const last = messages.at(-1);
  if (last?.role !== "user") return messages;
  const blocks = typeof last.content === "string" ? [{ type: "text" as const, text: last.content }] : last.content;
  const content = blocks.map((block, i) => (i === blocks.length - 1 ? { ...block, ...CACHE_MARK } : block));
  return [...messages.slice(0, -1), { role: "user", content: content as Anthropic.ContentBlockParam[] }];
}
