import type { WorkflowServices } from "@bt-servant/workflows";
import { defineFragment } from "@fragno-dev/core";
import { withDatabase } from "@fragno-dev/db";
import { keyServices } from "./auth/key-services.ts";
import { memoryServices } from "./conversation/memory-services.ts";
import { conversationServices } from "./conversation/services.ts";
import { mcpServices } from "./mcp/services.ts";
import { operationsServices } from "./operations/services.ts";
import { orgServices } from "./org/services.ts";
import type { Runtime } from "./runtime.ts";
import { servantSchema } from "./schema.ts";
import { turnServices } from "./turn/services.ts";

export interface DefinitionConfig {
  runtime: Runtime;
  /** Which rows this database holds. A Durable Object serves only its own kind of route. */
  holds: "conversations" | "orgs" | "everything";
}

export const servantDefinition = defineFragment<DefinitionConfig>("bt-servant")
  .extend(withDatabase(servantSchema))
  .usesService<"workflows", WorkflowServices>("workflows")
  .providesBaseService(({ config, serviceDeps: { workflows }, defineService }) => {
    const deps = { ...config.runtime, workflows };
    return defineService({
      turns: turnServices(deps),
      conversations: conversationServices(deps),
      memory: memoryServices(deps),
      keys: keyServices(deps),
      org: orgServices(deps),
      mcp: mcpServices(deps),
      operations: operationsServices(deps),
    });
  })
  .build();
