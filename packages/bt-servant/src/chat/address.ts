import type { z } from "zod";
import { authorize, type Caller } from "../auth/caller.ts";
import type { ConversationAddress } from "../conversation/address.ts";
import { ServantError } from "../http/errors.ts";
import type { Settings } from "../settings.ts";
import type { addressFields } from "./api.ts";

/** The front door stores a voice message and names it in this header, so that no route holds the audio. */
export const RECORDING_HEADER = "x-servant-recording";

/** Set by the front door on its first try with an `Idempotency-Key` of its own making. */
export const NEW_KEY_HEADER = "x-servant-new-key";

/** The conversation that a chat request is for. Throws unless the caller may write to it. */
export function addressOf(
  fields: z.output<typeof addressFields>,
  caller: Caller,
  settings: Settings,
): ConversationAddress {
  const { user_id: userId, chat_type: type = "private", chat_id: chatId, thread_id: threadId } = fields;
  const org = fields.org ?? fields.org_id ?? (caller.role === "engine" ? settings.defaultOrg : caller.org);
  if (type === "private") {
    authorize(caller, "user", { org, userId });
    return { org, userId };
  }
  if (chatId === undefined)
    throw new ServantError("VALIDATION_ERROR", `chat_id: is required when chat_type is "${type}"`);
  authorize(caller, "user", { org, chatId });
  return threadId === undefined ? { org, chatId } : { org, chatId, threadId };
}
