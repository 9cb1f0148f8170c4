export { type Clock, systemClock } from "./clock.ts";
export {
  type CommitScope,
  defineWorkflow,
  type InstanceFailure,
  type ReceivedEvent,
  type StepConfig,
  type StepRecord,
  type StepScope,
  type WorkflowDefinition,
  type WorkflowEvent,
  type WorkflowOptions,
  type WorkflowStep,
} from "./define.ts";
export type { Duration } from "./duration.ts";
export { type Failure, NonRetryableError, WorkflowsError } from "./errors.ts";
export { createWorkflows, type WorkflowServices, type Workflows, type WorkflowsConfig } from "./fragment.ts";
export type { Demand, WorkflowRunner } from "./runner/runner.ts";
export type { CreateOptions, InstanceStatus } from "./services.ts";
