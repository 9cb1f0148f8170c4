import type { DatabaseFragment } from "@bt-servant/workflows/database";
import { instantiate } from "@fragno-dev/core";
import { migrate } from "@fragno-dev/db";
import type { ServantFragments, ServantOptions } from "bt-servant";
import type { WhatsAppConfig } from "./config.ts";
import { whatsAppDefinition } from "./definition.ts";
import { graphClient } from "./graph.ts";
import { CHANNEL, MOUNT_ROUTE } from "./inbound/message.ts";
import { whatsAppRoutes } from "./inbound/routes.ts";
import { whatsAppWebhook } from "./inbound/webhook.ts";
import { replyWorkflow, unsupportedWorkflow } from "./outbound/workflows.ts";

/** The WhatsApp channel on one database. */
export interface WhatsApp {
  fragment: DatabaseFragment;
  /** Answers Meta's webhook at any path, in a host that keeps everything in one database. */
  handler(request: Request): Promise<Response>;
  migrate(): Promise<void>;
}

/**
 * Adds the channel to an assistant. Give it the assistant's adapter, and call it before the dispatcher starts.
 *
 * @example
 * const whatsApp = createWhatsApp(config, servant, { databaseAdapter });
 * await whatsApp.migrate();
 * app.all("/meta-whatsapp", (c) => whatsApp.handler(c.req.raw));
 */
export function createWhatsApp(
  config: WhatsAppConfig,
  { services: { assistant, access }, workflows }: ServantFragments,
  { databaseAdapter }: Pick<ServantOptions, "databaseAdapter">,
): WhatsApp {
  const { clock } = workflows.runner;
  const fragment = instantiate(whatsAppDefinition)
    .withConfig({ ...config, clock })
    .withServices({ assistant, access, workflows: workflows.services })
    .withRoutes([whatsAppRoutes])
    .withOptions({ databaseAdapter, mountRoute: MOUNT_ROUTE })
    .build();

  const graph = graphClient(config);
  const outbound = { graph, assistant, clock, transact: workflows.transact, log: access.log };
  assistant.addChannel({ name: CHANNEL, reply: replyWorkflow(outbound), fetchRecording: graph.download });
  workflows.register(unsupportedWorkflow(outbound));

  return {
    fragment,
    handler: whatsAppWebhook(config, { access, forward: (_, request) => fragment.handler(request) }),
    migrate: () => migrate(fragment),
  };
}
