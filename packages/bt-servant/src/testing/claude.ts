// A strict, scripted double of Anthropic's Messages API, as a fetch handler.
//
// A script is a list of steps and a message that carries its marker. A request gets the step numbered by the
// rounds of tool results since that marker, and the last step repeats. A step is an object, or a function of
// the recorded call:
//   text: string | string[]    the answer, or its chunks
//   tools: [{ name, input }]   tool calls, dropped if the request forbids tools; `json` replaces the input's text
//   thinking, stop             a thinking block; a stop reason other than the natural one
//   hold, holdAfterFirstChunk  promises that must settle before the reply starts, or goes on
//   status, headers            an HTTP error in place of a reply
//   fault                      after the first chunk: "cut", "truncate" or "error"
import { blocksOf, firstViolation } from "./claude-rules.ts";

const MARKER = /mk[0-9a-f]{12}/g;
const ERROR_TYPES = {
  400: "invalid_request_error",
  401: "authentication_error",
  429: "rate_limit_error",
  529: "overloaded_error",
};

const errorBody = (status, message) => ({
  type: "error",
  error: { type: ERROR_TYPES[status] ?? "api_error", message },
});
const textOf = (content) =>
  blocksOf(content)
    .flatMap((block) => (block.type === "text" ? block.text : []))
    .join("\n");

function describe(body, signal) {
  const messages = body.messages.map(({ role, content }) => ({ role, text: textOf(content) }));
  const start = messages.findLastIndex(({ role, text }) => role === "user" && text.match(MARKER));
  const rounds = body.messages
    .slice(start + 1)
    .map((message) => blocksOf(message.content).filter((block) => block.type === "tool_result"))
    .filter((results) => results.length > 0);
  return {
    body,
    signal,
    messages,
    marker: messages[start]?.text.match(MARKER).at(-1),
    step: rounds.length,
    attempt: 1,
    system: textOf(body.system),
    transcript: messages.map(({ text }) => text).join("\n"),
    toolNames: body.tool_choice?.type === "none" ? [] : (body.tools ?? []).map((tool) => tool.name),
    toolResults: rounds.flat().map((result) => textOf(result.content)),
  };
}

async function* events(call, step) {
  const tools = call.toolNames.length > 0 ? (step.tools ?? []) : [];
  const blocks = [
    ...(step.thinking
      ? [
          [
            { type: "thinking", thinking: "", signature: "" },
            [
              { type: "thinking_delta", thinking: step.thinking },
              { type: "signature_delta", signature: "signed" },
            ],
          ],
        ]
      : []),
    ...(step.text
      ? [[{ type: "text", text: "" }, [step.text].flat().map((text) => ({ type: "text_delta", text }))]]
      : []),
    ...tools.map(({ name, input = {}, json = JSON.stringify(input) }) => [
      { type: "tool_use", id: `toolu_${crypto.randomUUID()}`, name, input: {} },
      [{ type: "input_json_delta", partial_json: json }],
    ]),
  ];
  const usage = { input_tokens: 100, output_tokens: 1, cache_read_input_tokens: 900, cache_creation_input_tokens: 50 };
  yield {
    type: "message_start",
    message: { id: "msg", role: "assistant", content: [], model: call.body.model, usage },
  };
  for (const [index, [content_block, deltas]] of blocks.entries()) {
    yield { type: "content_block_start", index, content_block };
    for (const delta of deltas) {
      yield { type: "content_block_delta", index, delta };
      await step.holdAfterFirstChunk;
      if (step.fault === "error") yield errorBody(529, "Overloaded");
      if (step.fault === "cut") throw new Error("The connection was cut.");
      if (step.fault) return;
    }
    yield { type: "content_block_stop", index };
  }
  const stop_reason = step.stop ?? (tools.length > 0 ? "tool_use" : "end_turn");
  yield { type: "message_delta", delta: { stop_reason }, usage: { output_tokens: 20 } };
  yield { type: "message_stop" };
}

const unlessAborted = (promise, signal) =>
  new Promise((resolve, reject) => {
    if (signal.aborted) reject(signal.reason);
    signal.addEventListener("abort", () => reject(signal.reason));
    Promise.resolve(promise).then(resolve, reject);
  });

export function claudeDouble() {
  const scripts = new Map();
  /** Why each request was refused that the real API would have refused. */
  const rejections = [];

  async function handle(request, signal = request.signal) {
    const body = await request.json();
    const violation = firstViolation(body);
    if (violation) {
      rejections.push(violation);
      return Response.json(errorBody(400, violation), { status: 400 });
    }
    const call = describe(body, signal);
    const script = scripts.get(call.marker);
    call.attempt += script?.calls.filter((earlier) => earlier.step === call.step).length ?? 0;
    script?.calls.push(call);
    script?.onCall?.();
    const entry = script?.steps[Math.min(call.step, script.steps.length - 1)] ?? { text: "Unscripted reply." };
    const step = typeof entry === "function" ? await entry(call) : entry;
    await unlessAborted(step.hold, signal);
    if (step.status) return Response.json(errorBody(step.status, "Scripted failure"), step);

    const source = events(call, step);
    const stream = new ReadableStream(
      {
        async pull(controller) {
          const { done, value } = await unlessAborted(source.next(), signal);
          if (done) controller.close();
          else controller.enqueue(Buffer.from(`event: ${value.type}\ndata: ${JSON.stringify(value)}\n\n`));
        },
      },
      { highWaterMark: 0 },
    );
    return new Response(stream, { headers: { "content-type": "text/event-stream" } });
  }

  function script(...steps) {
    const marker = `mk${crypto.randomUUID().slice(-12)}`;
    const made = {
      marker,
      message: `Question ${marker}`,
      steps: steps.length > 0 ? steps : [{ text: "Hello." }],
      calls: [],
      onCall: undefined,
      /** Resolves once the model has been asked for a step. */
      async reached(step = 0, attempt = 1) {
        while (!made.calls.some((call) => call.step === step && call.attempt >= attempt)) {
          await new Promise((resolve) => (made.onCall = resolve));
        }
      },
    };
    scripts.set(marker, made);
    return made;
  }

  return { handle, script, rejections, forget: ({ marker }) => scripts.delete(marker) };
}
