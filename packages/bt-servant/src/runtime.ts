import type { Clock, WorkflowRunner, WorkflowServices } from "@bt-servant/workflows";
import type { Transact } from "@bt-servant/workflows/database";
import type { BoundServices } from "@fragno-dev/core";
import type { Access } from "./auth/caller.ts";
import type { keyServices } from "./auth/key-services.ts";
import type { ServantConfig } from "./config.ts";
import type { ConversationDirectory } from "./conversation/directory.ts";
import type { memoryServices } from "./conversation/memory-services.ts";
import type { conversationServices } from "./conversation/services.ts";
import type { Logger } from "./log.ts";
import type { mcpServices } from "./mcp/services.ts";
import type { McpTools } from "./mcp/tools.ts";
import type { operationsServices } from "./operations/services.ts";
import type { OrgDirectory } from "./org/directory.ts";
import type { orgServices } from "./org/services.ts";
import type { SnapshotCache } from "./org/snapshot-cache.ts";
import type { Settings } from "./settings.ts";
import type { Feeds } from "./turn/feed.ts";
import type { Channel } from "./turn/request.ts";
import type { turnServices } from "./turn/services.ts";

/** What one process or isolate shares among all its databases. It holds no promise and no open connection. */
export interface Shared {
  config: ServantConfig;
  settings: Settings;
  clock: Clock;
  log: Logger;
  fetch: typeof fetch;
  access: Access;
  orgs: OrgDirectory;
  conversations: ConversationDirectory;
  snapshots: SnapshotCache;
}

/** What services are built from. */
export interface ServiceDeps extends Pick<Shared, "config" | "settings" | "clock"> {
  workflows: WorkflowServices;
  channels: Map<string, Channel>;
}

export interface Services {
  turns: BoundServices<ReturnType<typeof turnServices>>;
  conversations: BoundServices<ReturnType<typeof conversationServices>>;
  memory: BoundServices<ReturnType<typeof memoryServices>>;
  keys: BoundServices<ReturnType<typeof keyServices>>;
  org: BoundServices<ReturnType<typeof orgServices>>;
  mcp: BoundServices<ReturnType<typeof mcpServices>>;
  operations: BoundServices<ReturnType<typeof operationsServices>>;
}

/** What routes and workflows are built from: the fragment on one database. */
export interface Runtime extends Shared, ServiceDeps {
  services: Services;
  transact: Transact;
  runner: WorkflowRunner;
  feeds: Feeds;
  mcp: McpTools;
  /** Whether another process may be running this database's turns. */
  hasPeers: boolean;
}
