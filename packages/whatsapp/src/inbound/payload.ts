import { ServantError } from "bt-servant/kit";
import { z } from "zod";
import { senderKey, type WhatsAppConfig } from "../config.ts";
import type { Message } from "./message.ts";

/** Types that ask for no answer. */
const SILENT = ["reaction", "system", "request_welcome", "revoke"];

// Meta adds fields and types without notice, and a refusal would only have it send the same again for a week.
// So whatever does not fit counts as absent, and costs at most its own message.
const maybe = <T extends z.ZodType>(schema: T) => schema.optional().catch(undefined);
const listOf = <T extends z.ZodType>(schema: T) => z.array(maybe(schema)).catch([]);
const id = z.string().regex(/^[\w.+-]{1,256}$/);

const messageSchema = z.object({
  id: z.string().min(1),
  type: maybe(z.string()),
  from: maybe(id),
  from_user_id: maybe(id),
  group_id: maybe(z.string()),
  text: maybe(z.object({ body: z.string() })),
  button: maybe(z.object({ text: z.string() })),
  audio: maybe(z.object({ id })),
});

const valueSchema = z.object({
  metadata: z.object({ phone_number_id: z.string() }),
  contacts: listOf(z.object({ wa_id: maybe(id), user_id: maybe(id) })),
  messages: listOf(messageSchema),
  statuses: listOf(z.object({ status: z.string(), errors: listOf(z.object({ code: z.number() })) })),
});

const payloadSchema = z.object({
  object: z.string(),
  entry: listOf(z.object({ changes: listOf(z.object({ field: z.string(), value: valueSchema })) })),
});

/** What a webhook holds for one number. */
export interface Batch {
  messages: Message[];
  /** Why each message that is left out was. */
  skipped: ("unreadable" | "group" | "not-allowed")[];
  /** Meta's error code for each of our own messages that it could not deliver. */
  undelivered: (number | undefined)[];
}

function parse(raw: Uint8Array) {
  try {
    return payloadSchema.parse(JSON.parse(new TextDecoder().decode(raw)));
  } catch {
    throw new ServantError("VALIDATION_ERROR", "body: must be the JSON of a webhook from Meta");
  }
}

export function readBatch(raw: Uint8Array, { phoneNumberId, allowedSenders }: WhatsAppConfig): Batch {
  const batch: Batch = { messages: [], skipped: [], undelivered: [] };
  const payload = parse(raw);
  if (payload.object !== "whatsapp_business_account") return batch;
  const allowed = allowedSenders?.map(senderKey);

  for (const change of payload.entry.flatMap((entry) => entry?.changes ?? [])) {
    // One app's webhook hears of all its numbers.
    if (change?.field !== "messages" || change.value.metadata.phone_number_id !== phoneNumberId) continue;
    const { contacts, messages, statuses } = change.value;
    for (const status of statuses) if (status?.status === "failed") batch.undelivered.push(status.errors[0]?.code);
    // Among several messages, a contact might be someone else's.
    const contact = messages.length === 1 && contacts.length === 1 ? contacts[0] : undefined;

    for (const message of messages) {
      if (SILENT.includes(message?.type ?? "")) continue;
      const [phone, userId] = [message?.from ?? contact?.wa_id, message?.from_user_id ?? contact?.user_id];
      const sender = phone ? { to: phone } : userId && { recipient: userId };
      if (!message || !sender) batch.skipped.push("unreadable");
      else if (message.group_id) batch.skipped.push("group");
      else if (allowed && !allowed.some((entry) => entry === phone || entry === userId))
        batch.skipped.push("not-allowed");
      else {
        const text = message.text?.body ?? message.button?.text;
        batch.messages.push({ id: message.id, sender, text, recordingId: message.audio?.id });
      }
    }
  }
  return batch;
}
