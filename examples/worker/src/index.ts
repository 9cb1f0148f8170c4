import { env } from "cloudflare:workers";
import { libraryEndpoints, libraryTools, lookupResponder } from "@bt-servant/library";
import { LibraryObject } from "@bt-servant/library/cloudflare";
import { createWhatsApp, whatsAppFromEnv, whatsAppWebhook } from "@bt-servant/whatsapp";
import { configFromEnv, quickJsSandbox } from "bt-servant";
import { createCloudflareHost, r2Blobs, workersAiSpeaker, workersAiTranscriber } from "bt-servant/cloudflare";
import { Hono } from "hono";
import quickJs from "../node_modules/@jitl/quickjs-wasmfile-release-sync/dist/emscripten-module.wasm";

const libraryOf = (org = "") => env.LIBRARIES.getByName(org);
const whatsApp = whatsAppFromEnv(env);

const host = createCloudflareHost(() => ({
  conversations: env.CONVERSATIONS,
  orgs: env.ORGS,
  alarmsThroughFetch: String(env.ALARMS_THROUGH_FETCH) === "true",
  config: {
    ...configFromEnv(env, {
      model: lookupResponder(),
      transcribers: { "workers-ai": env.AI && workersAiTranscriber(env.AI) },
      speakers: { "workers-ai": env.AI && workersAiSpeaker(env.AI) },
    }),
    sandbox: quickJsSandbox({ wasmModule: quickJs }),
    blobs: r2Blobs(env.AUDIO_BUCKET),
    tools: [libraryTools(libraryOf)],
    mounts: [{ endpoints: libraryEndpoints, handler: (request, { org }) => libraryOf(org).fetch(request) }],
  },
  extend: whatsApp && ((servant, options) => [createWhatsApp(whatsApp, servant, options).fragment]),
}));

export class Conversation extends host.Conversation {}

export class Org extends host.Org {}

export class Library extends LibraryObject {
  constructor(ctx: DurableObjectState, env: unknown) {
    super(ctx, env, { access: host.access });
  }
}

const app = new Hono();
if (whatsApp) app.all("/meta-whatsapp", (c) => whatsAppWebhook(whatsApp, host)(c.req.raw));

export default app.all("*", (c) => host.fetch(c.req.raw));
