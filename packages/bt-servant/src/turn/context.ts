import type { WorkflowStep } from "@bt-servant/workflows";
import type { OrgView } from "../org/snapshot-cache.ts";
import type { Runtime } from "../runtime.ts";
import type { Feed } from "./feed.ts";
import type { HeadStart } from "./head-start.ts";
import type { TurnParams } from "./request.ts";

/** What every step of a turn works with. */
export interface TurnContext {
  runtime: Runtime;
  step: WorkflowStep;
  turn: TurnParams;
  /** The conversation's key. */
  key: string;
  feed: Feed;
  /** The org, asked for at most once in a run. */
  org(): Promise<OrgView>;
  /** What `org` gives, once that is known. */
  view?: OrgView;
  /** The first model call, if `prepare` has begun it. */
  headStart?: HeadStart;
}
