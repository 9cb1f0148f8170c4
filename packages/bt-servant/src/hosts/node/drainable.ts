/** A request handler that can be wound down. */
export interface DrainableHandler {
  fetch(request: Request): Promise<Response>;
  /**
   * Refuses new requests with a 503, and gives open ones `graceMs` to end. Then those still unanswered get the
   * 503 too, and event streams are closed between two events, so that their readers can resume elsewhere.
   */
  drain(graceMs: number): Promise<void>;
}

function unavailable(): Response {
  const message = "The server is restarting. Please try again.";
  const headers = { "retry-after": "1", connection: "close" };
  return Response.json({ error: message, code: "INTERNAL_ERROR", message }, { status: 503, headers });
}

/**
 * Keeps track of a handler's open requests, for a clean shutdown.
 *
 * @example
 * const door = drainable(servant.handler);
 * serve({ fetch: door.fetch });
 * process.once("SIGTERM", () => Promise.all([door.drain(8000), dispatcher.stop(8000)]));
 */
export function drainable(handler: (request: Request) => Response | Promise<Response>): DrainableHandler {
  /** For each open request, how to cut it short. */
  const open = new Set<() => void>();
  let draining: PromiseWithResolvers<void> | undefined;

  function track(cut: () => void): () => void {
    open.add(cut);
    return () => {
      open.delete(cut);
      if (open.size === 0) draining?.resolve();
    };
  }

  function trackStream(response: Response): Response {
    if (!response.body || response.headers.get("content-type") !== "text/event-stream") return response;
    const reader = response.body.getReader();
    const done = track(() => void reader.cancel().catch(() => {}));
    reader.closed.then(done, done);
    const body = new ReadableStream<Uint8Array>({
      async pull(controller) {
        const { value } = await reader.read();
        if (value) controller.enqueue(value);
        else controller.close();
      },
      cancel: (reason) => reader.cancel(reason),
    });
    return new Response(body, response);
  }

  return {
    async fetch(request) {
      if (draining) return unavailable();
      const cutShort = Promise.withResolvers<Response>();
      const done = track(() => cutShort.resolve(unavailable()));
      try {
        return trackStream(await Promise.race([handler(request), cutShort.promise]));
      } finally {
        done();
      }
    },

    async drain(graceMs) {
      draining ??= Promise.withResolvers();
      const timer = setTimeout(draining.resolve, open.size > 0 ? graceMs : 0);
      await draining.promise;
      clearTimeout(timer);
      for (const cut of open) cut();
    },
  };
}
