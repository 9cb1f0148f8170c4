import { type BoundServices, instantiate } from "@fragno-dev/core";
import type { FragnoPublicConfigWithDatabase } from "@fragno-dev/db";
import type { DatabaseFragment } from "./database/migrate.ts";
import { type Transact, transactor } from "./database/transact.ts";
import type { WorkflowDefinition } from "./define.ts";
import { workflowsDefinition } from "./definition.ts";
import { workflowsRoutes } from "./routes.ts";
import { Runner, type RunnerConfig, type WorkflowRunner } from "./runner/runner.ts";
import type { instanceServices } from "./services.ts";

/** The fragment's settings. */
export interface WorkflowsConfig extends RunnerConfig {
  /** Decides who may use the routes. Without it nobody may. */
  authorize?(headers: Headers): boolean | Promise<boolean>;
}

/** Services that create, inspect and steer instances inside the caller's own transaction. */
export type WorkflowServices = BoundServices<ReturnType<typeof instanceServices>>;

/** A workflows fragment, and the runner that a dispatcher drives. */
export interface Workflows {
  fragment: DatabaseFragment;
  services: WorkflowServices;
  runner: WorkflowRunner;
  /** Runs service calls of any fragment on the same adapter, outside a route. */
  transact: Transact;
  /** Adds a workflow, for a fragment that can only define it once it has its own services. */
  register(definition: WorkflowDefinition): void;
}

/**
 * Creates the fragment. Its routes are under `/api/workflows` unless `mountRoute` replaces the `/api`.
 *
 * @example
 * const workflows = createWorkflows({ workflows: [reminder] }, { databaseAdapter });
 * await migrate(workflows.fragment);
 * await workflows.transact(() => [workflows.services.create("reminder", { params: { to } })]);
 */
export function createWorkflows(config: WorkflowsConfig, options: FragnoPublicConfigWithDatabase): Workflows {
  const runner = new Runner(config);
  const fragment = instantiate(workflowsDefinition)
    .withConfig({ runner, authorize: config.authorize ?? (() => false) })
    .withRoutes([workflowsRoutes])
    .withOptions({ mountRoute: "/api", ...options })
    .build();
  runner.store = fragment.services.store;
  runner.transact = transactor(fragment);
  return {
    fragment,
    services: fragment.services.instances,
    runner,
    transact: runner.transact,
    register: (definition) => runner.register(definition),
  };
}
