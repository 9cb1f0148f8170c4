import { defineWorkflow, type WorkflowDefinition } from "@bt-servant/workflows";
import type { ServiceCall } from "@bt-servant/workflows/database";
import { describeError } from "../log.ts";
import type { Runtime } from "../runtime.ts";
import { sweepIncoming } from "../voice/intake.ts";
import { DAY_MS, dayNumber } from "./records.ts";

const CLEAN_UP = "bt-servant.clean-up";
const SWEEP_PAGE = 100;
const PRUNE_PAGE = 500;

/** Makes sure that the org is cleaned up at the next midnight, UTC. The day is in the id, so asking twice is free. */
export function scheduleCleanUp({ workflows, clock }: Pick<Runtime, "workflows" | "clock">, org: string): ServiceCall {
  const now = clock.now();
  const day = dayNumber(now) + 1;
  return workflows.create(CLEAN_UP, { id: `${day}:${org}`, params: { org }, delay: day * DAY_MS - now });
}

/** Removes what an org and its conversations no longer need, and comes back daily for as long as any is left. */
export function cleanUpWorkflow(runtime: Runtime): WorkflowDefinition {
  const orgOf = (payload: unknown) => (payload as { org: string }).org;

  /** One conversation that cannot be reached must not hold up the rest. It is due again in the next run. */
  const sweep = (org: string, conversation: string): Promise<{ nextAt: number | null }> =>
    runtime.conversations.sweep(conversation).catch((error: unknown) => {
      runtime.log("warn", "clean-up.sweep-failed", { org, ...describeError(error) });
      return { nextAt: runtime.clock.now() };
    });

  return defineWorkflow(
    {
      name: CLEAN_UP,
      retention: 0,
      onFailure({ payload }, { name }, tx) {
        runtime.log("error", "clean-up.failed", { org: orgOf(payload), error: name });
        tx.serviceCalls(() => [scheduleCleanUp(runtime, orgOf(payload))]);
      },
    },
    async ({ payload }, step) => {
      const org = orgOf(payload);
      const { operations } = runtime.services;
      const startedAt = await step.do("start", () => runtime.clock.now());

      for (;;) {
        const count = await step.do("sweep conversations", async (tx) => {
          const [due] = await runtime.transact(() => [operations.listDue(org, startedAt, SWEEP_PAGE)]);
          const swept: Parameters<typeof operations.markSwept>[0] = [];
          for (const item of due) swept.push({ ...item, ...(await sweep(org, item.conversation)) });
          tx.serviceCalls(() => [operations.markSwept(swept)]);
          return due.length;
        });
        if (count < SWEEP_PAGE) break;
        // On Workers the next page then runs in a new invocation, with a new allowance of calls.
        await step.sleep("rest", "1 s");
      }

      await step.do("prune records", async (tx) => {
        for (;;) {
          const [{ deleted, more }] = await runtime.transact(() => [operations.prune(org, startedAt, PRUNE_PAGE)]);
          if (deleted === PRUNE_PAGE) continue;
          if (more) tx.serviceCalls(() => [scheduleCleanUp(runtime, org)]);
          return;
        }
      });

      const { blobs } = runtime.config;
      if (blobs) await step.do("sweep unfinished uploads", () => sweepIncoming(blobs, startedAt - DAY_MS));
    },
  );
}
