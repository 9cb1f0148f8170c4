import type { ModelClient, ModelReply, ModelRequest } from "../model/client.ts";

type Listener = Parameters<ModelClient["respond"]>[1];

/** A model call that begins before the turn knows that it wants it. Nobody hears a word of it until `adopt`. */
export class HeadStart {
  readonly startedAt: number;
  /** Resolves once the model has begun to answer, or has failed. */
  readonly begun: Promise<void>;
  /** The tokens used before it was adopted. */
  usage: ModelReply["usage"];
  readonly #controller = new AbortController();
  readonly #reply: Promise<ModelReply>;
  readonly #held: string[] = [];
  #listener: Omit<Listener, "signal">;

  constructor(model: ModelClient, request: ModelRequest, now: number, isUnwatched: Listener["isUnwatched"]) {
    const { promise, resolve } = Promise.withResolvers<void>();
    const begin = () => resolve();
    this.startedAt = now;
    this.begun = promise;
    this.#listener = {
      onText: (delta) => {
        this.#held.push(delta);
        begin();
      },
      onUsage: (usage) => {
        this.usage = usage;
        begin();
      },
    };
    // A host's own client may throw where it should reject.
    this.#reply = (async () =>
      model.respond(request, {
        signal: this.#controller.signal,
        isUnwatched,
        onText: (delta) => this.#listener.onText(delta),
        onUsage: (usage) => this.#listener.onUsage?.(usage),
      }))();
    this.#reply.then(({ usage }) => {
      this.usage = usage ?? this.usage;
      begin();
    }, begin);
  }

  /** Hangs up. False if that was done already. */
  readonly abandon = (): boolean => {
    const { aborted } = this.#controller.signal;
    this.#controller.abort();
    return !aborted;
  };

  /** Goes on as if the call had been made with this listener. */
  async adopt(listener: Listener): Promise<ModelReply> {
    this.#listener = listener;
    if (this.usage) listener.onUsage?.(this.usage);
    for (const delta of this.#held) listener.onText(delta);
    listener.signal.addEventListener("abort", this.abandon);
    try {
      return await this.#reply;
    } finally {
      listener.signal.removeEventListener("abort", this.abandon);
    }
  }
}
