import { rowId } from "@bt-servant/workflows/database";
import { anthropicModel } from "../../model/anthropic.ts";
import { claudeDouble } from "../../testing/claude.ts";
import { memoryBlobs } from "../../testing/memory-blobs.ts";
import { sandbox } from "../../testing/sandbox.ts";
import { tone } from "../../voice/testing/tones.ts";

export const SINK_URL = "https://gateway.example/hook";
const MCP_URL = "https://helps.example/mcp";
const SILENCE_MS = 600_000;
const SPEECH = tone(300);
const RECORDING_BYTES = 100;
const LOOK_UP = { name: "look_up", description: "Looks up a passage.", inputSchema: { type: "object" } };

/** Loads what would otherwise load during a run, while its clock races ahead. */
await sandbox.run({ code: "1", functions: [], timeoutMs: 60_000, maxCalls: 0, signal: new AbortController().signal });

/** Each tool call carries its message and step, such as `0/tool 1.2`, so that its effects can be traced. */
export const tagOf = (message, round, index) => `${message}/tool ${round}.${index + 1}`;

const TOOL_CALLS = {
  script: (tag) => ({
    name: "execute_code",
    input: { code: `const tag = "${tag}"; return [await look_up({ tag }), await look_up({ tag })];` },
  }),
  mcp: (tag) => ({ name: "look_up", input: { tag } }),
  memory: (tag) => ({ name: "update_memory", input: { sections: { [tag]: tag } } }),
  unknown: () => ({ name: "no_such_tool" }),
  broken: () => ({ name: "update_memory", json: '{"sections": {"a' }),
};

/** The model, MCP server, webhook receiver, speech and blob store. They outlive the processes, and log every call. */
export function createOutside({ scenario, log, random }) {
  const [claude, blobs] = [claudeDouble(), memoryBlobs()];
  const tries = new Map();
  const countTry = (key) => tries.set(key, (tries.get(key) ?? 0) + 1).get(key);
  const latency = () => random.between(5, 300);
  const callers = new WeakMap();

  const scripts = scenario.messages.map(({ rounds, doom }, message) =>
    claude.script(({ step, attempt, body, transcript, signal }) => {
      const [life, round] = [callers.get(signal), step + 1];
      const { tools, speaks, thinks, faults, isCut } = rounds[step];
      const doomedBy = doom?.round === round && doom.by;
      const fault = doomedBy ? { status: Number(doomedBy) || 500 } : faults[attempt - 1];
      // The half character would make every later request invalid if it were stored as it is.
      const text = speaks ? [`Answer ${message}.${round}, try ${attempt}. `, "So it is\ud83d."] : undefined;
      log({
        ...{ type: "call", message, step: `model ${round}`, isStale: life.hasStalled },
        said: fault ? undefined : text?.join("").toWellFormed(),
        prompt: rowId(JSON.stringify([body.system, body.tools])),
        heard: transcript.match(/Answer \d+(?=\.)/g) ?? [],
      });
      if (doomedBy === "crash") life.kill("a call that always kills");
      return {
        text,
        thinking: thinks ? "Let me see." : undefined,
        tools: tools.map((kind, index) => TOOL_CALLS[kind](tagOf(message, round, index))),
        stop: isCut ? "max_tokens" : undefined,
        ...fault,
      };
    }),
  );

  function configFor(life) {
    const logCall = (message, step) => log({ type: "call", message: Number(message), step, isStale: life.hasStalled });

    function mcp({ body, signal }) {
      const { id, method, params } = JSON.parse(body);
      const isCall = method === "tools/call";
      const fails = random.chance(scenario.mcpFaultShare / (isCall ? 1 : 5));
      const fault = fails && random.pick(["status", "drop", "silence", "error"]);
      const answer = () => {
        if (isCall) logCall(...params.arguments.tag.split("/"));
        if (fault === "drop") throw new TypeError("fetch failed");
        const content = [{ type: "text", text: "Half a character: \ud83d" }];
        const result = isCall ? { content, isError: fault === "error" } : { tools: [LOOK_UP] };
        return Response.json({ jsonrpc: "2.0", id, result }, { status: fault === "status" ? 500 : 200 });
      };
      return life.call("an MCP call", fault === "silence" ? SILENCE_MS : latency(), answer, signal);
    }

    function webhook({ body, headers, signal }) {
      const { type: kind, message_key, text, code } = JSON.parse(body);
      const [message, isFinal] = [Number(message_key), kind === "complete" || kind === "error"];
      const { answers, receiverStaysDown } = scenario.messages[message];
      const group = isFinal ? "final" : kind;
      const status = receiverStaysDown ? 503 : (answers[group]?.[countTry(`${message} ${group}`) - 1] ?? 200);
      const answer = () => {
        const id = new Headers(headers).get("webhook-id");
        log({ type: "webhook", message, kind, isFinal, id, text, code, status, isStale: life.hasStalled });
        if (status === 0) throw new TypeError("fetch failed");
        return new Response(null, { status: Number(status) || 504 });
      };
      return life.call(`a ${kind} webhook`, status === "silence" ? SILENCE_MS : latency(), answer, signal);
    }

    function model(url, { method, body, signal }) {
      callers.set(signal, life);
      return life.call(
        "a model call",
        latency(),
        () => claude.handle(new Request(url, { method, body }), signal),
        signal,
      );
    }

    function transcribe({ size }, { signal }) {
      const message = size - RECORDING_BYTES;
      const answer = () => {
        logCall(message, "transcribe");
        if (countTry(`${message} transcribe`) === 1 && random.chance(0.3)) throw new Error("The service is busy.");
        return scripts[message].message;
      };
      return life.call("a transcription", latency(), answer, signal);
    }

    function speak(text, { signal }) {
      const answer = () => {
        logCall(text.match(/\d+/)[0], "speak");
        if (random.chance(0.2)) throw new Error("The service is busy.");
        return SPEECH;
      };
      return life.call("a speech call", latency(), answer, signal);
    }

    return {
      model: anthropicModel({ apiKey: "test", fetch: model }),
      fetch: (url, init) => (String(url) === SINK_URL ? webhook(init) : mcp(init)),
      mcpServers: [{ id: "helps", url: MCP_URL, transport: "json-rpc" }],
      // The sandbox is shared by all runs, so a dead process's script must not stay in it.
      sandbox: {
        run: (job) => sandbox.run({ ...job, signal: AbortSignal.any([job.signal, life.signal]) }).finally(life.running),
      },
      transcriber: { transcribe },
      speakers: [{ maxInputBytes: 4000, speak }],
      blobs: {
        ...blobs,
        put: (...file) => life.call("a file write", latency(), () => blobs.put(...file)),
        delete: (keys) => life.call("a file deletion", latency(), () => blobs.delete(keys)),
      },
      onTurnFinished: scenario.hasFinishedHook
        ? ({ messageId }) => life.call("onTurnFinished", latency(), () => log({ type: "finished", messageId }))
        : undefined,
    };
  }

  /** A message's own fields in a chat request. A recording's size says which message it is. */
  const contentOf = (message) =>
    scenario.messages[message].isVoice
      ? {
          message_type: "audio",
          audio_format: "ogg",
          audio_base64: Buffer.alloc(RECORDING_BYTES + message).toString("base64"),
        }
      : { message: scripts[message].message };

  return { configFor, contentOf, blobs, rejections: claude.rejections };
}
