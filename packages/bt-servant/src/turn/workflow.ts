import { type CommitScope, defineWorkflow, type InstanceFailure, type WorkflowDefinition } from "@bt-servant/workflows";
import type { ChatResponse } from "../chat/api.ts";
import { conversationKey } from "../conversation/address.ts";
import { MAX_STORED_HISTORY } from "../conversation/history.ts";
import { DEFAULT_LANGUAGE } from "../conversation/row.ts";
import { relayLiveEvents } from "../delivery/live.ts";
import { progressCall } from "../delivery/queue.ts";
import { isErrorCode } from "../http/errors.ts";
import type { Runtime } from "../runtime.ts";
import { audioUrl } from "../voice/keys.ts";
import { check, needsCheck } from "./check-step.ts";
import type { TurnContext } from "./context.ts";
import { CANCELLED, finalEvent } from "./follow.ts";
import { type Answer, converse } from "./loop.ts";
import { callModel, errorCodeOfModel } from "./model-step.ts";
import { PREPARE_STEP, prepare } from "./prepare.ts";
import { isOverheard, TURN_WORKFLOW, type TurnParams } from "./request.ts";
import type { Ending } from "./services.ts";
import { callTools } from "./tool-step.ts";
import { toolsCalled, traceOf, usageOf } from "./trace.ts";
import { speak, transcribe } from "./voice-steps.ts";

type Outcome = Omit<Ending, "steps" | "tools" | "usage">;

/** A turn: transcribe? → prepare → (model → tools)* → check? → speak? → finish. */
export const turnWorkflow = (runtime: Runtime): WorkflowDefinition =>
  defineWorkflow<TurnParams, void>(
    {
      name: TURN_WORKFLOW,
      // The turn's own record keeps its trace, and the steps hold the user's words.
      retention: 0,
      onFailure: ({ payload: turn }, failure, tx) => end(runtime, turn, failed(failure), tx),
    },
    async ({ payload: turn }, step) => {
      const feed = runtime.feeds.open(turn.messageId);
      const org = async () => {
        context.view ??= await runtime.snapshots.get(turn.conversation.org);
        return context.view;
      };
      const key = conversationKey(turn.conversation);
      const context: TurnContext = { runtime, step, turn, key, feed, org, view: feed.org };
      feed.org = undefined;
      const outcome = isOverheard(turn) ? await noteDown(context) : await answer(context);
      await step.do("finish", (tx) => {
        end(runtime, turn, outcome, tx);
        tx.defer();
      });
    },
  );

async function answer(context: TurnContext): Promise<Outcome> {
  const { runtime, turn, feed } = context;
  if (!feed.hasStarted) {
    feed.hasStarted = true;
    relayLiveEvents(context);
    feed.emit({ type: "status", message: "Thinking…" });
  }
  const prepared = await prepare(context, turn.recordingKey ? await transcribe(context, turn.recordingKey) : turn.text);
  const isSpoken = ({ tools }: Answer) => Boolean(turn.recordingKey) || tools.some(({ effects }) => effects.speak);

  const result = await converse({
    messages: prepared.messages,
    model: runtime.settings.claudeModel,
    maxRounds: runtime.settings.maxOrchestrationIterations,
    language: prepared.language,
    mayStaySilent: turn.addressed === false,
    callModel: (call) => callModel(context, prepared, call),
    callTools: (round) => callTools(context, prepared, round),
    onRound(soFar, isLast, tx) {
      if (!isLast) tx.serviceCalls(() => [progressCall(runtime, turn, soFar.responses)]);
      // With no outside call left to make, the last model call commits together with the turn's end.
      else if (!isSpoken(soFar) && !needsCheck(prepared, soFar)) tx.defer();
    },
  });

  const effects = result.tools.map((tool) => tool.effects);
  const language = effects.findLast((effect) => effect.language)?.language ?? prepared.language;
  const { citations = [], correction } = needsCheck(prepared, result)
    ? await check(context, prepared, result, language)
    : {};
  const added = correction ? [correction] : [];
  const responses = [...result.responses, ...added];
  feed.show(responses.join("\n"));

  const toSay = [...result.closing, ...added].join("\n\n");
  const speechKey = toSay && isSpoken(result) ? await speak(context, toSay, language) : undefined;
  const attachments = [
    ...new Map(effects.flatMap((effect) => effect.attachments).map((file) => [file.url, file])).values(),
  ];
  const extras = { ...(attachments.length > 0 && { attachments }), ...(citations.length > 0 && { citations }) };
  const entry = {
    ...entryFor(context, prepared.text, responses),
    voice_audio_key: speechKey,
    inbound_voice_audio_key: turn.recordingKey,
    ...extras,
  };
  return {
    status: "complete",
    response: {
      ...responseOf(responses, language),
      voice_audio_url: speechKey ? audioUrl(turn.origin, speechKey) : null,
      ...extras,
    },
    speechKey,
    history: { entry, keep: prepared.keepHistory },
    urgent: prepared.hasOrgBudget,
  };
}

async function noteDown(context: TurnContext): Promise<Outcome> {
  const { step, turn, runtime, key } = context;
  const { keep, language } = await step.do("prepare", PREPARE_STEP, async (tx) => {
    tx.defer();
    const [{ responseLanguage }] = await runtime.transact(() => [runtime.services.conversations.get(key)]);
    // An org that cannot be reached is no reason to lose the message; its next turn trims history.
    const org = await context.org().catch(() => undefined);
    return {
      keep: org?.snapshot.config.max_history_storage ?? MAX_STORED_HISTORY,
      language: turn.languageHint?.split("-")[0] ?? responseLanguage,
    };
  });
  const history = { entry: entryFor(context, turn.text, []), keep };
  return { status: "complete", response: responseOf([], language ?? DEFAULT_LANGUAGE), history };
}

const responseOf = (responses: string[], language: string): ChatResponse => ({
  responses,
  response_language: language,
  voice_audio_base64: null,
  voice_audio_url: null,
});

const entryFor = ({ turn, runtime }: TurnContext, text: string, responses: string[]) => ({
  message_id: turn.messageId,
  user_message: text,
  assistant_response: responses.join("\n"),
  timestamp: runtime.clock.now(),
  speaker: turn.speaker,
});

function failed({ reason, name, code: raw, message }: InstanceFailure): Outcome {
  if (reason === "terminated") return { status: "cancelled", error: CANCELLED };
  const code = errorCodeOfModel(raw);
  const error = isErrorCode(code)
    ? { code, message }
    : name === "TimeoutError"
      ? { code: "TIMEOUT_ERROR", message: "This took too long to answer. Please try again." }
      : { code: "INTERNAL_ERROR", message: "Something went wrong while answering. Please try again." };
  return { status: "failed", error };
}

function end(runtime: Runtime, turn: TurnParams, outcome: Outcome, tx: CommitScope): void {
  const steps = traceOf(tx.steps, runtime.clock.now());
  const usage = usageOf([...steps, ...runtime.feeds.open(turn.messageId).wasted]);
  tx.serviceCalls(() => [runtime.services.turns.end(turn, { ...outcome, steps, usage, tools: toolsCalled(tx.steps) })]);
  tx.onCommit(() => {
    if (turn.channel && !runtime.channels.has(turn.channel.name)) {
      runtime.log("error", "channel.missing", { message_id: turn.messageId, channel: turn.channel.name });
    }
    runtime.feeds.open(turn.messageId).emit(finalEvent(outcome));
    runtime.log(outcome.status === "failed" ? "warn" : "info", "turn.ended", {
      message_id: turn.messageId,
      org: turn.conversation.org,
      status: outcome.status,
      code: outcome.error?.code,
      duration_ms: runtime.clock.now() - turn.acceptedAt,
      steps: steps.length,
      ...usage,
    });
  });
}
