// Only workerd reads a model's answer in batches, and only for a caller who waits for all of it.
import { afterAll, beforeAll, expect, test } from "vitest";
import { startWorker } from "./worker.ts";

const PIECES = Array.from({ length: 400 }, (_, n) => `वचन ${n} 📖 `);

let worker: Awaited<ReturnType<typeof startWorker>>;
beforeAll(async () => {
  worker = await startWorker();
});
afterAll(() => worker.stop());

const ask = (user_id, { message }) =>
  worker.api.post("/api/v1/chat", { client_id: "test", org: "river", user_id, message });

/** Asks for an answer that stops after each of the numbered pieces until it is told to go on. */
async function haltingTurn(user, stops) {
  const gates = new Map(stops.map((piece) => [piece, Promise.withResolvers()]));
  const halted = Promise.withResolvers();
  let sent = 0;
  const holdAfterFirstChunk = {
    // biome-ignore lint/suspicious/noThenProperty: the double awaits this after every piece.
    then(goOn) {
      const gate = gates.get(++sent);
      if (gate) halted.resolve();
      Promise.resolve(gate?.promise).then(goOn);
    },
  };
  const script = worker.claude.script({ text: PIECES, holdAfterFirstChunk });
  const answer = ask(user, script);
  await halted.promise;
  const turns = `/api/v1/orgs/river/users/${user}/turns`;
  const [{ message_id }] = (await worker.api.get(turns)).json.turns;
  return { script, answer, path: `${turns}/${message_id}`, goOn: (piece) => gates.get(piece).resolve() };
}

test.each([1, 2, 25, 400])("an answer in %i pieces comes whole", async (count) => {
  const text = PIECES.slice(0, count);
  for (const thinking of [undefined, "Hm."]) {
    const script = worker.claude.script({ thinking, text });
    expect([(await ask("ana", script)).json.responses, script.calls.length]).toEqual([[text.join("")], 1]);
  }
});

test.each(["cut", "truncate", "error"])("a stream that ends in mid-batch (%s) is tried again", async (fault) => {
  const script = worker.claude.script(({ attempt }) => ({ text: PIECES, fault: attempt === 1 ? fault : undefined }));
  expect([(await ask("ben", script)).json.responses, script.calls.length]).toEqual([[PIECES.join("")], 2]);
});

test("a reader who joins gets each piece as it comes, once the batch under way is full", async () => {
  const { answer, path, goOn } = await haltingTurn("cleo", [1, 100, 101]);
  const sse = await worker.api.stream("GET", `${path}/events`);
  await sse.until("keepalive");
  expect(sse.text).toBe("");
  for (const [after, upTo] of [
    [1, 100],
    [100, 101],
  ]) {
    goOn(after);
    while (sse.text !== PIECES.slice(0, upTo).join("")) expect((await sse.until("progress")).type).toBe("progress");
  }
  goOn(101);
  await sse.until();
  expect([sse.text, (await answer).json.responses]).toEqual([PIECES.join(""), [PIECES.join("")]]);
});

test("cancelling in mid-batch hangs up on the model, and counts the tokens", async () => {
  const { script, answer, path } = await haltingTurn("dan", [60]);
  const { signal } = script.calls[0];
  const hungUp = new Promise((resolve) => signal.addEventListener("abort", resolve));
  const { status, usage } = (await worker.api.post(`${path}/cancel`)).json;
  expect([status, usage.input_tokens, (await answer).json.code]).toEqual(["cancelled", 100, "TURN_CANCELLED"]);
  await hungUp;
});
