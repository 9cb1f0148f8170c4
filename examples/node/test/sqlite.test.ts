import { expect, onTestFinished, test } from "vitest";
import { payload, signed, startMeta, text } from "../../../packages/whatsapp/src/testing/meta.ts";
import { chat, deployment, NEVER, USER } from "./host.ts";

test("SIGTERM stops new requests, lets a turn finish, and exits with 0", async () => {
  const { start, script } = await deployment({ SHUTDOWN_GRACE_MS: "600000" });
  const server = await start();
  const gate = Promise.withResolvers();
  const slow = script({ text: ["Half", " and half."], holdAfterFirstChunk: gate.promise });
  const stream = await server.stream(slow);
  await stream.until("progress");
  const exit = server.end("SIGTERM");
  const isServing = () =>
    fetch(`${server.origin}/health`).then(
      ({ ok }) => ok,
      () => false,
    );
  await expect.poll(isServing, { timeout: 30_000 }).toBe(false);
  gate.resolve();
  expect(await stream.until("end")).toMatchObject({ type: "complete", response: { responses: ["Half and half."] } });
  expect(await exit).toBe(0);
});

test("after the grace, streams are closed and the next process finishes their turns", async () => {
  // With no restarts allowed, a turn survives only if it was handed back.
  const { start, script } = await deployment({ SHUTDOWN_GRACE_MS: "50", QUEUE_MAX_RETRIES: "0" });
  const first = await start();
  const [streamed, awaited] = [0, 1].map(() =>
    script(({ attempt }) => ({ hold: attempt === 1 && NEVER, text: "Late." })),
  );
  const stream = await first.stream(streamed);
  const answer = first.api.post("/api/v1/chat", chat(awaited.message, { user_id: "ben" }));
  await Promise.all([streamed.reached(), awaited.reached()]);
  expect(await first.end("SIGTERM")).toBe(0);
  expect([(await stream.until("end")).type, (await answer).status]).toEqual(["status", 503]);

  const resumed = await (await start()).api.stream("GET", `${USER}/turns/${stream.messageId}/events`);
  expect(await resumed.until("end")).toMatchObject({ type: "complete", response: { responses: ["Late."] } });
});

test("a runaway script does not hold up another conversation", async () => {
  const { start, script } = await deployment({ CODE_EXEC_TIMEOUT_MS: "600000" });
  const server = await start();
  const run = (code) => script({ tools: [{ name: "execute_code", input: { code } }] }, { text: "Done." });
  // Searching happens inside the engine, where nothing interrupts it.
  const runaway = run('const s = "a".repeat(4e6); for (;;) s.indexOf("ab");');
  const stream = await server.stream(runaway);
  await stream.until("tool_use");
  for (let i = 0; i < 3; i++) {
    const sum = run(`return 40 + ${i}`);
    await server.api.post("/api/v1/chat", chat(sum.message, { user_id: "ben" }));
    expect(JSON.parse(sum.calls[1].toolResults[0]).result).toBe(40 + i);
  }
  expect(runaway.calls).toHaveLength(1);
  await server.api.post(`${USER}/turns/${stream.messageId}/cancel`);
  expect(await stream.until("end")).toMatchObject({ code: "TURN_CANCELLED" });
});

test("a second process on the same file is refused while the first lives", async () => {
  const { start } = await deployment();
  const first = await start();
  await expect(start()).rejects.toThrow("Another process is using");
  await first.end("SIGKILL");
  expect((await (await start()).api.get("/health")).status).toBe(200);
});

test.each([
  ["PORT", "http", "PORT"],
  ["DATABASE_URL", "mysql://user:secret@127.0.0.1/db", "postgres://"],
  ["META_VERIFY_TOKEN", "alone", "META_APP_SECRET"],
])("a bad %s stops the start with its cause", async (name, value, cause) => {
  await expect((await deployment()).start({ [name]: value })).rejects.toThrow(cause);
});

test("with no keys it prints a link whose token gets the lookup responder's answer", async () => {
  const server = await (await deployment({ ENGINE_API_KEY: "", ANTHROPIC_API_KEY: "" })).start();
  const [, token] = /#token=(\S+)/.exec(server.output);
  const { json } = await server.api.post(
    "/api/v1/chat",
    { client_id: "web", user_id: "local", message: "Titus 1:1" },
    { token },
  );
  expect(json.responses.join()).toMatch(/no AI model/i);
  expect((await server.api.get("/")).text).toContain('id="app"');
});

test("the META_ variables turn WhatsApp on", async () => {
  const meta = await startMeta();
  onTestFinished(meta.close);
  const { start, script } = await deployment(meta.env);
  const { origin } = await start();
  await fetch(`${origin}/meta-whatsapp`, signed(payload([text(script({ text: "**Karibu**" }))])));
  await meta.untilSent(1);
  expect(meta.texts()).toEqual(["*Karibu*"]);
});
