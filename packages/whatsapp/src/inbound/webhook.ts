import type { ConversationAddress } from "bt-servant";
import { type Access, failure, readBody, ServantError } from "bt-servant/kit";
import type { WhatsAppConfig } from "../config.ts";
import { type Message, sealed, userIdOf } from "./message.ts";
import { readBatch } from "./payload.ts";
import { matches, sign } from "./signature.ts";

/** Meta's payloads reach 3 MB. */
const MAX_BODY_BYTES = 4 * 1024 * 1024;
const SENDERS_AT_ONCE = 6;

/** Where the webhook hands its messages. A `CloudflareHost` is one. */
export interface WebhookHost {
  /** Reaches the WhatsApp fragment on the database that holds `conversation`. */
  forward(conversation: ConversationAddress, request: Request): Promise<Response>;
  access: Pick<Access, "log">;
}

/**
 * Answers Meta's webhook at any path, in a host where conversations have databases of their own.
 * It answers 200 only once every message is stored.
 *
 * @example
 * const webhook = whatsAppWebhook(config, host);
 * app.all("/meta-whatsapp", (c) => webhook(c.req.raw));
 */
export function whatsAppWebhook(config: WhatsAppConfig, host: WebhookHost): (request: Request) => Promise<Response> {
  const { access } = host;
  if (!config.appSecret) throw new TypeError("appSecret: must not be empty, or anyone could sign a webhook.");

  function handshake(query: URLSearchParams): Response {
    if (query.get("hub.mode") !== "subscribe" || !matches(query.get("hub.verify_token"), config.verifyToken)) {
      throw new ServantError("AUTHORIZATION_ERROR", "hub.verify_token: is not this server's verify token");
    }
    const headers = { "content-type": "text/plain; charset=utf-8", "x-content-type-options": "nosniff" };
    return new Response(query.get("hub.challenge"), { headers });
  }

  /** Stops at the first refusal, so that a sender's later message cannot overtake one that Meta will repeat. */
  async function handOver(userId: string, messages: Message[]): Promise<Response | undefined> {
    for (const message of messages) {
      const response = await host
        .forward({ org: config.org, userId }, sealed(config.appSecret, message))
        .catch((error: unknown) => failure(error, access, "whatsapp webhook"));
      const body = await response.arrayBuffer();
      if (!response.ok) return new Response(body, response);
    }
    return undefined;
  }

  async function receive(request: Request): Promise<Response> {
    const signature = request.headers.get("x-hub-signature-256");
    const raw = signature && (await readBody(request, MAX_BODY_BYTES));
    if (!raw || !matches(signature, sign(config.appSecret, raw))) {
      throw new ServantError("AUTHENTICATION_ERROR", "X-Hub-Signature-256: is missing, or does not match the body");
    }
    const { messages, skipped, undelivered } = readBatch(raw, config);
    for (const reason of skipped) access.log("warn", "whatsapp.skipped", { reason });
    for (const code of undelivered) access.log("error", "whatsapp.undelivered", { code });

    const senders = Map.groupBy(messages, ({ sender }) => userIdOf(sender)).entries();
    const refusals: (Response | undefined)[] = [];
    const work = async () => {
      for (const [userId, own] of senders) refusals.push(await handOver(userId, own));
    };
    await Promise.all(Array.from({ length: SENDERS_AT_ONCE }, work));
    // After any status but 200 Meta sends the whole batch again, and the receipts pick out what is new.
    const refusal = refusals.find(Boolean);
    if (refusal) access.log("warn", "whatsapp.put_off", { status: refusal.status });
    return refusal ?? Response.json({ received: messages.length });
  }

  return async (request) => {
    try {
      if (request.method === "GET") return handshake(new URL(request.url).searchParams);
      if (request.method === "POST") return await receive(request);
      throw new ServantError("NOT_FOUND", "The WhatsApp webhook takes only GET and POST.");
    } catch (error) {
      return failure(error, access, "whatsapp webhook");
    }
  };
}
