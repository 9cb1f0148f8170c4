import type { ConversationState } from "../conversation/row.ts";
import { ServantError } from "../http/errors.ts";
import { DAY_MS } from "../operations/records.ts";
import { dayOf } from "../operations/reports.ts";
import type { OrgView } from "./context.ts";

export const untilTomorrow = (now: number): number => DAY_MS - (now % DAY_MS);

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
