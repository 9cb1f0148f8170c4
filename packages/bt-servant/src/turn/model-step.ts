import type Anthropic from "@anthropic-ai/sdk";
import { NonRetryableError, type StepScope } from "@bt-servant/workflows";
import { ModelError, type ModelReply, type ModelRequest } from "../model/client.ts";
import { CACHE_MARK, withCacheMark } from "../prompt/messages.ts";
import type { Settings } from "../settings.ts";
import type { Usage } from "./api.ts";
import type { TurnContext } from "./context.ts";
import type { Prepared } from "./gather.ts";

// The only retry layer: the model client makes one attempt.
const MODEL_STEP = { retries: { limit: 4, delay: 500, backoff: "exponential" }, timeout: "5 min" } as const;
/** A provider that asks for a longer wait than this is reported as busy; nobody waits that long for a chat. */
const MAX_RETRY_AFTER_MS = 60_000;
/** After this long, a call that has failed twice is not tried again. */
const MAX_RETRYING_MS = 180_000;
const OVERLOADS_BEFORE_FALLBACK = 2;
const [OVERLOADED, THROTTLED] = ["MODEL_OVERLOADED", "MODEL_THROTTLED"];

/** A model call as it is stored. Its content is always valid to send back. */
export interface ModelRound {
  model: string;
  content: Anthropic.ContentBlockParam[];
  stopReason: Anthropic.StopReason;
  usage: Usage;
  /** Ids of the calls whose input was no JSON object. `content` has `{}` in its place. */
  garbled?: string[];
  /** Set if the call began before its step did. */
  startedAt?: number;
}

export interface ModelCall {
  round: number;
  model: string;
  messages: Anthropic.MessageParam[];
  mayUseTools: boolean;
  /** The text of earlier rounds, which a retry leaves standing. */
  said: string;
  /** Decides what commits with the step. */
  onReply(reply: ModelRound, tx: StepScope): void;
}

function toRequest(
  { system, tools }: Prepared,
  { model, messages, mayUseTools }: Pick<ModelCall, "model" | "messages" | "mayUseTools">,
  settings: Settings,
): ModelRequest {
  return {
    model,
    max_tokens: settings.claudeMaxTokens,
    tools,
    system: [system.shared, system.personal].map((text) => ({ type: "text" as const, text, ...CACHE_MARK })),
    messages: withCacheMark(messages),
    ...(!mayUseTools && { tool_choice: { type: "none" as const } }),
  };
}

/** What the first round will ask. */
export function firstRequest(prepared: Prepared, settings: Settings): ModelRequest {
  const mayUseTools = settings.maxOrchestrationIterations > 1;
  return toRequest(prepared, { model: settings.claudeModel, messages: prepared.messages, mayUseTools }, settings);
}

export function callModel(context: TurnContext, prepared: Prepared, call: ModelCall) {
  const { runtime, step, feed, turn } = context;
  const { settings, config, clock, log } = runtime;
  const name = `model ${call.round}`;
  return step.do(name, MODEL_STEP, async (tx): Promise<ModelRound> => {
    const { startedAt = clock.now() } = tx.steps.find((record) => record.name === name) ?? {};
    if (tx.failures.length >= 2 && clock.now() - startedAt > MAX_RETRYING_MS) {
      throw new NonRetryableError("The model is not answering. Please try again later.", { code: "CLAUDE_API_ERROR" });
    }
    const count = (code: string) => tx.failures.filter((failure) => failure.code === code).length;
    const fallsBack = count(OVERLOADED) >= OVERLOADS_BEFORE_FALLBACK || count(THROTTLED) > 0;
    const model = (fallsBack && settings.claudeFallbackModel) || call.model;
    feed.show(call.said);
    if (tx.failures.length > 0) feed.emit({ type: "status", message: "Trying again…" });
    else if (call.round > 1) feed.emit({ type: "status", message: "Reading what was found…" });

    let separator = call.said ? "\n" : "";
    const onText = (delta: string) => {
      if (tx.signal.aborted || !delta) return;
      if (separator) feed.emit({ type: "progress", text: separator });
      separator = "";
      feed.emit({ type: "progress", text: delta });
    };
    const { headStart } = context;
    context.headStart = undefined;
    const attempt: { usage?: Usage } = {};
    const onUsage = (usage: ModelReply["usage"]) => feed.wasted.add(Object.assign(attempt, { usage: toUsage(usage) }));
    try {
      // Text that lags can make a slow call look silent, which must not cost more than one try.
      const isUnwatched = tx.failures.length === 0 ? feed.isUnwatched : undefined;
      const listener = { signal: tx.signal, onText, onUsage, isUnwatched };
      const answer = await (headStart?.adopt(listener) ??
        config.model.respond(toRequest(prepared, { ...call, model }, settings), listener));
      const reply = { ...toRound(model, answer), startedAt: headStart?.startedAt };
      feed.wasted.delete(attempt);
      call.onReply(reply, tx);
      return reply;
    } catch (error) {
      if (tx.signal.aborted) throw error;
      feed.show(call.said);
      const failure = error instanceof ModelError ? error : new ModelError("transient", "The model failed to answer.");
      log("warn", "model.failed", {
        message_id: turn.messageId,
        model,
        kind: failure.kind,
        attempt: tx.failures.length + 1,
      });
      throw forRetry(failure, settings.claudeFallbackModel !== undefined && model !== settings.claudeFallbackModel);
    }
  });
}

function forRetry({ kind, message, retryAfterMs = 0 }: ModelError, hasFallback: boolean): Error {
  if (kind === "too-large") return new NonRetryableError(message, { code: "CLAUDE_REQUEST_BODY_TOO_LARGE" });
  const tooLong = retryAfterMs > MAX_RETRY_AFTER_MS;
  if (kind === "rejected" || (tooLong && !hasFallback))
    return new NonRetryableError(message, { code: "CLAUDE_API_ERROR" });
  // The jitter keeps conversations that were throttled together from coming back together.
  const wait = (tooLong ? 0 : retryAfterMs) + Math.random() * 750;
  return Object.assign(new Error(message), {
    code: tooLong ? THROTTLED : kind === "overloaded" ? OVERLOADED : "CLAUDE_API_ERROR",
    retryAfterMs: wait,
  });
}

export const errorCodeOfModel = (code: string | undefined) =>
  code === OVERLOADED || code === THROTTLED ? "CLAUDE_API_ERROR" : code;

const wellFormed = (value: unknown): unknown => {
  if (typeof value === "string") return value.toWellFormed();
  if (Array.isArray(value)) return value.map(wellFormed);
  if (typeof value !== "object" || value === null) return value;
  return Object.fromEntries(Object.entries(value).map(([key, inner]) => [key.toWellFormed(), wellFormed(inner)]));
};

function toRound(model: string, { content, stop_reason, usage }: ModelReply): ModelRound {
  const valid = content.flatMap((block): Anthropic.ContentBlockParam[] => {
    if (block.type === "text") return block.text.trim() ? [{ type: "text", text: block.text.toWellFormed() }] : [];
    if (block.type !== "tool_use") return [block];
    const { id, name, input } = block;
    return [{ type: "tool_use", id, name, input: isObject(input) ? wellFormed(input) : {} }];
  });
  const garbled = content.flatMap((block) => (block.type === "tool_use" && !isObject(block.input) ? block.id : []));
  return { model, content: valid, stopReason: stop_reason, usage: toUsage(usage), garbled };
}

const isObject = (value: unknown) => typeof value === "object" && value !== null && !Array.isArray(value);

export const toUsage = (usage: ModelReply["usage"]): Usage => ({
  input_tokens: usage?.input_tokens ?? 0,
  output_tokens: usage?.output_tokens ?? 0,
  cache_read_tokens: usage?.cache_read_input_tokens ?? 0,
  cache_write_tokens: usage?.cache_creation_input_tokens ?? 0,
});
