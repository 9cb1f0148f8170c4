import { describe, expect, test } from "vitest";
import { chat, NEVER, postgresDeployment, USER } from "./host.ts";

/** Two processes that start, and so migrate, at the same moment. */
async function pair(variables) {
  const deployed = await postgresDeployment(variables);
  const [a, b] = await Promise.all([deployed.start(), deployed.start()]);
  return { ...deployed, a, b };
}

const eventsOf = (server, { messageId }) => server.api.stream("GET", `${USER}/turns/${messageId}/events`);
const completeWith = (text) => ({ type: "complete", response: { responses: [text] } });

describe.skipIf(!process.env.TEST_DATABASE_URL)("two processes on one PostgreSQL", () => {
  test("never run one conversation at once", async () => {
    const { a, b, script, sink } = await pair();
    const scripts = Array.from({ length: 20 }, () => script({ text: "Yes." }));
    // Each message goes to both, as after a gateway's retry.
    const accepted = await Promise.all(scripts.flatMap((one) => [a.callback(one), b.callback(one)]));
    expect(accepted.map(({ status }) => status)).toEqual(Array(40).fill(202));
    await Promise.all(scripts.map(({ marker }) => sink.waitFor("complete", marker)));

    const order = (await b.api.get(`${USER}/history`)).json.entries.map((entry) => entry.user_message);
    expect(order.toSorted()).toEqual(scripts.map(({ message }) => message).sort());
    for (const { message, calls } of scripts) {
      // A turn that overlapped the one before would not have seen it in the history.
      expect(calls).toHaveLength(1);
      expect(calls[0].transcript).toContain(order[order.indexOf(message) - 1] ?? message);
    }
    const delivered = sink.events().filter(({ type }) => type === "complete");
    expect(delivered.map((event) => `Question ${event.message_key}`)).toEqual(order);
  });

  test("complete a stream asked of either", async () => {
    const { a, b, script } = await pair();
    const gate = Promise.withResolvers();
    const first = await a.stream(script({ hold: gate.promise, text: "First." }));
    const [watched, second] = [await eventsOf(b, first), await b.stream(script({ text: "Second." }))];
    expect((await b.api.post("/api/v1/chat", chat("Now?"))).status).toBe(429);
    gate.resolve();
    const endings = await Promise.all([first, watched, second].map((stream) => stream.until("end")));
    expect(endings).toMatchObject(["First.", "First.", "Second."].map(completeWith));
  });

  test("cancel each other's turns", async () => {
    const { a, b, script } = await pair();
    const stuck = script({ hold: NEVER });
    const stream = await a.stream(stuck);
    await stuck.reached();
    expect((await b.api.post(`${USER}/turns/${stream.messageId}/cancel`)).status).toBe(200);
    expect(await stream.until("end")).toMatchObject({ code: "TURN_CANCELLED" });
    expect(await (await b.stream(script({ text: "Next." }))).until("end")).toMatchObject(completeWith("Next."));
  });

  test.each(["SIGKILL", "SIGTERM"])("take over after %s, repeating no finished step", async (signal) => {
    const { a, b, script, sink } = await pair({ SHUTDOWN_GRACE_MS: "50" });
    const lookUp = { tools: [{ name: "execute_code", input: { code: "return 1" } }] };
    const turn = script(lookUp, ({ attempt }) => ({ hold: attempt === 1 && NEVER, text: "Taken over." }));
    const { json } = await a.callback(turn);
    await turn.reached(1);
    const [watched, queued] = [
      await eventsOf(b, { messageId: json.message_id }),
      await b.stream(script({ text: "Next." })),
    ];
    await a.end(signal);
    expect(await watched.until("end")).toMatchObject(completeWith("Taken over."));
    expect(await queued.until("end")).toMatchObject(completeWith("Next."));
    expect((await sink.waitFor("complete", turn.marker)).text).toBe("Taken over.");
    expect(turn.calls.map(({ step }) => step)).toEqual([0, 1, 1]);
  });

  test("outlive the loss of every connection", async () => {
    const { a, b, script, disconnectAll } = await pair();
    const gate = Promise.withResolvers();
    const turn = script({ hold: gate.promise, text: "Still here." });
    const stream = await a.stream(turn);
    await turn.reached();
    await disconnectAll();
    gate.resolve();
    expect(await stream.until("end")).toMatchObject(completeWith("Still here."));
    expect(await (await b.stream(script({ text: "Next." }))).until("end")).toMatchObject(completeWith("Next."));
    expect(await Promise.all([a.end("SIGTERM"), b.end("SIGTERM")])).toEqual([0, 0]);
  });
});
