import type { Runtime } from "../runtime.ts";
import { cutChars } from "../text/cut.ts";
import { scheduleCleanUp } from "./clean-up.ts";
import type { Posting } from "./ledger.ts";
import type { AdminWrite } from "./records.ts";
import type { Report } from "./reports.ts";
import { MAX_POSTINGS } from "./services.ts";

export interface OperationsDirectory {
  /** Resolves once the reports are stored. Sending any of them again changes nothing. */
  report(org: string, conversationKey: string, reports: Report[]): Promise<void>;
  /** With `changesTools`, the org's next turn takes a new snapshot. */
  audit(org: string, entry: AdminWrite, options: { changesTools: boolean }): Promise<void>;
}

interface Batch {
  postings: Posting[];
  stored: Promise<unknown>;
}

/**
 * All of an org's reports write to its one row, so left alone they would mostly make each other retry.
 * Instead they wait here while a transaction is under way, and then share the next one.
 */
export function operationsDirectory(runtime: Runtime): OperationsDirectory {
  const queues = new Map<string, Batch[]>();

  function openBatch(org: string): Batch {
    const queue = queues.get(org) ?? [];
    const postings: Posting[] = [];
    const store = async () => {
      Object.freeze(postings);
      try {
        await runtime.transact(() => [runtime.services.operations.post(org, postings), scheduleCleanUp(runtime, org)]);
      } finally {
        queue.shift();
        if (queue.length === 0) queues.delete(org);
      }
    };
    const batch = { postings, stored: (queue.at(-1)?.stored ?? Promise.resolve()).then(store, store) };
    queue.push(batch);
    queues.set(org, queue);
    return batch;
  }

  async function post(org: string, postings: Posting[]): Promise<void> {
    // One part at a time: were a later part stored after an earlier one failed, `seq` would hide the gap.
    for (let from = 0; from < postings.length; from += MAX_POSTINGS) {
      const part = postings.slice(from, from + MAX_POSTINGS);
      const last = queues.get(org)?.at(-1);
      const hasRoom = last && !Object.isFrozen(last.postings) && last.postings.length + part.length <= MAX_POSTINGS;
      const batch = hasRoom ? last : openBatch(org);
      batch.postings.push(...part);
      await batch.stored;
    }
  }

  return {
    report: (org, conversation, reports) =>
      post(
        org,
        reports.map((report) => ({ conversation, report })),
      ),
    audit: (org, { actor, method, path }, { changesTools }) =>
      post(org, [{ write: { actor, method, path: cutChars(path, 2000) }, at: runtime.clock.now(), changesTools }]),
  };
}
