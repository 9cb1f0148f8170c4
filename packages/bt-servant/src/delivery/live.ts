import type { Runtime } from "../runtime.ts";
import type { TurnContext } from "../turn/context.ts";
import { isFinal } from "../turn/feed.ts";
import { deliveryQueue } from "./queue.ts";
import { isAccepted, postWebhook } from "./webhook.ts";

const LIVE_TIMEOUT_MS = 10_000;
const SENTENCE_END = /[.!?؟।۔።](?=\s|$)|[。！？]/g;

/** For each conversation, the last of the posts that are in memory only. */
const chains = new WeakMap<Runtime, Map<string, Promise<void>>>();

/** Stored deliveries wait for this, so that no `status` or `progress` arrives after its `complete`. */
export const liveEventsSent = (runtime: Runtime, key: string): Promise<void> | undefined =>
  chains.get(runtime)?.get(key);

/** Posts a turn's statuses and running text as they happen. Each gets one attempt; none is stored. */
export function relayLiveEvents({ runtime, turn, key, feed }: TurnContext): void {
  const { webhook, messageId } = turn;
  if (!webhook || webhook.mode === "complete") return;
  const { clock, transact, workflows } = runtime;
  const chain = chains.get(runtime) ?? new Map<string, Promise<void>>();
  chains.set(runtime, chain);
  let [count, waiting, lastText, receiverIsDown] = [0, 0, "", false];

  function post(event: { type: "status"; message: string } | { type: "progress"; text: string }): void {
    // Running text is cumulative and statuses are hints, so a slow receiver loses nothing by missing some.
    if (waiting >= 3) return;
    const id = `${messageId}.${feed.epoch}.${++count}`;
    // Asked now, before this turn's own `complete` can have joined the queue.
    const backlog = transact(() => [workflows.listQueue(deliveryQueue(key))]).then(
      ([{ instances }]) => instances.length > 0,
      () => true,
    );
    waiting += 1;
    const sent: Promise<void> = Promise.resolve(chain.get(key)).then(async () => {
      if (!(await backlog) && !receiverIsDown) {
        const status = await postWebhook(runtime, webhook as NonNullable<typeof webhook>, event, {
          id,
          timeoutMs: LIVE_TIMEOUT_MS,
        });
        if (!isAccepted(status))
          runtime.log("warn", "webhook.failed", { message_id: messageId, type: event.type, status });
        receiverIsDown = status === 0;
      }
      waiting -= 1;
      if (chain.get(key) === sent) chain.delete(key);
    });
    chain.set(key, sent);
  }

  function postText(text: string): void {
    if (text.trim() && text !== lastText) post({ type: "progress", text });
    lastText = text;
  }

  feed.hasWebhook = true;
  let cancelTimer: (() => void) | undefined;
  feed.listen((event) => {
    if (isFinal(event)) cancelTimer?.();
    else if (event.type === "status") post(event);
    else if (event.type === "progress" && webhook.mode === "sentence") {
      const from = Math.max(feed.text.length - event.text.length - 1, 0);
      const last = [...feed.text.slice(from).matchAll(SENTENCE_END)].at(-1);
      if (last) postText(feed.text.slice(0, from + last.index + 1));
    } else if (event.type === "progress" && webhook.mode === "periodic") {
      cancelTimer ??= clock.at(clock.now() + webhook.throttleMs, () => {
        cancelTimer = undefined;
        postText(feed.text);
      });
    }
  });
}
