import { ServantError } from "bt-servant/kit";
import { matches, sign } from "./signature.ts";

export const CHANNEL = "whatsapp";
export const MOUNT_ROUTE = "/api/whatsapp";
export const MESSAGES_PATH = "/messages";
const SEAL_HEADER = "x-whatsapp-seal";

/** How the Graph API addresses a person. It is stored with turns in flight, so its shape must stay. */
export type Recipient = { to: string } | { recipient: string };

export const userIdOf = (sender: Recipient): string => ("to" in sender ? sender.to : sender.recipient);

/** One message of a webhook. With neither `text` nor `recordingId` it is of a kind that we cannot read. */
export interface Message {
  id: string;
  sender: Recipient;
  text?: string;
  recordingId?: string;
}

// A key of its own, so that nothing Meta has signed can pass for a sealed message.
const seal = (appSecret: string, body: string) => sign(sign(appSecret, SEAL_HEADER), body);

/** The request that hands one message to the fragment. It is signed, so a host that exposes the route opens nothing. */
export function sealed(appSecret: string, message: Message): Request {
  const body = JSON.stringify(message);
  const headers = { [SEAL_HEADER]: seal(appSecret, body) };
  return new Request(`https://whatsapp.invalid${MOUNT_ROUTE}${MESSAGES_PATH}`, { method: "POST", headers, body });
}

export function unseal(appSecret: string, headers: Headers, body = ""): Message {
  if (matches(headers.get(SEAL_HEADER), seal(appSecret, body))) return JSON.parse(body);
  throw new ServantError("AUTHENTICATION_ERROR", "This route takes only what the WhatsApp webhook hands it.");
}
