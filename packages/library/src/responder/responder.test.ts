import { fileURLToPath } from "node:url";
import { threadSandbox } from "bt-servant/node";
import { afterAll, beforeAll, expect, test } from "vitest";
import { libraryTools, lookupResponder } from "../index.ts";
import { usfm } from "../testing/fixtures.ts";
import { startLibrary } from "../testing/library.ts";
import { runCommand } from "../testing/terminal.ts";

const host = await startLibrary();
const sandbox = threadSandbox();
const { signal } = new AbortController();

beforeAll(() => runCommand(host, [fileURLToPath(new URL("../../sample", import.meta.url))]));
afterAll(() => Promise.all([sandbox.close(), host.close()]));

/** One turn: the responder's code runs in the real sandbox, and it is given the result. */
async function ask(message, org = host.org) {
  const provider = libraryTools(() => host.library);
  const messages = [{ role: "user", content: [{ type: "text", text: message }] }];
  let streamed = "";
  const respond = () => lookupResponder().respond({ messages }, { signal, onText: (delta) => (streamed += delta) });
  let reply = await respond();
  if (reply.stop_reason === "tool_use") {
    const [{ id, input }] = reply.content;
    const outcome = await sandbox.run({
      code: input.code,
      functions: (await provider.list({ org, orgVersion: 1 })).map(({ name }) => name),
      call: (name, args) => provider.call(name, args, { conversation: { org } }),
      timeoutMs: 30_000,
      maxCalls: 10,
      signal,
    });
    const content = JSON.stringify(outcome).slice(0, 32_768);
    messages.push(
      { role: "assistant", content: reply.content },
      { role: "user", content: [{ type: "tool_result", tool_use_id: id, content }] },
    );
    reply = await respond();
  }
  expect(reply).toEqual({ stop_reason: "end_turn", content: [{ type: "text", text: streamed }] });
  expect(streamed).toContain("No AI model is connected");
  return streamed;
}

test.each([
  [
    "[Ana]: What does Tito 1:2 say?",
    /^> They can count on eternal life.*\n> — Titus 1:2 \(sample\)\n\nThat is sample text/,
  ],
  ["Titus 1:3-2:11", /> — Titus 1:3-4 \(sample\)[\s\S]*> — Titus 2:11 \(sample\)/],
  ["Jonah", /> — Jonah 1:1-3/],
  ["What does Titus 1:2 mean?", /> — Titus 1:2[\s\S]*\*\*Note on Titus 1:2/],
  ["notes on Titus 1:3", /^\*\*Note on Titus 1:3/],
  ["Show me the notes for Titus", /^\*\*Note on Titus 1:1/],
  ["questions on Titus 1", /^\*\*Who is writing/],
  ["key terms in Titus 1:4", /χάρις \(kt\/grace\)/],
  ["What is the Greek behind Titus 1:1?", /- πίστιν \(πίστις, G41020\): faith/],
  ["how is faith translated", /occurs 2 times in sample\n- faith \(1×\): Titus 1:1\n- belief \(1×\): Titus 1:4/],
  ["Is χάρις rendered consistently in Titus?", /- grace.*\n- kindness/],
  ["How is Titus 1:2 translated?", /> — Titus 1:2/],
  ["G5485", /occurs 2 times/],
  ["What does grace mean?", /^\*\*grace, kindness\*\*/],
  ["search eternal life", /> — John 3:16/],
  ["Where does the Bible talk about Nineveh?", /> — Jonah 1:2/],
  ["what resources are there", /\*\*sample\*\* \(Sample text, not a translation/],
  ["Titus 3:1", /Titus has chapters 1-2/],
  ["Ruth 1:1", /only for Jonah, John, Titus/],
  ["परमेश्वर", /^I found nothing/],
  ["help", /^Send me one of these/],
  ['"; throw new Error("x"); //\u2028`', /^I found nothing/],
])("%s", async (message, expected) => {
  expect(await ask(message)).toMatch(expected);
});

test("a sentence with a number is not a reference", async () => {
  expect(await ask("I am 5 minutes late")).not.toContain("Amos");
});

test("an empty library says how to fill it", async () => {
  expect(await ask("Titus 1:1", "Empty")).toMatch(/^The library is empty/);
});

test("translations are compared, or one is picked by name", async () => {
  const { add, org } = host.client("Two");
  await add("en_ult", "a.usfm", usfm("TIT", "Literal"));
  await add("en_ust", "a.usfm", usfm("TIT", "Simple"));
  expect(await ask("compare translations of Titus 1:1", org)).toMatch(/^> Literal\n.*\n\n> Simple\n/);
  expect(await ask("Titus 1:1 in the UST", org)).toMatch(/^> Simple\n> — Titus 1:1 \(en_ust\)\n\n_/);
  expect(await ask("notes on Titus 1:1", org)).toMatch(/^No notes have been imported/);
});

test("a long passage is cut at a verse, and its reference says where", async () => {
  const { add, org } = host.client("Long");
  await add("a", "a.usfm", usfm("PSA", ...Array(40).fill("word ".repeat(1000))));
  expect(await ask("Psalm 1", org)).toMatch(/> — Psalm 1:1-4 \(a\)\n\nThere is more/);
});
