import type { WorkflowDefinition } from "@bt-servant/workflows";
import { rowId } from "@bt-servant/workflows/database";
import type { ChatResponse } from "../chat/api.ts";
import type { ConversationAddress } from "../conversation/address.ts";
import type { Webhook } from "../delivery/webhook.ts";
import type { BlobBody } from "../voice/ports.ts";
import type { Usage } from "./api.ts";

export const TURN_WORKFLOW = "bt-servant.turn";
export const turnQueue = (key: string) => `turns:${key}`;

/** A message to answer. */
export interface TurnRequest {
  conversation: ConversationAddress;
  /** Who wrote it. In a group, one of its members. */
  userId: string;
  /** Told to the model, such as `"whatsapp"`. */
  clientId: string;
  /** The message, or the caption of a voice message. */
  text?: string;
  /** A voice message, by the id that its channel's `fetchRecording` takes. */
  recordingId?: string;
  speaker?: string;
  languageHint?: string;
  /** `false` for group text that was not meant for the assistant: it goes into history and gets no answer. */
  addressed?: boolean;
  /** A message repeated with the same key is the same turn, for as long as that turn's record is kept. */
  idempotencyKey?: string;
  /** The channel to reply through, and JSON that it wants back with the answer. */
  channel?: { name: string; context?: unknown };
  /** The origin for links to audio. By default, the `publicUrl` setting. */
  origin?: string;
}

/** Drops anything else, so that outside input spread into a request cannot ask for what only chat routes may. */
export function declaredFields(request: TurnRequest): TurnRequest {
  const { conversation, userId, clientId, text, recordingId, speaker, languageHint, addressed } = request;
  const { idempotencyKey, channel, origin } = request;
  return {
    conversation,
    userId,
    clientId,
    text,
    recordingId,
    speaker,
    languageHint,
    addressed,
    idempotencyKey,
    channel,
    origin,
  };
}

/** What the chat routes can ask for beyond that. */
export interface ChatTurnRequest extends TurnRequest {
  recordingKey?: string;
  seesDrafts?: boolean;
  webhook?: Webhook;
  refuseWhenBusy?: boolean;
  /** The front door has only just made the idempotency key, so no turn can have it. */
  keyIsNew?: boolean;
}

/** The params of a turn's workflow instance. Turns in flight outlive a release, so only add optional fields. */
export interface TurnParams extends Omit<ChatTurnRequest, "idempotencyKey" | "keyIsNew" | "refuseWhenBusy"> {
  messageId: string;
  text: string;
  origin: string;
  acceptedAt: number;
}

/** A turn that has ended, one way or another. */
export interface FinishedTurn {
  messageId: string;
  conversation: ConversationAddress;
  userId: string;
  clientId: string;
  status: "complete" | "failed" | "cancelled";
  response?: ChatResponse;
  error?: { code: string; message: string };
  /** The spoken answer's key in blob storage. */
  speechKey?: string;
  usage: Usage;
  /** What the request gave as `channel.context`. */
  context?: unknown;
}

/** A way for messages to come in and answers to go out, such as a messaging service. */
export interface Channel {
  name: string;
  /**
   * Started in the transaction that ends each of the channel's turns. A conversation's replies run one at a
   * time, in order, and erasing the conversation terminates them.
   */
  reply: WorkflowDefinition<FinishedTurn>;
  /** Downloads a voice message when its turn comes. It is retried unless it throws a `NonRetryableError`. */
  fetchRecording?(
    recordingId: string,
    options: { signal: AbortSignal },
  ): Promise<{ body: Uint8Array | BlobBody; contentType: string }>;
}

/** A UUID. With an idempotency key it is derived from the key, so a repeat finds its turn by id. */
export function messageIdFor(key: string, idempotencyKey: string | undefined): string {
  if (idempotencyKey === undefined) return crypto.randomUUID();
  const hex = Buffer.from(rowId(key, idempotencyKey), "base64url").toString("hex");
  return hex.replace(/^(.{8})(.{4}).(.{3}).(.{3})(.{12}).*/, "$1-$2-4$3-8$4-$5");
}

/** Group text that was not meant for the assistant is only written down. */
export const isOverheard = (turn: ChatTurnRequest): boolean =>
  turn.addressed === false && !turn.recordingKey && !turn.recordingId;
