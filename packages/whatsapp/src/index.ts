export { type WhatsAppConfig, whatsAppFromEnv } from "./config.ts";
export { createWhatsApp, type WhatsApp } from "./fragment.ts";
export { type WebhookHost, whatsAppWebhook } from "./inbound/webhook.ts";
