/// <reference types="@cloudflare/workers-types" />
import { dayNumber } from "../../operations/records.ts";
import type { OrgDirectory } from "../../org/directory.ts";
import type { Shared } from "../../runtime.ts";

/**
 * Every turn asks its org whether anything has changed. The org's object is the only writer of its database,
 * so it can repeat its last "no" until SQLite has counted another write, or the day has turned.
 */
export function rememberingAnswers(orgs: OrgDirectory, sql: SqlStorage, { clock }: Shared): OrgDirectory {
  let last: { question: string; tokensToday: number } | undefined;
  return {
    ...orgs,
    async revalidate(org, knownVersion) {
      const question = `${knownVersion} ${sql.exec("select total_changes() as n").one().n} ${dayNumber(clock.now())}`;
      if (last?.question === question) return { tokensToday: last.tokensToday };
      const answer = await orgs.revalidate(org, knownVersion);
      if (!answer.snapshot) last = { question, tokensToday: answer.tokensToday };
      return answer;
    },
  };
}
