import { rowId, type ServiceContext } from "@bt-servant/workflows/database";
import { z } from "zod";
import { MAX_MESSAGE_CHARS } from "../chat/api.ts";
import { conversationKey } from "../conversation/address.ts";
import { backlogCalls, checkBacklog } from "../delivery/queue.ts";
import { ServantError, validate } from "../http/errors.ts";
import { identifier } from "../http/params.ts";
import type { ServiceDeps } from "../runtime.ts";
import { servantSchema } from "../schema.ts";
import { cleanText } from "../text/clean.ts";
import { languageTag } from "../text/language-tag.ts";
import { recordingKey } from "../voice/keys.ts";
import { peek, type TurnRecord } from "./record.ts";
import {
  type ChatTurnRequest,
  isOverheard,
  messageIdFor,
  TURN_WORKFLOW,
  type TurnParams,
  turnQueue,
} from "./request.ts";

const RETRY_AFTER_MS = 5000;

const requestSchema = z.object({
  conversation: z.union([
    z.object({ org: identifier, chatId: identifier, threadId: identifier.optional() }),
    z.object({ org: identifier, userId: identifier }),
  ]),
  userId: identifier,
  clientId: identifier,
  text: z.string().max(MAX_MESSAGE_CHARS).optional(),
  speaker: z.string().max(1000).optional(),
  languageHint: languageTag.optional(),
});

export function acceptService(deps: ServiceDeps) {
  const { clock, settings, workflows, channels } = deps;

  function toParams(request: ChatTurnRequest, chosenId: string | undefined): TurnParams {
    const { idempotencyKey, keyIsNew, refuseWhenBusy, ...rest } = request;
    const checked = validate(requestSchema, request, "request");
    const text = cleanText(checked.text ?? "");
    const channel = request.channel && channels.get(request.channel.name);
    if (request.channel && !channel) throw new ServantError("VALIDATION_ERROR", "channel: has not been added");
    if (request.recordingId && !channel?.fetchRecording) {
      throw new ServantError("VALIDATION_ERROR", "recordingId: needs a channel that has fetchRecording");
    }
    if (!text.trim() && !request.recordingKey && !request.recordingId) {
      throw new ServantError("VALIDATION_ERROR", "message: must not be blank");
    }
    return {
      ...rest,
      ...checked,
      messageId: chosenId ?? messageIdFor(conversationKey(checked.conversation), idempotencyKey),
      text,
      origin: request.origin ?? settings.publicUrl ?? "",
      acceptedAt: clock.now(),
      ...(request.recordingId && {
        recordingKey: recordingKey(request.conversation, request.speaker ?? request.userId),
      }),
      ...(isOverheard(request) && { webhook: undefined }),
    };
  }

  return {
    /** Stores a turn and queues it. A transaction may accept one turn for each conversation. */
    accept(this: ServiceContext, request: ChatTurnRequest, chosenId?: string) {
      const params = toParams(request, chosenId);
      const key = conversationKey(params.conversation);
      const { messageId } = params;
      const { seen, call } = peek(this, key, messageId);
      const hasRoom = ({ ahead }: { ahead: number }) => {
        if (seen.row) return false;
        const busy = { retryAfterMs: RETRY_AFTER_MS };
        if (ahead > 0 && request.refuseWhenBusy) {
          throw new ServantError("CONCURRENT_REQUEST_REJECTED", "An earlier message is still being answered.", busy);
        }
        if (ahead > settings.maxQueueDepth) {
          throw new ServantError(
            "QUEUE_DEPTH_EXCEEDED",
            `${settings.maxQueueDepth} messages are already waiting.`,
            busy,
          );
        }
        return true;
      };
      const options = {
        id: messageId,
        idIsNew: true,
        params,
        queueKey: turnQueue(key),
        when: hasRoom,
      };
      return this.serviceTx(servantSchema)
        .withServiceCalls(
          () =>
            [
              request.idempotencyKey === undefined || request.keyIsNew ? undefined : call(),
              workflows.create(TURN_WORKFLOW, options),
              ...backlogCalls(deps, key, params),
            ] as const,
        )
        .mutate(({ uow, serviceIntermediateResult: [, , ...backlogs] }) => {
          if (seen.row) return;
          checkBacklog(deps, backlogs);
          const record: TurnRecord = { messageId, text: params.text, recordingKey: params.recordingKey };
          const row = { conversation: key, createdAt: params.acceptedAt, status: "queued", record };
          uow.create("turn", { id: rowId(key, messageId), ...row });
        })
        .transform(({ serviceResult: [, instance] }) => ({
          messageId,
          duplicate: !instance.created,
          queued: instance.queued,
        }))
        .build();
    },
  };
}
