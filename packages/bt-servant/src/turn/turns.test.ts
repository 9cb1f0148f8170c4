import Database from "better-sqlite3";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { sqliteDatabase } from "../testing/database.ts";
import { ENGINE_KEY, startRig } from "../testing/rig.ts";

const never = new Promise(() => {});
const lookUp = { text: "Looking.", tools: [{ name: "execute_code", input: { code: "return 'private-result'" } }] };

describe("a dropped stream", () => {
  const resume = (rig, { messageId, lastEventId }) =>
    rig.api.stream("GET", rig.user(`turns/${messageId}/events`), undefined, {
      headers: { "last-event-id": lastEventId },
    });

  test("goes on from Last-Event-ID, with no text twice", async () => {
    const rig = await startRig();
    const gate = Promise.withResolvers();
    const first = await rig.stream(rig.script({ text: ["In the ", "beginning."], holdAfterFirstChunk: gate.promise }));
    await first.until("progress");
    await first.hangUp();
    const second = await resume(rig, first);
    gate.resolve();
    expect((await second.until()).type).toBe("complete");
    expect(first.text + second.text).toBe("In the beginning.");
  });

  test("starts its text afresh after a restart, and an ended turn gives its ending", async () => {
    const rig = await startRig();
    const gate = Promise.withResolvers();
    const answer = (call) =>
      call.attempt === 1
        ? { text: ["Lost ", "words"], holdAfterFirstChunk: never }
        : { text: "Found.", hold: gate.promise };
    const script = rig.script(lookUp, answer);
    const first = await rig.stream(script);
    await first.until("tool_result");
    await script.reached(1);
    await rig.restart();
    const second = await resume(rig, first);
    gate.resolve();
    await second.until();
    expect([second.events[0], second.text]).toEqual([{ type: "reset", text: "" }, "Looking.\nFound."]);
    expect((await (await resume(rig, second)).until()).response.responses).toEqual(["Looking.", "Found."]);
  });
});

describe("a turn's record", () => {
  test("shows where it is, then its steps and tokens; only admins see inside the steps", async () => {
    const rig = await startRig();
    const gate = Promise.withResolvers();
    const script = rig.script(lookUp, { text: "Found.", hold: gate.promise });
    const ids = [(await rig.callback(script)).json.message_id, (await rig.callback("Next")).json.message_id];
    await script.reached(1);
    const read = async (id, options) => (await rig.api.get(rig.user(`turns/${id}`), options)).json;
    expect([(await read(ids[0])).status, (await read(ids[1])).status]).toEqual(["running", "queued"]);
    expect((await rig.api.get(rig.user("turns"))).json.turns.map(({ status }) => status)).toEqual([
      "queued",
      "running",
    ]);
    gate.resolve();
    await rig.advance();

    const turn = await read(ids[0]);
    expect(turn.steps.map(({ name }) => name)).toEqual(["prepare", "model 1", "tool 1.1", "model 2"]);
    expect(turn.usage).toEqual({
      input_tokens: 200,
      output_tokens: 40,
      cache_read_tokens: 1800,
      cache_write_tokens: 100,
    });
    expect(turn.steps[2].output).toContain("private-result");
    const { token } = (await rig.api.post(rig.user("tokens"))).json;
    expect(JSON.stringify(await read(ids[0], { token }))).not.toContain("private-result");
    expect((await rig.api.get(rig.user(`turns/${ids[0]}`, "other"))).status).toBe(404);
  });

  test("logs carry its id, and no key or words", async () => {
    const rig = await startRig();
    const script = rig.script(lookUp, { status: 400 });
    const { json } = await rig.post(script);
    expect(rig.logs.at(-1)).toMatchObject({
      event: "turn.ended",
      message_id: json.message_id,
      code: "CLAUDE_API_ERROR",
    });
    expect(JSON.stringify(rig.logs)).not.toMatch(new RegExp(`${script.marker}|Looking|private-result|${ENGINE_KEY}`));
  });

  test("a logger that throws costs no answer", async () => {
    const fallback = vi.spyOn(console, "error").mockImplementation(() => {});
    onTestFinished(() => fallback.mockRestore());
    const rig = await startRig({ logger: () => expect.unreachable("The disk is full.") });
    const script = rig.script({ status: 400 });
    expect((await rig.post(script)).json.code).toBe("CLAUDE_API_ERROR");
    expect(fallback.mock.calls.at(-1)[0]).toContain("logger.failed");
  });

  test("a rating reaches history and the org, and can be changed", async () => {
    const rig = await startRig();
    const path = rig.user(`turns/${(await rig.ask("Hello")).message_id}/feedback`);
    await rig.api.post(path, { rating: "up" });
    await rig.api.post(path, { rating: "down", comment: "Too long" });
    expect((await rig.api.post(path, { rating: "meh" })).json.error).toContain("rating");
    await rig.advance(10_000);
    expect((await rig.history())[0].rating).toBe("down");
    expect((await rig.api.get(rig.admin("feedback"))).json.feedback).toMatchObject([
      { rating: "down", comment: "Too long" },
    ]);
  });
});

test("cancelling aborts the model call, ends the stream and lets the queue move", async () => {
  const rig = await startRig();
  const [held, skipped] = [rig.script({ hold: never }), rig.script()];
  const [first, second, third] = [await rig.stream(held), await rig.stream(skipped), await rig.stream("Third")];
  await held.reached();
  const cancel = async ({ messageId }) => (await rig.api.post(rig.user(`turns/${messageId}/cancel`))).json.status;
  expect([await cancel(second), await cancel(first), held.calls[0].signal.aborted]).toEqual([
    "cancelled",
    "cancelled",
    true,
  ]);
  expect([(await first.until()).code, (await second.until()).code]).toEqual(["TURN_CANCELLED", "TURN_CANCELLED"]);
  await third.until();
  expect([await cancel(third), skipped.calls]).toEqual(["complete", []]);
  expect((await rig.history()).map((entry) => entry.user_message)).toEqual(["Third"]);
});

test("a turn that keeps killing its process fails visibly, and the next one runs", async () => {
  const rig = await startRig({ settings: { queueMaxRetries: 1 } });
  const poison = rig.script({ hold: never });
  await rig.callback(poison);
  await rig.callback("Next", { message_key: "next" });
  const { database } = rig;
  await poison.reached();
  // New processes on the same database, with no goodbye from the old ones.
  const second = await startRig({ database, model: { respond: vi.fn(() => never) }, settings: { queueMaxRetries: 1 } });
  await second.servant.workflows.runner.tick();
  await vi.waitFor(
    async () =>
      expect(await database.rows("instance_workflows")).toContainEqual(expect.objectContaining({ recoveries: 1 })),
    { timeout: 30_000 },
  );
  const third = await startRig({ database, settings: { queueMaxRetries: 1 } });
  await third.advance();
  expect(third.sink.events(poison.marker)).toMatchObject([{ type: "error", code: "INTERNAL_ERROR" }]);
  expect(third.sink.events("next").at(-1).type).toBe("complete");
});

describe("token budgets", () => {
  test.each([
    ["daily_token_budget", "organisation", 429],
    ["daily_token_budget_per_conversation", "conversation", 200],
  ])("%s refuses until midnight", async (setting, whose, forOthers) => {
    const rig = await startRig();
    await rig.api.put(rig.admin("config"), { [setting]: 1000 });
    await rig.turn();
    await rig.advance();
    await rig.api.delete(rig.user(""));
    const { status, json, headers } = await rig.callback("More");
    expect([status, json.code, headers.get("retry-after")]).toEqual([429, "TOKEN_BUDGET_EXCEEDED", "86400"]);
    expect(json.error).toContain(whose);
    expect((await rig.post("Hello", { user_id: "other" })).status).toBe(forOthers);
    await rig.advance(86_400_000);
    await rig.turn();
  });
});

describe("what a turn costs", () => {
  async function counting() {
    const statements = [];
    const rig = await startRig({
      database: sqliteDatabase(new Database(":memory:", { verbose: (sql) => statements.push(sql) })),
    });
    async function writeTransactions(steps) {
      statements.length = 0;
      await rig.turn(steps);
      await rig.advance();
      return statements
        .join("\n")
        .split(/^begin$/m)
        .filter((sql) => /^(insert|update|delete)/m.test(sql)).length;
    }
    return { rig, writeTransactions };
  }

  test("two write transactions, and one more for each further model call and tool call", async () => {
    const { writeTransactions } = await counting();
    expect(await writeTransactions([])).toBe(2);
    expect(await writeTransactions([lookUp, { text: "Found." }])).toBe(4);
  });

  test("an idle conversation keeps bounded rows and nothing to wake for", async () => {
    const rig = await startRig({ settings: { maxRequestsPerMinute: 1000 } });
    for (let n = 0; n < 210; n++) await rig.ask("Again");
    await rig.advance(10_000);
    const count = async (table) => (await rig.database.rows(table)).length;
    expect(await Promise.all(["turn_bt-servant", "history_bt-servant", "step_workflows"].map(count))).toEqual([
      200, 50, 0,
    ]);
    expect((await rig.database.rows("instance_workflows")).map((row) => row.workflow)).toEqual(["bt-servant.clean-up"]);
  });
});

test("onTurnFinished is retried, and holds up no turn", async () => {
  const onTurnFinished = vi.fn().mockRejectedValueOnce(new Error("down"));
  const rig = await startRig({ onTurnFinished });
  const ids = [(await rig.ask("One")).message_id, (await rig.ask("Two")).message_id];
  await rig.advance(5000);
  expect(onTurnFinished.mock.calls.map(([turn]) => turn.messageId)).toEqual([ids[0], ...ids]);
});
