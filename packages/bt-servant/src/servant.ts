import { createWorkflows, type Duration, type Workflows } from "@bt-servant/workflows";
import { type DatabaseFragment, migrate } from "@bt-servant/workflows/database";
import { instantiate } from "@fragno-dev/core";
import type { FragnoPublicConfigWithDatabase, TxResult } from "@fragno-dev/db";
import type { Access } from "./auth/caller.ts";
import type { ServantConfig } from "./config.ts";
import { type ConversationAddress, conversationKey } from "./conversation/address.ts";
import { localConversations } from "./conversation/directory.ts";
import { reportWorkflow } from "./conversation/outbox.ts";
import { type DefinitionConfig, servantDefinition } from "./definition.ts";
import { turnFinishedWorkflow, webhookWorkflow } from "./delivery/workflows.ts";
import { createFrontDoor } from "./front-door.ts";
import { MOUNT_ROUTE } from "./http/endpoint.ts";
import { describeError } from "./log.ts";
import { McpTools } from "./mcp/tools.ts";
import { cleanUpWorkflow } from "./operations/clean-up.ts";
import { localOrgs } from "./org/directory.ts";
import { servantRoutes } from "./routes.ts";
import type { Runtime, Shared } from "./runtime.ts";
import { createShared } from "./shared.ts";
import { Feeds } from "./turn/feed.ts";
import { type Channel, declaredFields, type TurnRequest } from "./turn/request.ts";
import { turnWorkflow } from "./turn/workflow.ts";

/** Where the assistant keeps its rows. */
export interface ServantOptions extends Pick<FragnoPublicConfigWithDatabase, "databaseAdapter"> {
  /** Set it when several processes share the database: a turn whose process is silent this long is taken over. */
  lease?: Duration;
}

/** What accepting a turn gives. */
export interface AcceptedTurn {
  messageId: string;
  /** The idempotency key was known, so `messageId` is the earlier turn's and nothing was added. */
  duplicate: boolean;
  /** It waits behind another turn. */
  queued: boolean;
}

/** The service that other fragments take with `usesService("assistant")`. */
export interface AssistantService {
  /**
   * Stores a turn in the caller's transaction; it starts when that commits. A full queue or bad input throws
   * a `ServantError`. A transaction may accept one turn for each conversation.
   */
  acceptTurn(request: TurnRequest): TxResult<AcceptedTurn, unknown>;
  /** Adds a channel. Do it at start-up, before any turn can resume. */
  addChannel(channel: Channel): void;
  /** The language that a conversation is answered in, such as `"sw"`, for what a channel says by itself. */
  languageOf(conversation: ConversationAddress): TxResult<string, unknown>;
  /** A conversation's own audio, by a turn's `speechKey` or an attachment's `r2_key`, while it is stored. */
  readAudio(conversation: ConversationAddress, key: string): Promise<Blob | undefined>;
}

/** The assistant and its workflows, on one database. */
export interface ServantFragments {
  fragment: DatabaseFragment;
  workflows: Workflows;
  services: { assistant: AssistantService; access: Access };
}

/** The assistant for a host that keeps everything in one database. */
export interface Servant extends ServantFragments {
  /** Serves `/health`, `/api/v1/*` and `/api/workflows/*`. Mount this, and not the fragment's own handler. */
  handler(request: Request): Promise<Response>;
  migrate(): Promise<void>;
  /** Ends MCP sessions. Stop the dispatcher first. */
  close(): Promise<void>;
}

export function assemble(
  shared: Shared,
  { databaseAdapter, lease }: ServantOptions,
  holds: DefinitionConfig["holds"],
): ServantFragments & { runtime: Runtime } {
  const { access, clock, log, settings } = shared;
  const workflows = createWorkflows(
    {
      clock,
      lease,
      maxRecoveries: settings.queueMaxRetries,
      onError: (error) => log("error", "workflows.fault", describeError(error)),
      // An instance's params can name any org and any webhook, so an org's own key is not enough.
      authorize: (headers) =>
        access.identify(headers).then(
          ({ role }) => role === "engine",
          () => false,
        ),
    },
    { databaseAdapter },
  );
  // `services` is filled in as the fragment is built.
  const runtime = {
    ...shared,
    workflows: workflows.services,
    transact: workflows.transact,
    runner: workflows.runner,
    channels: new Map(),
    feeds: new Feeds(),
    mcp: new McpTools(shared),
    hasPeers: lease !== undefined,
  } as Runtime;
  if (holds === "everything") {
    const directories = { orgs: localOrgs(runtime), conversations: localConversations(runtime) };
    Object.assign(shared, directories);
    Object.assign(runtime, directories);
  }
  const fragment = instantiate(servantDefinition)
    .withConfig({ runtime, holds })
    .withServices({ workflows: workflows.services })
    .withRoutes([servantRoutes])
    .withOptions({ databaseAdapter, mountRoute: MOUNT_ROUTE })
    .build();
  for (const define of [turnWorkflow, webhookWorkflow, turnFinishedWorkflow, reportWorkflow, cleanUpWorkflow]) {
    workflows.register(define(runtime));
  }

  const assistant: AssistantService = {
    acceptTurn: (request) => runtime.services.turns.accept(declaredFields(request)) as TxResult<AcceptedTurn, unknown>,
    addChannel(channel) {
      workflows.register(channel.reply);
      runtime.channels.set(channel.name, channel);
    },
    languageOf: (address) =>
      runtime.services.conversations.languageOf(conversationKey(address)) as TxResult<string, unknown>,
    async readAudio(address, key) {
      const file = await shared.config.blobs?.head(key);
      const stream = file?.owner === conversationKey(address) && (await shared.config.blobs?.get(key));
      return stream ? new Response(stream, { headers: { "content-type": file.contentType } }).blob() : undefined;
    },
  };
  return { fragment, workflows, services: { assistant, access }, runtime };
}

/**
 * Creates the assistant on one database. For Durable Objects see `bt-servant/cloudflare`.
 *
 * @example
 * const servant = createBtServant({ model, sandbox, engineKey }, { databaseAdapter });
 * await servant.migrate();
 * startDispatcher(servant.workflows.runner);
 * serve({ fetch: servant.handler });
 */
export function createBtServant(config: ServantConfig, options: ServantOptions): Servant {
  const shared = createShared(config);
  const { runtime, ...parts } = assemble(shared, options, "everything");
  const { fragment, workflows } = parts;
  const here = (_: string, request: Request) => fragment.handler(request);
  return {
    ...parts,
    handler: createFrontDoor(shared, { conversation: here, org: here, workflows: workflows.fragment.handler }),
    migrate: () => migrate(workflows.fragment, fragment),
    close: () => runtime.mcp.close(),
  };
}
