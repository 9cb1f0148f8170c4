import { defineFragment } from "@fragno-dev/core";
import { withDatabase } from "@fragno-dev/db";
import type { Runner } from "./runner/runner.ts";
import { runnerServices } from "./runner/store.ts";
import { workflowsSchema } from "./schema.ts";
import { instanceServices } from "./services.ts";

export interface DefinitionConfig {
  runner: Runner;
  authorize(headers: Headers): boolean | Promise<boolean>;
}

export const workflowsDefinition = defineFragment<DefinitionConfig>("workflows")
  .extend(withDatabase(workflowsSchema))
  .providesService("instances", ({ config, defineService }) => defineService(instanceServices(config.runner)))
  .providesService("store", ({ config, defineService }) => defineService(runnerServices(config.runner)))
  .build();
