import { describe, expect, test } from "vitest";
import { startRig } from "../../testing/rig.ts";
import { openBrowser, tokenFor, watch } from "../testing/page.ts";
import { createChatClient } from "../vanilla.ts";

async function setUp(config) {
  const rig = await startRig(config);
  const browser = openBrowser(rig);
  async function load({ userId = "ana", knowsUser = false, before = (_network) => {}, ...extra } = {}) {
    const { network, options } = browser.page();
    before(network);
    if (knowsUser) options.userId = userId;
    const chat = createChatClient({ ...options, token: await tokenFor(rig, userId), ...extra }).useChat();
    const { seen, until } = watch(chat);
    await until((state) => !state.loading);
    return { chat, network, seen, until, idle: async () => (await until((state) => !state.busy)).turns };
  }
  function halfway() {
    const { promise, resolve } = Promise.withResolvers();
    return { script: rig.script({ text: ["One. ", "Two."], holdAfterFirstChunk: promise }), finish: resolve };
  }
  return { rig, browser, load, halfway };
}

const showing = (text) => (state) => state.turns.some((turn) => turn.answer === text);
const isSend = (request) => request.url.endsWith("/chat/stream");

describe("a turn", () => {
  test("streams its text and tool calls, and is there after a reload with its rating", async () => {
    const { rig, load } = await setUp();
    const { chat, seen, idle } = await load();
    const script = rig.script({ tools: [{ name: "execute_code", input: { code: "return 1" } }] }, { text: ["A", "B"] });
    chat.send(script.message);
    expect(chat.get()).toMatchObject({ busy: true, turns: [{ status: "sending", message: script.message }] });
    const [turn] = await idle();
    expect(turn).toMatchObject({ status: "complete", answer: "AB", tools: [{ name: "execute_code", done: true }] });
    expect(seen.some(showing("A"))).toBe(true);
    expect(seen.some((state) => state.turns[0]?.tools[0]?.done === false)).toBe(true);

    await chat.rate(turn.id, "down", "Too short");
    expect((await load()).chat.get().turns).toMatchObject([{ answer: "AB", rating: "down" }]);
  });

  test("resumes after a cut without repeating text", async () => {
    const { load, halfway } = await setUp();
    const { chat, network, seen, until, idle } = await load();
    const { script, finish } = halfway();
    chat.send(script.message);
    await until(showing("One. "));
    network.intercept = async (_request, pass) => pass().finally(finish);
    network.cutStreams();
    expect(await idle()).toMatchObject([{ status: "complete", answer: "One. Two." }]);
    expect(network.requests.at(-1).headers.get("last-event-id")).toMatch(/:\d+$/);
    expect(seen.every(({ turns }) => "One. Two.".startsWith(turns[0]?.answer ?? ""))).toBe(true);
    expect(script.calls).toHaveLength(1);
  });

  test("is picked up by a reload, with those queued behind it", async () => {
    const { rig, load, halfway } = await setUp();
    const first = await load();
    const { script, finish } = halfway();
    first.chat.send(script.message);
    first.chat.send(rig.script({ text: "Next." }).message);
    await first.until((state) => state.turns[1].status === "queued" && showing("One. ")(state));
    first.network.leave();

    const { until, idle } = await load();
    await until(showing("One. "));
    finish();
    expect((await idle()).map((turn) => turn.answer)).toEqual(["One. Two.", "Next."]);
  });

  test("can be stopped, keeping its text, and asked again in its place", async () => {
    const { load, halfway } = await setUp();
    const { chat, until, idle } = await load();
    const { script, finish } = halfway();
    chat.send(script.message);
    await until(showing("One. "));
    await chat.stop();
    const [stopped] = await idle();
    expect(stopped).toMatchObject({ status: "cancelled", answer: "One. " });
    expect((await load()).chat.get().turns).toMatchObject([{ status: "cancelled", message: script.message }]);

    finish();
    chat.retry(stopped.id);
    expect(await idle()).toMatchObject([{ status: "complete", answer: "One. Two." }]);
    expect((await load()).chat.get().turns).toMatchObject([{ status: "complete" }]);
  });

  test("outlasts a rate limit on its events", async () => {
    const { load, halfway } = await setUp();
    const { chat, network, until, idle } = await load();
    const { script, finish } = halfway();
    chat.send(script.message);
    await until(showing("One. "));
    const answers = [new Response("Slow down", { status: 429 })];
    network.intercept = (_request, pass) => answers.shift() ?? pass().finally(finish);
    network.cutStreams();
    expect(await idle()).toMatchObject([{ status: "complete", answer: "One. Two." }]);
  });

  test("stopped after the server's answer was lost, it is cancelled there and shown once", async () => {
    const { load, halfway } = await setUp();
    const { chat, network, until } = await load();
    const cancelled = Promise.withResolvers();
    network.intercept = async (_request, pass) => {
      await pass();
      throw new TypeError("Failed to fetch");
    };
    chat.send(halfway().script.message);
    await until((state) => state.offline);
    await chat.stop();
    network.intercept = (request, pass) => pass().finally(() => request.url.endsWith("/cancel") && cancelled.resolve());
    network.comeBack();
    await cancelled.promise;
    expect(chat.get().turns).toMatchObject([{ status: "cancelled" }]);
    expect(await (await load()).idle()).toMatchObject([{ status: "cancelled" }]);
  });

  test("shows why it failed", async () => {
    const { rig, load } = await setUp();
    const { chat, idle } = await load();
    chat.send(rig.script({ status: 400 }).message);
    expect(await idle()).toMatchObject([{ status: "failed", error: { code: "CLAUDE_API_ERROR" } }]);
  });
});

describe("a message is never lost or doubled", () => {
  test("written offline, it is sent in order when the network returns", async () => {
    const { rig, load } = await setUp();
    const { chat, network, until, idle } = await load();
    network.isDown = true;
    chat.send("first");
    chat.send("second");
    await until((state) => state.offline);
    network.comeBack();
    await idle();
    expect(chat.get().offline).toBe(false);
    expect((await rig.history()).map((entry) => entry.user_message)).toEqual(["first", "second"]);
  });

  test("when the server's answer is lost and the page reloads, it is one turn", async () => {
    const { rig, browser, load } = await setUp();
    const first = await load();
    const script = rig.script();
    first.network.intercept = async (_request, pass) => {
      await pass();
      first.network.leave();
      throw new TypeError("Failed to fetch");
    };
    first.chat.send(script.message);
    await first.until((state) => state.offline);

    const { seen, idle } = await load();
    expect(await idle()).toMatchObject([{ status: "complete", answer: "Hello." }]);
    expect(Math.max(...seen.map((state) => state.turns.length))).toBe(1);
    expect(script.calls).toHaveLength(1);
    expect(browser.window.localStorage.length).toBe(0);
  });

  test("after a reload it is shown, and holds up neither the page nor the history", async () => {
    const { rig, load } = await setUp();
    const first = await load();
    first.chat.send("earlier");
    await first.idle();
    first.network.leave();
    first.chat.send("unsent");

    const known = { org: rig.org, knowsUser: true };
    const offline = await load({ ...known, before: (network) => (network.isDown = true) });
    expect(offline.chat.get()).toMatchObject({ offline: true, turns: [{ message: "unsent" }] });
    offline.network.leave();

    const stall = (request, pass) => (isSend(request) ? new Promise(() => {}) : pass());
    const { chat } = await load({ before: (network) => (network.intercept = stall) });
    expect(chat.get().turns).toMatchObject([{ message: "earlier" }, { message: "unsent", status: "sending" }]);
  });

  test("it waits for its own writer, and not for the next user of the browser", async () => {
    const { rig, load } = await setUp();
    const ana = await load();
    ana.network.leave();
    ana.chat.send("private");
    expect((await load({ userId: "ben" })).chat.get().turns).toEqual([]);
    await (await load()).idle();
    expect(await rig.history()).toMatchObject([{ user_message: "private" }]);
    expect(await rig.history("ben")).toEqual([]);
  });

  test("written before the server was ever reached, it outlasts a reload", async () => {
    const { load } = await setUp();
    const first = await load({ before: (network) => (network.isDown = true) });
    first.chat.send("early");
    first.network.leave();
    expect(await (await load()).idle()).toMatchObject([{ message: "early", status: "complete" }]);
  });

  test("a portal's page or a proxy's error is not taken for the server", async () => {
    const { load } = await setUp();
    const { chat, network, idle } = await load();
    const answers = [new Response("<html>Log in</html>"), new Response("<html>Bad gateway</html>", { status: 502 })];
    network.intercept = (request, pass) => (isSend(request) && answers.shift()) || pass();
    chat.send("hello");
    expect(await idle()).toMatchObject([{ status: "complete" }]);
    expect(network.requests.filter(isSend)).toHaveLength(3);
  });

  test("refused, it stays with the reason until it is discarded", async () => {
    const { browser, load } = await setUp();
    const { chat, idle } = await load();
    chat.send("x".repeat(100_001));
    const [turn] = await idle();
    expect(turn).toMatchObject({ status: "failed", error: { code: "VALIDATION_ERROR" } });
    expect(browser.window.localStorage.length).toBe(1);
    chat.discard(turn.id);
    expect([chat.get().turns, browser.window.localStorage.length]).toEqual([[], 0]);
  });

  test("it is sent even when storage is full", async () => {
    const { browser, load } = await setUp();
    const { chat, idle } = await load();
    browser.window.localStorage.setItem = () => {
      throw new DOMException("Full", "QuotaExceededError");
    };
    chat.send("hello");
    expect(await idle()).toMatchObject([{ status: "complete" }]);
  });
});

test("history comes a page at a time, and can be cleared", async () => {
  const { rig, load } = await setUp();
  const history = Array.from({ length: 30 }, (_, i) => ({
    user_message: `${i}`,
    assistant_response: "a",
    timestamp: i,
  }));
  await rig.api.post(rig.user("import"), { history });
  const { chat, idle } = await load();
  expect(chat.get()).toMatchObject({ hasEarlier: true, turns: { length: 20 } });
  chat.send("30");
  await idle();
  await chat.loadEarlier();
  expect(chat.get().turns.map((turn) => turn.message)).toEqual(Array.from({ length: 31 }, (_, i) => `${i}`));
  expect(chat.get().hasEarlier).toBe(false);
  await chat.clear();
  expect([chat.get().turns, await rig.history()]).toEqual([[], []]);
});

test("the token goes to its own server only", async () => {
  const { load } = await setUp();
  const { chat, network } = await load();
  await expect(chat.fetchAudio("https://elsewhere.example/a.ogg")).rejects.toThrow("fetchAudio takes");
  await expect(chat.fetchAudio("https://elsewhere.example/api/v1/audio/a.ogg")).rejects.toThrow();
  expect(network.requests.filter((request) => request.url.includes("elsewhere"))).toEqual([]);
});
