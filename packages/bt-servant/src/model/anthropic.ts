import Anthropic from "@anthropic-ai/sdk";
import { retryAfterMs } from "../http/retry-after.ts";
import { type ModelClient, ModelError, type ModelReply } from "./client.ts";
import { readEvents } from "./events.ts";

const SILENCE_MS = 90_000;
const TRANSIENT_TYPES = ["api_error", "timeout_error"];

/**
 * Claude, through Anthropic's Messages API. Always streamed.
 *
 * @example const model = anthropicModel({ apiKey: process.env.ANTHROPIC_API_KEY });
 */
export function anthropicModel(options: { apiKey: string; baseUrl?: string; fetch?: typeof fetch }): ModelClient {
  const client = new Anthropic({
    apiKey: options.apiKey,
    authToken: null,
    baseURL: options.baseUrl,
    fetch: options.fetch,
    maxRetries: 0,
    timeout: SILENCE_MS,
    streamIdleTimeout: null,
    openTelemetry: false,
    // The SDK's own log lines can quote what the model wrote.
    logLevel: "off",
  });
  return {
    async respond(request, options) {
      try {
        const response = await client.messages
          .create({ ...request, stream: true }, { signal: options.signal })
          .asResponse();
        return await assemble(response, options);
      } catch (error) {
        throw classify(error);
      }
    },
  };
}

/** The SDK's own assembler guesses at a tool call's broken JSON; here such a call ends up with no input. */
async function assemble(
  response: Response,
  { signal, onText, onUsage, isUnwatched }: Parameters<ModelClient["respond"]>[1],
): Promise<ModelReply> {
  const blocks: Anthropic.ContentBlock[] = [];
  const inputs: string[] = [];
  let usage: ModelReply["usage"];
  let stopReason: Anthropic.StopReason | null = null;
  let stopped = false;

  // Only text flows steadily. While the model thinks, a batch could take so long to fill that it passed for silence.
  const mayBatch = isUnwatched && (() => blocks.at(-1)?.type === "text" && isUnwatched());
  await readEvents(response, { signal, silenceMs: SILENCE_MS, mayBatch }, (event) => {
    if (event.type === "message_start") {
      usage = event.message.usage;
      onUsage?.(usage);
    } else if (event.type === "message_stop") stopped = true;
    else if (event.type === "message_delta") {
      stopReason = event.delta.stop_reason;
      usage = { ...usage, ...Object.fromEntries(Object.entries(event.usage).filter(([, count]) => count !== null)) };
    } else if (event.type === "content_block_start") {
      const block = { ...event.content_block };
      if (block.type === "text" && blocks.some(({ type }) => type === "text")) onText("\n");
      if (block.type === "text" && block.text) onText(block.text);
      blocks[event.index] = block;
    } else if (event.type === "content_block_delta") {
      const { delta, index } = event;
      const block = blocks[index];
      if (delta.type === "input_json_delta") inputs[index] = (inputs[index] ?? "") + delta.partial_json;
      else if (delta.type === "thinking_delta" && block?.type === "thinking") block.thinking += delta.thinking;
      else if (delta.type === "signature_delta" && block?.type === "thinking") block.signature = delta.signature;
      else if (delta.type === "text_delta" && block?.type === "text") {
        block.text += delta.text;
        onText(delta.text);
      }
    }
  });
  if (!stopped || !stopReason) throw new ModelError("transient", "The model's answer broke off.");
  const content = blocks.flatMap((block, index) =>
    block.type === "tool_use" && inputs[index] ? { ...block, input: parseInput(inputs[index]) } : block,
  );
  return { content: content as Anthropic.ContentBlockParam[], stop_reason: stopReason, usage };
}

function parseInput(json: string): unknown {
  try {
    return JSON.parse(json);
  } catch {
    return undefined;
  }
}

function classify(error: unknown): ModelError {
  if (error instanceof ModelError) return error;
  if (!(error instanceof Anthropic.APIError) || error instanceof Anthropic.APIConnectionError) {
    return new ModelError("transient", "The model could not be reached.", { cause: error });
  }
  // An error event inside a 200 stream has a type and no status.
  const { status = 0, type, headers } = error;
  const options = { retryAfterMs: retryAfterMs(headers), cause: error };
  const detail = `(${[status, type].filter(Boolean).join(" ")})`;
  const advice = headers?.get("x-should-retry");
  if (status === 413 || /prompt is too long/i.test(error.message)) {
    return new ModelError("too-large", "This conversation is too long for the model.", options);
  }
  const isBusy = [429, 529].includes(status) || type === "overloaded_error" || type === "rate_limit_error";
  const isPassing = status ? status >= 500 || [408, 409].includes(status) : !type || TRANSIENT_TYPES.includes(type);
  if (advice === "true" || ((isBusy || isPassing) && (advice !== "false" || !status))) {
    return isBusy
      ? new ModelError("overloaded", `The model is too busy just now ${detail}.`, options)
      : new ModelError("transient", `The model failed to answer ${detail}.`, options);
  }
  return new ModelError("rejected", `The model's provider refused the request ${detail}.`, options);
}
