import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { settle } from "./against-relay.ts";
import { bill } from "./billing.ts";
import { ANSWER, firstText, newId, newUser, plainTurns, runCode, turn, withMcp } from "./chat.ts";
import { inTurn, median, range, report, timed, verify } from "./measure.ts";

const KINDS = { bare: false, sessions: true };

async function fiveCalls(worker, user) {
  const book = newId();
  const code = `return (await Promise.all([1, 2, 3, 4, 5].map((n) => lookup_0_0({ reference: "${book} " + n })))).map((t) => t.slice(0, 40))`;
  const { ms, calls } = await turn(worker, user, runCode(code));
  verify(calls[1].toolResults[0].includes(`text of ${book} 5`), calls[1].toolResults);
  return ms;
}

async function firstTextWithTools(worker, user) {
  const { ms, calls } = await firstText(worker, user);
  verify(calls[0].system.includes("lookup_2_9"), "every server's tools in the prompt");
  return ms;
}

/** Each measurement is followed by plain turns of the same conversation, which are its yardstick. */
async function beside(worker, user, count, action) {
  await action();
  const pairs = await inTurn(count, async () => [await action(), median(await plainTurns(worker, user, 3))]);
  return [0, 1].map((side) => median(pairs.map((pair) => pair[side])));
}

export async function mcp({ worker }) {
  for (const [kind, sessionsOnly] of Object.entries(KINDS)) {
    await settle();
    await withMcp(worker, { sessionsOnly, latencyMs: 100 }, async (user, takeRequests) => {
      const [first, plain] = await beside(worker, user, 20, () => firstTextWithTools(worker, user));
      report(`First streamed text, MCP at 100 ms (${kind})`)`${first / plain} x our plain turn: ${first} ms`;
      const [five, yardstick] = await beside(worker, user, 20, () => fiveCalls(worker, user));
      report(
        `Five parallel MCP calls at 100 ms (${kind})`,
      )`100 ms + ${(five - 100) / yardstick} plain turns: ${five} ms`;
      takeRequests();
      await plainTurns(worker, user, 4);
      const whenPlain = takeRequests() / 4;
      await inTurn(4, () => fiveCalls(worker, user));
      report(`MCP requests per warm turn (${kind})`)`${whenPlain} plain, ${takeRequests() / 4} with five calls`;
    });
  }
}

export const billing = ({ worker }) =>
  withMcp(worker, {}, async (user) => {
    const define = { tools: [{ name: "get_tool_definitions", input: { tool_names: ["lookup_0_0"] } }] };
    const turns = await inTurn(10, (n) =>
      turn(worker, user, define, runCode(`return lookup_0_0({ reference: "Mark ${n}" })`)),
    );
    const { sent, billed } = bill(turns.flatMap(({ calls }) => calls.map((call) => call.body)));
    report("Model input, 10 turns of 3 calls")`${billed / 1000} KB billed, of ${sent / 1000} KB sent`;
  });

/** The time from releasing a held turn to the last webhook of the `count` behind it. */
async function drainOnce(worker, count) {
  const [user, gate] = [newUser(), Promise.withResolvers()];
  const keys = await inTurn(count + 1, async () => {
    const { message, marker } = worker.claude.script({ text: ANSWER, hold: gate.promise });
    const delivery = { progress_callback_url: worker.sinkUrl, progress_mode: "complete", message_key: marker };
    verify((await worker.api.post("/api/v1/chat/callback", { ...user, message, ...delivery })).status === 202, "a 202");
    return marker;
  });
  worker.sink.attempts.length = 0;
  const ms = await timed(() => Promise.all([gate.resolve(), worker.sink.waitFor("complete", keys.at(-1))]));
  verify(`${worker.sink.events().map((event) => event.message_key)}` === `${keys}`, "webhooks in order");
  return ms;
}

export async function drain({ worker, rounds }) {
  const [user, results] = [newUser(), []];
  for (const count of [20, 200]) {
    await settle();
    const [ms, plain] = await beside(worker, user, count === 20 ? 2 * rounds : 2, () => drainOnce(worker, count));
    results.push(ms / (count + 1));
    report(`Draining ${count} queued messages`)`${ms / plain} plain turns: ${ms} ms, or ${results.at(-1)} ms each`;
  }
}

const bytesIn = (folder) =>
  readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile() && entry.name.endsWith(".sqlite"))
    .reduce((sum, entry) => sum + statSync(join(entry.parentPath, entry.name)).size, 0);

/** Times a conversation turn by turn against a new one, so that the machine's drift cancels out. */
async function againstFresh(worker, user, fresh = newUser()) {
  await plainTurns(worker, fresh, 5);
  const pairs = await inTurn(20, async () => [(await turn(worker, user)).ms, (await turn(worker, fresh)).ms]);
  return median(pairs.map(([ours]) => ours)) / median(pairs.map(([, theirs]) => theirs));
}

export async function growth({ worker }) {
  const user = newUser();
  await plainTurns(worker, user, 490);
  report("Turn 500 against turn 10")`${await againstFresh(worker, user)} x`;
  const sizes = await inTurn(2, async () => {
    await inTurn(5, () => plainTurns(worker, user, 100).then(settle));
    return bytesIn(worker.dataDir);
  });
  const { turns } = (await worker.api.get(`/api/v1/orgs/bench/users/${user.user_id}/export`)).json;
  report(
    "Storage from turn 1,000 to turn 1,500",
  )`${(sizes[1] - sizes[0]) / 1000} KB more on disk; ${turns.length} turn records`;

  const heavy = newUser(newId());
  const admin = `/api/v1/admin/orgs/${heavy.org}`;
  await worker.api.put(`${admin}/config`, { max_history_storage: 100, max_history_llm: 50 });
  const entry = (n) => ({ user_message: `Question ${n}`, assistant_response: ANSWER.join(""), timestamp: n });
  const section = { content: "x".repeat(1300), createdAt: 1, updatedAt: 1, pinned: false };
  const memory = { entries: Object.fromEntries(range(100).map((n) => [`Section ${n}`, section])) };
  const loaded = await worker.api.post(`${admin}/users/${heavy.user_id}/import`, {
    history: range(100).map(entry),
    memory,
  });
  verify(loaded.json.memory_added === 100, loaded.json);
  report("50 entries in the prompt and full memory")`${await againstFresh(worker, heavy)} x a new conversation's turn`;
}
