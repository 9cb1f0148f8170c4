import { describe, expect, test } from "vitest";
import { startRig } from "../testing/rig.ts";

const readMemory = { name: "read_memory" };

/** Runs a streamed turn through any retries. */
async function streamed(rig, script, fields) {
  const sse = await rig.stream(script, fields);
  await rig.advance(120_000);
  return { sse, last: await sse.until() };
}

describe("a model that fails", () => {
  test.each(["cut", "truncate", "error"])(
    "a stream broken by %s is retried, and its fragment taken back",
    async (fault) => {
      const rig = await startRig();
      const broken = (call) => (call.attempt === 1 ? { text: ["Ruth was", " lost"], fault } : { text: "Ruth stayed." });
      const { sse, last } = await streamed(rig, rig.script({ text: "Looking.", tools: [readMemory] }, broken));
      expect(sse.events).toContainEqual({ type: "reset", text: "Looking." });
      expect([sse.text, last.response.responses]).toEqual(["Looking.\nRuth stayed.", ["Looking.", "Ruth stayed."]]);
      expect((await rig.history())[0].assistant_response).toBe("Looking.\nRuth stayed.");
    },
  );

  test("retry-after is honoured", async () => {
    const rig = await startRig();
    const script = rig.script((call) =>
      call.attempt === 1 ? { status: 429, headers: { "retry-after": "3" } } : { text: "Now." },
    );
    await rig.callback(script);
    await rig.advance(2999);
    expect(script.calls).toHaveLength(1);
    await rig.advance(1000);
    expect((await rig.sink.waitFor("complete")).text).toBe("Now.");
  });

  test.each([
    [{ status: 401 }, 1, "CLAUDE_API_ERROR"],
    [{ status: 413 }, 1, "CLAUDE_REQUEST_BODY_TOO_LARGE"],
    [{ status: 429, headers: { "retry-after": "3600" } }, 1, "CLAUDE_API_ERROR"],
    [{ status: 500, headers: { "x-should-retry": "false" } }, 1, "CLAUDE_API_ERROR"],
    [{ status: 529 }, 5, "CLAUDE_API_ERROR"],
  ])("%j is tried %i times, then fails visibly as %s", async (step, tries, code) => {
    const rig = await startRig();
    const script = rig.script(step);
    const { sse, last } = await streamed(rig, script);
    expect([script.calls.length, last.type, last.code, await rig.history()]).toEqual([tries, "error", code, []]);
    const { json } = await rig.api.get(rig.user(`turns/${sse.messageId}`));
    expect(json).toMatchObject({
      status: "failed",
      error: { code },
      steps: [{ kind: "prepare" }, { attempts: tries }],
    });
    await rig.turn();
  });

  test("the fallback model takes over an overloaded turn, and only that turn", async () => {
    const rig = await startRig({ settings: { claudeModel: "main", claudeFallbackModel: "spare" } });
    const script = rig.script((call) => (call.body.model === "main" ? { status: 529 } : { tools: [readMemory] }), {
      text: "Done.",
    });
    await streamed(rig, script);
    expect(script.calls.map((call) => call.body.model)).toEqual(["main", "main", "spare", "spare"]);
    expect((await rig.turn()).calls[0].body.model).toBe("main");
  });
});

describe("stop reasons", () => {
  test("the last round is asked to answer without tools, and says what is missing", async () => {
    const rig = await startRig({ settings: { maxOrchestrationIterations: 3 } });
    const script = rig.script({ text: "One more:", tools: [readMemory] });
    await rig.ask(script);
    expect(script.calls.map((call) => call.body.tool_choice?.type)).toEqual([undefined, undefined, "none"]);
    expect(script.calls[2].body.tools).toEqual(script.calls[0].body.tools);
    expect(script.calls[2].transcript).toContain("still missing");
  });

  test.each([
    [{}, [expect.stringContaining("no tengo respuesta")]],
    [{ text: " \n" }, [expect.stringContaining("no tengo respuesta")]],
    [{ text: "Half of", stop: "refusal" }, [expect.stringContaining("no puedo ayudar")]],
    [{ text: "Half of", stop: "max_tokens" }, ["Half of", expect.stringContaining("incompleta")]],
    [{ text: "Half of", stop: "model_context_window_exceeded" }, ["Half of", expect.stringContaining("incompleta")]],
    [{ text: "Whole.", stop: "stop_sequence" }, ["Whole."]],
    [{ text: "Half \ud83d" }, ["Half \ufffd"]],
  ])("%j ends in a message, and does not spoil the next turn", async (step, responses) => {
    const rig = await startRig();
    expect((await rig.ask(rig.script(step), { response_language_hint: "es" })).responses).toEqual(responses);
    await rig.turn();
  });

  test("a paused reply is sent back with no user message", async () => {
    const requests = [];
    const replies = [
      ["Searching.", "pause_turn"],
      ["Found.", "end_turn"],
    ];
    const respond = async ({ messages }) => {
      const [text, stop_reason] = replies[requests.push(messages) - 1];
      return { content: [{ type: "text", text }], stop_reason };
    };
    const rig = await startRig({ model: { respond } });
    expect((await rig.ask("Find it")).responses).toEqual(["Searching.", "Found."]);
    expect(requests[1].map(({ role }) => role)).toEqual(["user", "assistant"]);
  });

  test.each(['{"sections": {"Plan": "whole"}}', '{"sections": {"Plan": "ha'])(
    "a cut call %s is never run",
    async (json) => {
      const rig = await startRig();
      const script = await rig.turn([
        { tools: [{ name: "update_memory", json }], stop: "max_tokens" },
        { text: "Sorry." },
      ]);
      expect(script.calls[1].toolResults[0]).toContain("not run");
      expect((await rig.api.get(rig.user("memory"))).json.content).toBe("");
    },
  );
});

describe("the prompt", () => {
  test("stays frozen through a memory write, an admin's change and a restart, and thinking goes back unchanged", async () => {
    const rig = await startRig();
    const remember = { thinking: "Hmm.", tools: [{ name: "update_memory", input: { sections: { Plan: "Ruth" } } }] };
    const script = rig.script(remember, (call) => ({
      text: "Done.",
      hold: call.attempt === 1 && new Promise(() => {}),
    }));
    await rig.callback(script);
    await script.reached(1);
    await rig.api.put(rig.admin("prompt-overrides"), { identity: "Changed" });
    await rig.restart();
    await rig.sink.waitFor("complete");
    const [first, , last] = script.calls.map((call) => call.body);
    expect([script.calls.length, last.system, last.tools]).toEqual([3, first.system, first.tools]);
    expect(last.messages[1].content[0]).toEqual({ type: "thinking", thinking: "Hmm.", signature: "signed" });
    expect(JSON.stringify((await rig.turn()).calls[0].body)).not.toContain("Hmm.");
  });

  test("starts with the same bytes for every user of an org and mode, up to a cache mark", async () => {
    const rig = await startRig();
    await rig.callTool("update_memory", { sections: { Plan: "Ruth" } });
    const users = [
      {},
      { user_id: "ben", client_id: "whatsapp", response_language_hint: "sw" },
      { chat_type: "group", chat_id: "1" },
    ];
    const starts = new Set();
    for (const fields of users) {
      const [{ body }] = (await rig.turn([], fields)).calls;
      starts.add(JSON.stringify([body.tools, body.system[0]]));
      const marked = [...body.system, body.messages.at(-1).content.at(-1)];
      expect(marked.map((block) => block.cache_control?.type)).toEqual(["ephemeral", "ephemeral", "ephemeral"]);
    }
    expect(starts.size).toBe(1);
    // The default model caches nothing shorter than 1,024 tokens.
    expect([...starts][0].length).toBeGreaterThan(4500);
  });

  test("keeps the slots in order, and welcomes only once", async () => {
    const rig = await startRig();
    const slots = [
      "identity",
      "methodology",
      "tool_guidance",
      "instructions",
      "client_instructions",
      "memory_instructions",
      "closing",
    ];
    await rig.api.put(rig.admin("prompt-overrides"), Object.fromEntries(slots.map((slot) => [slot, `<${slot}>`])));
    const [{ system }] = (await rig.turn()).calls;
    expect(system.match(/(?<=<)\w+(?=>)/g)).toEqual(slots);
    expect(system).toMatch(/welcome[\s\S]*!\[description\]\(url\)[\s\S]*<closing>$/);
    await rig.api.delete(rig.user("history"));
    expect((await rig.turn()).calls[0].system).not.toContain("welcome");
  });

  test("a message that is only a trigger is still a message", async () => {
    const rig = await startRig();
    await rig.api.put(rig.admin("modes/coach"), { published: true, overrides: { identity: "<coach>" } });
    expect((await rig.ask("#coach")).responses).toHaveLength(1);
    expect([(await rig.api.get(rig.user("mode"))).json.mode, (await rig.history())[0].user_message]).toEqual([
      "coach",
      "#coach",
    ]);
  });
});

test("a model that stays silent is given up after about three minutes", async () => {
  const rig = await startRig();
  const script = rig.script(() => {
    rig.clock.advanceBy("90 s");
    return { status: 500 };
  });
  await rig.callback(script);
  await rig.advance(600_000);
  expect([script.calls.length, (await rig.sink.waitFor("error")).code]).toEqual([2, "CLAUDE_API_ERROR"]);
});

test("a model that asks for a long wait is not called again when there is a fallback", async () => {
  const rig = await startRig({ settings: { claudeModel: "main", claudeFallbackModel: "spare" } });
  const throttled = { status: 429, headers: { "retry-after": "900" } };
  const script = rig.script((call) => (call.body.model === "main" ? throttled : { text: "Done." }));
  await streamed(rig, script);
  expect(script.calls.map((call) => call.body.model)).toEqual(["main", "spare"]);
});

test("the tokens of a cancelled call are counted", async () => {
  const rig = await startRig();
  const sse = await rig.stream(rig.script({ text: ["So ", "far"], holdAfterFirstChunk: new Promise(() => {}) }));
  await sse.until("progress");
  expect((await rig.api.post(rig.user(`turns/${sse.messageId}/cancel`))).json.usage.cache_read_tokens).toBe(900);
});

test("text may lag only in the first try of a turn whose caller waits for the whole answer", async () => {
  const [mayLag, dropped] = [[], Promise.withResolvers()];
  async function respond(_, { isUnwatched }) {
    if (mayLag.push(isUnwatched?.()) === 3) {
      dropped.resolve();
      throw new Error("The line dropped.");
    }
    return { content: [{ type: "text", text: "Yes." }], stop_reason: "end_turn" };
  }
  const rig = await startRig({ model: { respond } });
  await rig.post("Unwatched");
  await streamed(rig, "Watched");
  const retried = rig.post("Unwatched, with a head start");
  await dropped.promise;
  await rig.advance(5000);
  expect([(await retried).status, mayLag]).toEqual([200, [true, undefined, true, undefined]]);
});
