import { withDeadline } from "../deadline.ts";
import { checkOutboundUrl } from "../http/address-guard.ts";
import { ServantError } from "../http/errors.ts";
import type { Shared } from "../runtime.ts";
import type { Settings } from "../settings.ts";

/** Where a turn's webhooks go, and what each of them echoes. */
export interface Webhook {
  url: string;
  /** `iteration`, `complete`, `periodic` or `sentence`. Any other gets `status` and `complete` only. */
  mode: string;
  throttleMs: number;
  echo: { user_id: string; message_key: string; chat_id?: string; thread_id?: string };
}

export function checkCallbackUrl(text: string, settings: Settings): string {
  const url = checkOutboundUrl(text, "progress_callback_url", settings);
  const allowed = settings.callbackOrigins.map((origin) => new URL(origin).origin);
  if (allowed.length > 0 && !allowed.includes(url.origin)) {
    throw new ServantError("VALIDATION_ERROR", "progress_callback_url: its origin is not among CALLBACK_ORIGINS");
  }
  return url.href;
}

/** Makes one attempt. Resolves to the HTTP status, or to 0 if no answer came. */
export function postWebhook(
  { clock, config, fetch }: Shared,
  { url, echo }: Webhook,
  event: { type: "status" | "progress" | "complete" | "error" } & Record<string, unknown>,
  { id, timeoutMs, signal: outer }: { id: string; timeoutMs: number; signal?: AbortSignal },
): Promise<number> {
  return withDeadline(clock, { ms: timeoutMs, outer }, async (signal) => {
    const response = await fetch(url, {
      method: "POST",
      headers: { "content-type": "application/json", "x-engine-token": config.engineKey ?? "", "webhook-id": id },
      body: JSON.stringify({ ...event, ...echo, timestamp: new Date(clock.now()).toISOString() }),
      redirect: "manual",
      signal,
    });
    await response.body?.cancel().catch(() => {});
    return response.status;
  }).catch(() => 0);
}

export const isAccepted = (status: number): boolean => status >= 200 && status < 300;
