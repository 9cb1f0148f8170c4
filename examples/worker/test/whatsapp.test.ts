import { expect, onTestFinished, test } from "vitest";
import { startFakeOpenAi } from "../../../packages/bt-servant/src/voice/testing/fake-openai.ts";
import { tone } from "../../../packages/bt-servant/src/voice/testing/tones.ts";
import { ANA, incoming, payload, signed, startMeta, text } from "../../../packages/whatsapp/src/testing/meta.ts";
import { startWorker } from "./worker.ts";

test("the worker answers WhatsApp in text and voice, and goes on with a reply after it is killed", async () => {
  const [meta, speech] = await Promise.all([startMeta(), startFakeOpenAi()]);
  const worker = await startWorker({ env: { ...meta.env, OPENAI_API_KEY: "test", OPENAI_BASE_URL: speech.baseUrl } });
  onTestFinished(() => Promise.all([worker.stop(), meta.close(), speech.close()]));
  const url = `${worker.origin}/meta-whatsapp`;
  const handshake = await fetch(`${url}?hub.mode=subscribe&hub.verify_token=test-verify-token&hub.challenge=42`);
  expect(await handshake.text()).toBe("42");

  const recording = incoming("audio", { id: meta.addMedia(tone(700)) }, { from: undefined, from_user_id: "KE.42" });
  expect((await fetch(url, signed(payload([recording]), "wrong"))).status).toBe(401);
  expect((await fetch(url, signed(payload([recording])))).status).toBe(200);
  await meta.untilSent(2);
  expect(meta.sent.splice(0)).toMatchObject([
    { recipient: "KE.42", type: "text" },
    { recipient: "KE.42", type: "audio" },
  ]);
  expect(speech.calls[0].fields.type).toBe("audio/ogg");

  const [first, second] = ["é".repeat(1000), "b".repeat(1000)];
  const script = worker.claude.script({ text: `**${first}**\n\n${second}` });
  const stuck = Promise.withResolvers();
  meta.fault = (_, message) => (message.text.body === second ? new Promise(stuck.resolve) : undefined);
  const question = text(script);
  expect((await fetch(url, signed(payload([question])))).status).toBe(200);
  await stuck.promise;
  await worker.kill();
  meta.fault = () => {};
  await worker.start();
  const next = text(worker.claude.script({ text: "Next." }));
  expect((await fetch(url, signed(payload([question, next])))).status).toBe(200);
  await meta.untilSent(3);
  expect(meta.sent.map(({ to, text }) => [to, text.body])).toEqual(
    [`*${first}*`, second, "Next."].map((body) => [ANA, body]),
  );
  expect([script.calls.length, meta.rejections]).toEqual([1, []]);
});
