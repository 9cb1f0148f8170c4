import type Anthropic from "@anthropic-ai/sdk";

/** A request in the shape of Anthropic's Messages API. */
export type ModelRequest = Pick<Anthropic.MessageCreateParams, "model" | "max_tokens" | "messages" | "tool_choice"> & {
  system: Anthropic.TextBlockParam[];
  tools: Anthropic.Tool[];
};

/** A whole reply. A stream that broke off is a `ModelError`, never a reply. */
export interface ModelReply {
  content: Anthropic.ContentBlockParam[];
  stop_reason: Anthropic.StopReason;
  usage?: Partial<
    Pick<Anthropic.Usage, "input_tokens" | "output_tokens" | "cache_read_input_tokens" | "cache_creation_input_tokens">
  >;
}

/** Answers one model call. It makes one attempt: the turn does the retrying. */
export interface ModelClient {
  /** True for a stand-in that is no AI model, so that apps can say so. */
  standIn?: boolean;
  respond(
    request: ModelRequest,
    options: {
      signal: AbortSignal;
      onText(delta: string): void;
      /** Takes the tokens used so far, so that a call which never ends in a reply is still counted. */
      onUsage?(usage: ModelReply["usage"]): void;
      /** True while nobody reads the text as it is written, so that `onText` may lag. */
      isUnwatched?: () => boolean;
    },
  ): Promise<ModelReply>;
}

/** How a `ModelClient` fails. Any other error counts as `transient`. */
export class ModelError extends Error {
  override readonly name = "ModelError";
  /** `overloaded` and `transient` are tried again; `overloaded` may also move the turn to the fallback model. */
  readonly kind: "overloaded" | "transient" | "too-large" | "rejected";
  readonly retryAfterMs: number | undefined;

  constructor(kind: ModelError["kind"], message: string, options: { retryAfterMs?: number; cause?: unknown } = {}) {
    super(message, { cause: options.cause });
    this.kind = kind;
    this.retryAfterMs = options.retryAfterMs;
  }
}
