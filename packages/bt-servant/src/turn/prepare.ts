import { isDeepStrictEqual } from "node:util";
import { NonRetryableError, type StepScope } from "@bt-servant/workflows";
import { ServantError } from "../http/errors.ts";
import type { Presumed } from "../org/snapshot-cache.ts";
import { presumeOrg } from "./budget.ts";
import type { TurnContext } from "./context.ts";
import { type Draft, gather, type Prepared } from "./gather.ts";
import { HeadStart } from "./head-start.ts";
import { firstRequest, toUsage } from "./model-step.ts";

export const PREPARE_STEP = { retries: { limit: 5, delay: "1 s", backoff: "exponential" }, timeout: "1 min" } as const;

const chooses = ({ choices }: Draft) => Object.keys(choices).length > 0;

export const prepare = (context: TurnContext, message: string): Promise<Prepared> =>
  context.step.do("prepare", PREPARE_STEP, async (tx) => {
    const { runtime, turn, key, view } = context;
    try {
      const presumed = view || tx.failures.length > 0 ? undefined : presumeOrg(runtime, turn.conversation.org);
      const draft = presumed
        ? await gatherAhead(context, message, presumed, tx)
        : await gather(context, message, await context.org());
      // With nothing to write, this step can simply run again after a crash, until a model call depends on it.
      if (chooses(draft)) tx.serviceCalls(() => [runtime.services.conversations.choose(key, draft.choices)]);
      else tx.defer();
      return draft.prepared;
    } catch (error) {
      throw error instanceof ServantError ? new NonRetryableError(error.message, { code: error.code }) : error;
    }
  });

/**
 * An org's object may be a continent away, and has seldom changed. So the model is called with the org as it
 * was last seen, and the org is asked meanwhile. If its answer changes the request, that call is dropped unheard.
 */
async function gatherAhead(context: TurnContext, message: string, presumed: Presumed, { signal }: StepScope) {
  const { settings, config, clock } = context.runtime;
  const guess = await gather(context, message, presumed.view);
  // A step that writes may fail to commit, and would leave the call with nobody to end it.
  if (chooses(guess)) return gather(context, message, await context.org());

  signal.throwIfAborted();
  const request = firstRequest(guess.prepared, settings);
  const call = new HeadStart(config.model, request, clock.now(), context.feed.isUnwatched);
  const drop = () => {
    if (call.abandon() && call.usage) context.feed.wasted.add({ usage: toUsage(call.usage) });
  };
  signal.addEventListener("abort", drop);
  try {
    // The model's request leaves first.
    await new Promise(setImmediate);
    const view = await presumed.confirm(call.begun);
    const isSame = view.snapshot === presumed.view.snapshot;
    const draft = isSame ? guess : await gather(context, message, view);
    signal.throwIfAborted();
    context.view = view;
    const fits = isSame || (!chooses(draft) && isDeepStrictEqual(firstRequest(draft.prepared, settings), request));
    if (fits) {
      context.headStart = call;
      // The turn may be paused, cancelled or failed before a model step takes the call.
      context.step.onPassEnd(() => context.headStart === call && drop());
    }
    return draft;
  } finally {
    signal.removeEventListener("abort", drop);
    if (context.headStart !== call) drop();
  }
}
