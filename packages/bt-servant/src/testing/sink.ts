/** A webhook receiver. `answer(event, request)` may return a status, or a promise of one; 0 drops the connection. */
export function sinkDouble() {
  const waiters = new Set();
  const sink = {
    /** Every POST, with the status that it got. */
    attempts: [],
    answer: (_event, _request) => 200,
    /** What was accepted, for one message key or for all. */
    events: (key) =>
      sink.attempts
        .filter(({ status, event }) => status === 200 && (!key || event.message_key === key))
        .map(({ event }) => event),
    async waitFor(type, key) {
      const find = () => sink.events(key).find((event) => event.type === type);
      while (!find()) await new Promise((resolve) => waiters.add(resolve));
      return find();
    },
    async handle(request) {
      const event = await request.json();
      const status = (await sink.answer(event, request)) ?? 200;
      sink.attempts.push({ event, status, headers: request.headers });
      for (const wake of waiters) wake();
      waiters.clear();
      if (status === 0) throw new TypeError("fetch failed");
      return new Response(null, { status });
    },
  };
  return sink;
}
