import type { Citation } from "../chat/api.ts";
import { checkQuotations, findQuotations } from "../citations/check.ts";
import { within } from "../deadline.ts";
import { describeError } from "../log.ts";
import type { TurnContext } from "./context.ts";
import type { Prepared } from "./gather.ts";
import type { Answer } from "./loop.ts";

const SOURCE_WAIT_MS = 10_000;

export const needsCheck = ({ checkQuotations }: Prepared, { responses }: Answer): boolean =>
  checkQuotations && responses.some((text) => findQuotations(text).length > 0);

/** Compares the answer's quotations with their sources. A source that cannot be reached leaves them unverified. */
export function check({ runtime, step, turn }: TurnContext, prepared: Prepared, answer: Answer, language: string) {
  async function findPassage(reference: string) {
    const found = (runtime.config.tools ?? []).map(async (provider) => {
      try {
        return (
          (await within(runtime.clock, SOURCE_WAIT_MS, provider.findPassage?.(turn.conversation.org, reference))) ?? []
        );
      } catch (error) {
        runtime.log("warn", "quotation.source_failed", { message_id: turn.messageId, ...describeError(error) });
        return [];
      }
    });
    return (await Promise.all(found)).flat();
  }
  return step.do("check", (tx): Promise<{ citations: Citation[]; correction?: string }> => {
    tx.defer();
    return checkQuotations(answer.responses, {
      findPassage,
      toolTexts: answer.tools.map(({ content }) => content),
      userText: prepared.messages.flatMap(({ role, content }) => (role === "user" ? String(content) : [])).join("\n"),
      language,
    });
  });
}
