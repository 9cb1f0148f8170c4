import { commit, type HandlerContext } from "@bt-servant/workflows/database";
import type { Caller } from "../auth/caller.ts";
import { conversationKey } from "../conversation/address.ts";
import { within } from "../deadline.ts";
import { checkCallbackUrl, type Webhook } from "../delivery/webhook.ts";
import { isErrorCode, ServantError } from "../http/errors.ts";
import { route, type ServantRoute } from "../http/route.ts";
import type { Runtime } from "../runtime.ts";
import { checkBudget, hasBudget, presumeOrg, untilTomorrow } from "../turn/budget.ts";
import { eventStream } from "../turn/event-stream.ts";
import { isFinal } from "../turn/feed.ts";
import { type Followed, follow } from "../turn/follow.ts";
import { type ChatTurnRequest, isOverheard, messageIdFor } from "../turn/request.ts";
import { addressOf, NEW_KEY_HEADER, RECORDING_HEADER } from "./address.ts";
import { type ChatRequest, chatApi, type TurnEvent } from "./api.ts";
import { rateLimiter } from "./rate-limit.ts";

const ORG_WAIT_MS = 3000;

interface Incoming {
  caller: Caller;
  body: ChatRequest;
  headers: Headers;
  origin: string;
}

export function chatRoutes(runtime: Runtime): ServantRoute[] {
  const { access, services, settings, clock, config } = runtime;
  const countRequest = rateLimiter(settings.maxRequestsPerMinute);

  function read({ caller, body, headers, origin }: Incoming, extra: Partial<ChatTurnRequest> = {}) {
    const request: ChatTurnRequest = {
      conversation: addressOf(body, caller, settings),
      userId: body.user_id,
      clientId: body.client_id,
      text: body.message ?? undefined,
      recordingKey: headers.get(RECORDING_HEADER) ?? undefined,
      speaker: body.speaker,
      languageHint: body.response_language_hint,
      addressed: body.addressed_to_bot ?? undefined,
      seesDrafts: body.client_id === "admin-portal" && caller.role !== "user",
      idempotencyKey: headers.get("idempotency-key") || undefined,
      keyIsNew: headers.has(NEW_KEY_HEADER),
      origin,
      ...extra,
    };
    const key = conversationKey(request.conversation);
    return { request, key, messageId: messageIdFor(key, request.idempotencyKey) };
  }

  /** Refuses a message that its org cannot afford. An org that cannot be reached is no reason to refuse one. */
  async function admit(context: HandlerContext, { request, key, messageId }: ReturnType<typeof read>) {
    // Last seen with no budget. Should it have one by now, the turn finds that out.
    if (presumeOrg(runtime, request.conversation.org)) return undefined;
    const org = await within(clock, ORG_WAIT_MS, runtime.snapshots.get(request.conversation.org)).catch(
      () => undefined,
    );
    if (org && hasBudget(org) && !isOverheard(request)) {
      const { row } = await commit(context, () => services.turns.get(key, messageId));
      if (!row) checkBudget(org, (await commit(context, () => services.conversations.get(key))).spent, clock.now());
    }
    return org;
  }

  async function accept(context: HandlerContext, message: ReturnType<typeof read>) {
    const { request, key, messageId } = message;
    const { recordingKey } = request;
    if (recordingKey && (await config.blobs?.head(recordingKey))?.owner !== key) {
      throw new ServantError("AUDIO_TRANSCRIPTION_ERROR", "audio_base64: the recording was not stored");
    }
    let [keepRecording, startsNow] = [false, false];
    const feed = runtime.feeds.open(messageId);
    const release = feed.listen(() => {});
    try {
      countRequest(key, clock.now());
      feed.org = await admit(context, message);
      const accepted = await commit(context, () => services.turns.accept(request, messageId));
      // The front door may be handing over again the very recording that the first try stored.
      const first =
        recordingKey && accepted.duplicate && (await commit(context, () => services.turns.get(key, messageId)));
      keepRecording = !first || first.row?.record.recordingKey === recordingKey;
      startsNow = !accepted.duplicate && !accepted.queued;
      if (accepted.queued) feed.emit({ type: "status", message: "Waiting for an earlier message…" });
      return accepted;
    } catch (error) {
      // After a database fault the turn may be stored all the same; clean-up finds the recording if it is not.
      keepRecording = !(error instanceof ServantError);
      throw error;
    } finally {
      if (!startsNow) feed.org = undefined;
      release();
      if (recordingKey && !keepRecording) await config.blobs?.delete([recordingKey]);
    }
  }

  /** Listens before accepting, so that not even the fastest turn can end unheard. */
  async function acceptAndFollow(
    context: HandlerContext,
    message: ReturnType<typeof read> & Followed,
    send: (event: TurnEvent, id?: string) => void,
  ) {
    const following = follow(runtime, message, send);
    try {
      const { duplicate } = await accept(context, message);
      await following.watch(duplicate);
      return following;
    } catch (error) {
      following.stop();
      throw error;
    }
  }

  return [
    route(chatApi.ask, access, async function (incoming) {
      const message = read(incoming, { refuseWhenBusy: true });
      const { promise, resolve } = Promise.withResolvers<TurnEvent>();
      await acceptAndFollow(this, { ...message, endOnly: true }, (event) => isFinal(event) && resolve(event));
      const event = await promise;
      if (event.type === "complete") return { message_id: message.messageId, ...event.response };
      const { code, error } = event as Extract<TurnEvent, { type: "error" }>;
      throw new ServantError(isErrorCode(code) ? code : "INTERNAL_ERROR", error, {
        details: { message_id: message.messageId },
        retryAfterMs: code === "TOKEN_BUDGET_EXCEEDED" ? untilTomorrow(clock.now()) : undefined,
      });
    }),

    route(chatApi.stream, access, async function (incoming) {
      const message = read(incoming);
      const stream = eventStream(message.messageId, () => following.stop());
      const following = await acceptAndFollow(this, message, stream.send);
      return stream.respond();
    }),

    route(chatApi.callback, access, async function (incoming) {
      const { user_id, message_key, chat_id, thread_id, progress_throttle_seconds: seconds, ...body } = incoming.body;
      const webhook: Webhook = {
        url: checkCallbackUrl(body.progress_callback_url, settings),
        mode: body.progress_mode ?? "iteration",
        throttleMs: 1000 * (typeof seconds === "number" && seconds > 0 ? Math.min(Math.max(seconds, 1), 3600) : 5),
        echo: { user_id, message_key, chat_id, thread_id },
      };
      const { messageId } = await accept(
        this,
        read(incoming, { webhook, idempotencyKey: message_key, keyIsNew: false }),
      );
      return { message_id: messageId };
    }),
  ];
}
