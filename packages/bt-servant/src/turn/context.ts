import type { WorkflowStep } from "@bt-servant/workflows";
import type { OrgSnapshot } from "../org/snapshot.ts";
import type { Runtime } from "../runtime.ts";
import type { Feed } from "./feed.ts";
import type { TurnParams } from "./request.ts";

export interface OrgView {
  snapshot: OrgSnapshot;
  tokensToday: number;
}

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
}
