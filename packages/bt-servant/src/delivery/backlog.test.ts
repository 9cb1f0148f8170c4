import { expect, test } from "vitest";
import { startRig } from "../testing/rig.ts";

test.each(["receiver", "onTurnFinished"])("a message is refused while %s is too far behind", async (behind) => {
  let isDown = true;
  const onTurnFinished = () => (isDown && behind === "onTurnFinished" ? Promise.reject(new Error("Down")) : undefined);
  const rig = await startRig({ settings: { maxQueueDepth: 1 }, onTurnFinished });
  rig.sink.answer = () => (isDown && behind === "receiver" ? 503 : 200);
  async function send(key) {
    const answer = await rig.callback(`Message ${key}`, { message_key: String(key), progress_mode: "complete" });
    await rig.advance();
    return answer;
  }

  for (let key = 0; key < 20; key++) expect((await send(key)).status).toBe(202);
  expect(await send(20)).toMatchObject({ status: 429, json: { code: "QUEUE_DEPTH_EXCEEDED" } });
  expect((await send(19)).status).toBe(202);
  expect(await rig.history()).toHaveLength(20);

  isDown = false;
  await rig.advance(1000);
  expect((await send(20)).status).toBe(202);
  expect(await rig.history()).toHaveLength(21);
  expect(rig.sink.events()).toHaveLength(21);
});
