import { expect, test } from "vitest";
import { startRig } from "../testing/rig.ts";

/**
 * A servant that has served the org, and a second whose writes it does not hear of, as in another isolate.
 * `hold()` makes the next turn that finds the org changed stop there, until it is released.
 */
async function warmRig(options = {}) {
  let [seen, gate] = [undefined, undefined];
  const list = async ({ orgVersion }) => {
    if (gate && orgVersion !== seen) await gate.promise;
    seen = orgVersion;
    return [];
  };
  const rig = await startRig({ tools: [{ id: "gate", label: "Gate", list }], ...options });
  const other = await startRig({ database: rig.database });
  await rig.api.put(rig.admin("prompt-overrides"), { identity: "Old identity." });
  await rig.turn();
  const elsewhere = async (path, body) => expect((await other.api.put(rig.admin(path), body)).status).toBe(200);
  const hold = () => {
    gate = Promise.withResolvers();
    return gate.resolve;
  };
  return { rig, elsewhere, hold };
}

const NEW = { identity: "New identity." };
const isNew = (call) => call.system.includes(NEW.identity);

/** Answers by the prompt. Under the old one it says a word and hangs, and `spoken` resolves. */
function byPrompt(rig) {
  const spoken = Promise.withResolvers();
  // biome-ignore lint/suspicious/noThenProperty: the double awaits this once its first chunk has been read.
  const holdAfterFirstChunk = { then: () => spoken.resolve() };
  const script = rig.script((call) => (isNew(call) ? { text: "Fresh." } : { text: "Stale", holdAfterFirstChunk }));
  return { script, spoken: spoken.promise };
}

test("a call begun on an org that has changed is dropped unheard, and its tokens are counted", async () => {
  const { rig, elsewhere, hold } = await warmRig();
  await elsewhere("prompt-overrides", NEW);
  const [release, { script, spoken }] = [hold(), byPrompt(rig)];
  const sse = await rig.stream(script);
  await spoken;
  release();

  expect((await sse.until()).response.responses).toEqual(["Fresh."]);
  expect(JSON.stringify(sse.events)).not.toContain("Stale");
  expect([script.calls.map(isNew), script.calls[0].signal.aborted]).toEqual([[false, true], true]);
  const { usage, steps } = (await rig.api.get(rig.user(`turns/${sse.messageId}`))).json;
  expect([usage.input_tokens, usage.output_tokens]).toEqual([200, 21]);
  expect(steps.map(({ name, attempts }) => [name, attempts])).toEqual([
    ["prepare", 1],
    ["model 1", 1],
  ]);
  expect((await rig.turn()).calls.map(isNew)).toEqual([true]);
});

test("a change that leaves the request as it was keeps the call, with what it has said, and still applies", async () => {
  const { rig, elsewhere, hold } = await warmRig();
  await elsewhere("config", { max_history_storage: 1, max_history_llm: 1 });
  const [release, spoken, rest] = [hold(), Promise.withResolvers(), Promise.withResolvers()];
  // biome-ignore lint/suspicious/noThenProperty: as above.
  const holdAfterFirstChunk = { then: (goOn) => spoken.resolve() ?? rest.promise.then(goOn) };
  const script = rig.script({ text: ["Ruth", " stayed."], holdAfterFirstChunk });
  const sse = await rig.stream(script);
  await spoken.promise;
  rig.clock.advanceBy(300);
  release();
  expect((await sse.until("progress")).text).toBe("Ruth");
  rest.resolve();
  await sse.until();

  expect([sse.text, script.calls.length, (await rig.history()).length]).toEqual(["Ruth stayed.", 1, 1]);
  const { usage, steps } = (await rig.api.get(rig.user(`turns/${sse.messageId}`))).json;
  expect([usage.input_tokens, steps[1].duration_ms]).toEqual([100, 300]);
});

test("a budget that was set elsewhere refuses the very next turn, and then no call is begun", async () => {
  const { rig, elsewhere } = await warmRig();
  await elsewhere("config", { daily_token_budget_per_conversation: 1 });
  const [first, second] = [rig.script({ hold: new Promise(() => {}) }), rig.script()];
  for (const script of [first, second]) expect((await rig.post(script)).json.code).toBe("TOKEN_BUDGET_EXCEEDED");
  expect([first.calls.map(({ signal }) => signal.aborted), second.calls]).toEqual([[true], []]);
});

test("cancelling a turn that still waits for its org ends the call", async () => {
  const { rig, elsewhere, hold } = await warmRig();
  await elsewhere("prompt-overrides", NEW);
  const [release, { script, spoken }] = [hold(), byPrompt(rig)];
  const sse = await rig.stream(script);
  await spoken;
  await rig.api.post(rig.user(`turns/${sse.messageId}/cancel`));
  expect([(await sse.until()).code, sse.text, script.calls[0].signal.aborted]).toEqual(["TURN_CANCELLED", "", true]);
  release();
  await rig.advance();
  const { usage } = (await rig.api.get(rig.user(`turns/${sse.messageId}`))).json;
  expect([usage.input_tokens, script.calls.length]).toEqual([100, 1]);
});

test("pausing a turn before a model step has taken its call ends that call", async () => {
  const { rig, elsewhere, hold } = await warmRig();
  await elsewhere("config", { max_history_storage: 40 });
  const [release, { script, spoken }] = [hold(), byPrompt(rig)];
  const sse = await rig.stream(script);
  await spoken;
  await rig.api.post(`/api/workflows/bt-servant.turn/instances/${sse.messageId}/pause`);
  release();
  await rig.advance();
  expect(script.calls.map(({ signal }) => signal.aborted)).toEqual([true]);
  const { usage } = (await rig.api.post(rig.user(`turns/${sse.messageId}/cancel`))).json;
  expect([usage.input_tokens, sse.text]).toEqual([100, ""]);
});

test("a dropped call that had ended is counted in full", async () => {
  const answered = Promise.withResolvers();
  async function respond({ messages }) {
    if (messages.length > 1) answered.resolve();
    return { content: [{ type: "text", text: "Yes." }], stop_reason: "end_turn", usage: { output_tokens: 20 } };
  }
  const { rig, elsewhere, hold } = await warmRig({ model: { respond } });
  await elsewhere("prompt-overrides", NEW);
  const [release, asked] = [hold(), rig.ask("Is it so?")];
  await answered.promise;
  release();
  const { usage } = (await rig.api.get(rig.user(`turns/${(await asked).message_id}`))).json;
  expect(usage.output_tokens).toBe(40);
});

test("an early call that fails is retried like any other", async () => {
  const { rig } = await warmRig();
  const script = rig.script((call) => (call.attempt === 1 ? { status: 529 } : { text: "Now." }));
  const sse = await rig.stream(script);
  await rig.advance(5000);
  expect([(await sse.until()).response.responses, script.calls.length]).toEqual([["Now."], 2]);
});

test("no call is wasted after a write that this process passed on, or where it has peers", async () => {
  const alone = await warmRig();
  await alone.rig.api.put(alone.rig.admin("prompt-overrides"), NEW);
  const withPeers = await warmRig({ lease: "30 s" });
  await withPeers.elsewhere("prompt-overrides", NEW);
  for (const { rig } of [alone, withPeers]) expect((await rig.turn()).calls.map(isNew)).toEqual([true]);
});

test("a mode that was added elsewhere can be chosen by the very next message", async () => {
  const { rig, elsewhere } = await warmRig();
  await elsewhere("modes/coach", { overrides: NEW });
  const script = rig.script();
  await rig.ask(`#coach ${script.message}`);
  expect([isNew(script.calls.at(-1)), isNew((await rig.turn()).calls[0])]).toEqual([true, true]);
});
