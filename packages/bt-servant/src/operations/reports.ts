import type { Feedback, Usage } from "../turn/api.ts";

/** Something that a conversation tells its org. None holds the text of a message. */
export type ReportBody =
  | {
      type: "turn";
      userId: string;
      clientId: string;
      status: "complete" | "failed" | "cancelled";
      errorCode?: string;
      usage: Usage;
      /** From being accepted to ending. */
      durationMs: number;
      /** One name for each call, made by the model or by its code. */
      tools: string[];
    }
  | ({ type: "feedback"; messageId: string } & Feedback)
  | { type: "webhook-failed"; messageId: string; origin: string; error: string }
  /** The given-up webhook is being sent again. */
  | { type: "webhook-retried"; messageId: string }
  /** Its ended turns are gone, so feedback and given-up webhooks that point at them go too. */
  | { type: "history-deleted" }
  /** The org keeps nothing that names this conversation; anonymous totals stay. */
  | { type: "erased" };

/** `seq` only grows within a conversation, so a batch that is sent twice can be told from a new one. */
export type Report = ReportBody & { seq: number; at: number };

/** The UTC day, as `2030-01-31`. */
export const dayOf = (time: number): string => new Date(time).toISOString().slice(0, 10);

export const totalTokens = (usage: Usage): number =>
  usage.input_tokens + usage.output_tokens + usage.cache_read_tokens + usage.cache_write_tokens;
