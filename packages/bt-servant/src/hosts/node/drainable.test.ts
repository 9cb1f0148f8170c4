import { expect, test } from "vitest";
import { drainable } from "./drainable.ts";

const LONGER_THAN_THE_TEST = 3_600_000;
const request = () => new Request("https://servant.example/");

function eventSource() {
  const source = { cancelled: false };
  const body = new ReadableStream({
    start: (controller) => Object.assign(source, { controller }).controller.enqueue(Buffer.from("data: 1\n\n")),
    cancel: () => void Object.assign(source, { cancelled: true }),
  });
  return Object.assign(source, {
    respond: () => new Response(body, { headers: { "content-type": "text/event-stream" } }),
  });
}

test("draining refuses new requests, and ends as soon as the open ones have", async () => {
  const answer = Promise.withResolvers();
  const door = drainable(() => answer.promise);
  const open = door.fetch(request());
  const drained = door.drain(LONGER_THAN_THE_TEST);
  expect((await door.fetch(request())).status).toBe(503);
  const source = eventSource();
  answer.resolve(source.respond());
  const text = (await open).text();
  source.controller.enqueue(Buffer.from("data: 2\n\n"));
  source.controller.close();
  await drained;
  expect(await text).toBe("data: 1\n\ndata: 2\n\n");
});

test("after the grace, a waiting request gets a 503 and a stream is closed", async () => {
  const source = eventSource();
  const answers = [source.respond(), new Promise(() => {})];
  const door = drainable(() => answers.shift());
  const [text, waiting] = [(await door.fetch(request())).text(), door.fetch(request())];
  await door.drain(1);
  expect([await text, source.cancelled]).toEqual(["data: 1\n\n", true]);
  expect([(await waiting).status, (await waiting).headers.get("retry-after")]).toEqual([503, "1"]);
});

test("a reader who hangs up is passed on, and not waited for", async () => {
  const source = eventSource();
  const door = drainable(source.respond);
  await (await door.fetch(request())).body.cancel();
  await door.drain(LONGER_THAN_THE_TEST);
  expect(source.cancelled).toBe(true);
});
