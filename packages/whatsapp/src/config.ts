import { DEFAULT_ORG } from "bt-servant/kit";
import { z } from "zod";

/** One WhatsApp number, and the org that it answers for. */
export interface WhatsAppConfig {
  org: string;
  phoneNumberId: string;
  /** Sends messages and downloads voice notes. */
  accessToken: string;
  /** Meta signs each webhook with it. */
  appSecret: string;
  /** Meta shows it once, when the webhook is registered. */
  verifyToken: string;
  /** If given, the only senders who are answered: phone numbers with their country code, or user ids. */
  allowedSenders?: readonly string[];
  /** The Graph API with its version. `https://graph.facebook.com/v25.0` unless given. */
  graphUrl?: string;
  /** For calls to Meta. */
  fetch?: typeof fetch;
}

/** A phone number as Meta writes it. Anything else, such as a user id, is left as it is. */
export const senderKey = (sender: string): string =>
  /^[\d\s+().-]+$/.test(sender) ? sender.replace(/\D/g, "") : sender;

const required = z.string("is not set, though other META_ variables are");
const sender = z
  .string()
  .trim()
  .transform(senderKey)
  .pipe(z.string().regex(/^(\d{5,15}|[A-Z]{2}\.[\w.]+)$/, "must be phone numbers or user ids, with commas between"));

const variables = z.object({
  META_PHONE_NUMBER_ID: required.regex(/^\d+$/, "must be the number's id, which is all digits"),
  META_WHATSAPP_TOKEN: required,
  META_APP_SECRET: required,
  META_VERIFY_TOKEN: required,
  META_GRAPH_URL: z.url({ protocol: /^https?$/, error: "must be an http or https URL" }).optional(),
  WHATSAPP_ALLOWED_SENDERS: z
    .string()
    .transform((list) => list.split(",").filter((entry) => entry.trim()))
    .pipe(z.array(sender).min(1, "must name a sender"))
    .optional(),
  WHATSAPP_ORG: z.string().max(256).optional(),
  DEFAULT_ORG: z.string().default(DEFAULT_ORG),
});

/**
 * The config that environment variables give, or `undefined` if none of the `META_` ones is set.
 * A missing or bad value throws, naming its variable.
 *
 * @example const config = whatsAppFromEnv(process.env);
 */
export function whatsAppFromEnv(env: object): WhatsAppConfig | undefined {
  const given = Object.keys(variables.shape)
    .map((name) => [name, String(Reflect.get(env, name) ?? "").trim()] as const)
    .filter(([, value]) => value);
  if (!given.some(([name]) => name.startsWith("META_"))) return undefined;
  const { data, error } = variables.safeParse(Object.fromEntries(given));
  if (error) throw new TypeError(error.issues.map(({ path, message }) => `${String(path[0])}: ${message}`).join("; "));
  return {
    org: data.WHATSAPP_ORG ?? data.DEFAULT_ORG,
    phoneNumberId: data.META_PHONE_NUMBER_ID,
    accessToken: data.META_WHATSAPP_TOKEN,
    appSecret: data.META_APP_SECRET,
    verifyToken: data.META_VERIFY_TOKEN,
    allowedSenders: data.WHATSAPP_ALLOWED_SENDERS,
    graphUrl: data.META_GRAPH_URL,
  };
}
