import { describe, expect, test } from "vitest";
import { ENGINE_KEY, startRig } from "../testing/rig.ts";

const HOUR = 3_600_000;
const round = (text) => ({ text, tools: [{ name: "read_memory" }] });
const finals = (rig) => rig.sink.attempts.filter(({ event }) => ["complete", "error"].includes(event.type));
const texts = (rig) => rig.sink.events().flatMap(({ type, text }) => (type === "status" ? [] : [[type, text]]));

describe("iteration mode", () => {
  test("sends each piece of text once", async () => {
    const rig = await startRig();
    await rig.callback(rig.script(round("One."), round(undefined), round("Two."), { text: "Three." }));
    await rig.advance();
    expect(texts(rig)).toEqual([
      ["progress", "One."],
      ["progress", "\nTwo."],
      ["complete", "\nThree."],
    ]);
    expect(new Set(rig.sink.attempts.map(({ headers }) => headers.get("x-engine-token")))).toEqual(
      new Set([ENGINE_KEY]),
    );
  });

  test("text whose progress was refused goes with the next webhook", async () => {
    const rig = await startRig();
    rig.sink.answer = ({ text }) => (text === "One." ? 503 : 200);
    await rig.callback(rig.script(round("One."), { text: "Two." }));
    await rig.advance(HOUR);
    expect(texts(rig)).toEqual([["complete", "One.\nTwo."]]);
  });

  test("no complete is sent when there is nothing left to say", async () => {
    const rig = await startRig();
    await rig.callback(rig.script(round("All of it."), {}));
    await rig.advance();
    expect(texts(rig)).toEqual([["progress", "All of it."]]);
  });
});

test("sentence mode knows the sentence ends of other scripts; an unknown mode sends no text early", async () => {
  const rig = await startRig();
  await rig.callback(rig.script({ text: ["पहिलो। दो", "स्रो"] }), { progress_mode: "sentence" });
  await rig.advance();
  await rig.callback(rig.script(round("One."), { text: "Two." }), { progress_mode: "other" });
  await rig.advance();
  expect(texts(rig)).toEqual([
    ["progress", "पहिलो।"],
    ["complete", "पहिलो। दोस्रो"],
    ["complete", "One.\nTwo."],
  ]);
});

test("periodic mode sends all the text so far", async () => {
  const rig = await startRig();
  const gate = Promise.withResolvers();
  const script = rig.script({ text: ["So far", " and on."], holdAfterFirstChunk: gate.promise });
  const { json } = await rig.callback(script, { progress_mode: "periodic", progress_throttle_seconds: 2 });
  await (await rig.api.stream("GET", rig.user(`turns/${json.message_id}/events`))).until("progress");
  rig.clock.advanceBy("2 s");
  await rig.sink.waitFor("progress");
  gate.resolve();
  await rig.advance();
  expect(texts(rig)).toEqual([
    ["progress", "So far"],
    ["complete", "So far and on."],
  ]);
});

describe("retries", () => {
  test.each([0, 408, 429, 500, 503, 504])(
    "after %i, answers arrive in order, under one id, across a restart",
    async (status) => {
      const rig = await startRig();
      rig.sink.answer = () => status;
      const scripts = ["One.", "Two."].map((text) => rig.script({ text }));
      for (const script of scripts) await rig.callback(script, { progress_mode: "complete" });
      await rig.advance(HOUR - 600_000);
      expect(await rig.history()).toHaveLength(2);
      await rig.restart();
      rig.sink.answer = () => 200;
      await rig.advance(600_000);
      expect([texts(rig), scripts[0].calls.length]).toEqual([
        [
          ["complete", "One."],
          ["complete", "Two."],
        ],
        1,
      ]);
      expect(new Set(finals(rig).map(({ headers }) => headers.get("webhook-id"))).size).toBe(2);
    },
  );

  test.each([
    [502, 2],
    [400, 1],
    [401, 1],
    [307, 1],
  ])("a %i gets %i attempts", async (status, attempts) => {
    const rig = await startRig();
    rig.sink.answer = () => status;
    await rig.callback("Hello");
    await rig.advance(2 * HOUR);
    expect(finals(rig)).toHaveLength(attempts);
  });

  test("one that is given up after an hour is listed, and can be sent again", async () => {
    const rig = await startRig();
    rig.sink.answer = () => 503;
    await rig.callback(rig.script({ text: "Late." }));
    const listed = async () => (await rig.api.get(rig.admin("webhooks"))).json.webhooks;
    await rig.advance(HOUR);
    expect(await listed()).toEqual([]);
    await rig.advance(HOUR / 4);
    const [{ redeliver_path, error }] = await listed();
    expect(error).toContain("503");
    rig.sink.answer = () => 200;
    expect([(await rig.api.post(redeliver_path)).status, (await rig.api.post(redeliver_path)).status]).toEqual([
      200, 409,
    ]);
    await rig.advance(10_000);
    expect([texts(rig), await listed()]).toEqual([[["complete", "Late."]], []]);
  });
});

describe("addresses", () => {
  const refuseAll = () => expect.unreachable();

  test.each([
    "http://127.0.0.1/hook",
    "http://2130706433/",
    "http://[::1]/",
    "http://[::ffff:10.0.0.1]/",
    "http://192.168.1.1/",
    "http://169.254.0.1/",
    "http://localhost./",
    "http://printer.local/",
    "http://intranet/",
    "https://user:secret@gateway.example/",
    "ftp://gateway.example/",
    "nonsense",
  ])("%s is refused", async (url) => {
    const rig = await startRig({ settings: { allowPrivateUrls: false }, fetch: refuseAll });
    const { status, json } = await rig.callback("Hello", { progress_callback_url: url });
    expect([status, json.error]).toEqual([400, expect.stringContaining("progress_callback_url")]);
  });

  test("an allow-list admits its origins only, and redirects are not followed", async () => {
    const calls = [];
    const fetch = async (_, init) => new Response(null, { status: calls.push(init.redirect) && 200 });
    const rig = await startRig({ settings: { callbackOrigins: ["https://gateway.example"] }, fetch });
    expect((await rig.callback("Hello", { progress_callback_url: "https://gateway.example.org/" })).status).toBe(400);
    await rig.callback("Hello", { progress_mode: "complete" });
    await rig.advance();
    expect(calls).toEqual(["manual"]);
  });
});

test("an answer that never arrived is kept, however much is said after it", async () => {
  const rig = await startRig();
  rig.sink.answer = () => 400;
  await rig.callback(rig.script({ text: "Late." }));
  await rig.advance(1000);
  for (let n = 0; n < 205; n++) await rig.ask("Chatter", { addressed_to_bot: false });
  await rig.advance(10_000);
  const [{ redeliver_path }] = (await rig.api.get(rig.admin("webhooks"))).json.webhooks;
  expect((await rig.api.post(redeliver_path)).status).toBe(200);
});
