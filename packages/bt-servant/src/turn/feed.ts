import type { TurnEvent } from "../chat/api.ts";
import type { OrgView } from "../org/snapshot-cache.ts";
import type { Usage } from "./api.ts";

const MAX_IDLE_FEEDS = 5000;

export const isFinal = (event: TurnEvent): boolean => event.type === "complete" || event.type === "error";

/** The events of one turn in this process. They are never stored: after a restart the turn starts a new feed. */
export class Feed {
  /** Tells this feed's event ids from those of an earlier one. */
  readonly epoch = crypto.randomUUID().slice(0, 8);
  readonly events: TurnEvent[] = [];
  /** The text that a reader of every event would be showing. */
  text = "";
  /** The org as the accepting request just saw it, for a turn that starts at once. */
  org: OrgView | undefined;
  /** Set once the turn has begun to run here. */
  hasStarted = false;
  hasWebhook = false;
  /** Tokens that went into model calls which broke off or were cancelled, and so are in no step. */
  readonly wasted = new Set<{ usage?: Usage }>();
  readonly #listeners = new Set<(event: TurnEvent, position: number) => void>();
  /** How many of the listeners only wait for the end. */
  #waiters = 0;
  readonly #close: () => void;

  constructor(close: () => void) {
    this.#close = close;
  }

  emit(event: TurnEvent): void {
    if (event.type === "progress") this.text += event.text;
    if (event.type === "reset") this.text = event.text;
    const position = this.events.push(event);
    for (const listener of this.#listeners) listener(event, position);
    if (isFinal(event)) this.#close();
  }

  /** Brings readers to `text`: by adding to what they have where possible, or else by replacing it. */
  show(text: string): void {
    if (!text.startsWith(this.text)) this.emit({ type: "reset", text });
    else if (text !== this.text) this.emit({ type: "progress", text: text.slice(this.text.length) });
  }

  listen(listener: (event: TurnEvent, position: number) => void, { endOnly = false } = {}): () => void {
    this.#listeners.add(listener);
    if (endOnly) this.#waiters += 1;
    return () => {
      if (this.#listeners.delete(listener) && endOnly) this.#waiters -= 1;
      if (this.#listeners.size === 0 && this.events.length === 0 && !this.org && !this.hasStarted) this.#close();
    };
  }

  /**
   * Given only while a caller waits for the whole answer. A callback's sender knows the turn's id, and may
   * come to watch at any moment.
   */
  get isUnwatched(): (() => boolean) | undefined {
    return this.#waiters > 0 ? () => this.#listeners.size === this.#waiters : undefined;
  }

  get hasReaders(): boolean {
    return this.#listeners.size > (this.hasWebhook ? 1 : 0);
  }
}

export class Feeds {
  readonly #feeds = new Map<string, Feed>();

  open(messageId: string): Feed {
    const existing = this.#feeds.get(messageId);
    if (existing) return existing;
    const feed: Feed = new Feed(() => this.#feeds.get(messageId) === feed && this.#feeds.delete(messageId));
    // A turn that another process took over never ends here, so its feed would stay for good.
    if (this.#feeds.size >= MAX_IDLE_FEEDS) {
      const [oldest] = [...this.#feeds].find(([, candidate]) => !candidate.hasReaders) ?? [];
      if (oldest) this.#feeds.delete(oldest);
    }
    this.#feeds.set(messageId, feed);
    return feed;
  }
}
