import type { ConversationState } from "../conversation/row.ts";
import { ServantError } from "../http/errors.ts";
import { DAY_MS } from "../operations/records.ts";
import { dayOf } from "../operations/reports.ts";
import type { OrgView, Presumed } from "../org/snapshot-cache.ts";
import type { Runtime } from "../runtime.ts";

export const untilTomorrow = (now: number): number => DAY_MS - (now % DAY_MS);

export const hasBudget = ({ snapshot: { config } }: OrgView): boolean =>
  config.daily_token_budget !== null || config.daily_token_budget_per_conversation !== null;

/**
 * The org as last seen, if a turn may spend tokens on it before asking. With peers the question is only a
 * query, and writes through other processes would often make the answer wrong.
 */
export function presumeOrg({ snapshots, hasPeers }: Runtime, org: string): Presumed | undefined {
  const presumed = hasPeers ? undefined : snapshots.presume(org);
  return presumed && !hasBudget(presumed.view) ? presumed : undefined;
}

/** Throws a 429 once a day's tokens are spent. A turn that starts within the budget runs to its end. */
export function checkBudget({ snapshot, tokensToday }: OrgView, spent: ConversationState["spent"], now: number): void {
  const { daily_token_budget: ofOrg, daily_token_budget_per_conversation: ofConversation } = snapshot.config;
  if (ofOrg === null && ofConversation === null) return;
  const own = spent?.day === dayOf(now) ? spent.tokens : 0;
  const whose =
    tokensToday >= (ofOrg ?? Infinity) ? "organisation" : own >= (ofConversation ?? Infinity) && "conversation";
  if (!whose) return;
  const message = `This ${whose} has used its token budget for today. It starts again at midnight UTC.`;
  throw new ServantError("TOKEN_BUDGET_EXCEEDED", message, { retryAfterMs: untilTomorrow(now) });
}
