// Sends callback messages to the built worker, in workerd on loopback, and kills it again and again.
// npm run soak -- [--conversations 200] [--messages 5000] [--kills 12] [--seed 1] [--minutes 30]
import { setTimeout as wait } from "node:timers/promises";
import { parseArgs } from "node:util";
import { randomFrom } from "../../../packages/bt-servant/src/simulation/testing/random.ts";
import { tally } from "./soak-tally.ts";
import { startWorker } from "./worker.ts";

const DEFAULTS = { conversations: 200, messages: 5000, kills: 12, seed: 1, minutes: 30 };
/** Both history and a conversation's queue hold this many by default. */
const MAX_PER_CONVERSATION = 50;
const POSTS_AT_ONCE = 16;
/** Senders pause while this many messages are unanswered, so that every kill falls among work of every stage. */
const MAX_UNANSWERED = 150;
const ORG = "soak";

function readOptions() {
  const options = Object.fromEntries(Object.keys(DEFAULTS).map((name) => [name, { type: "string" }]));
  const given = Object.entries(parseArgs({ options }).values).map(([name, text]) => {
    if (!/^[1-9]\d*$/.test(text)) throw new Error(`--${name}: must be a whole number above 0`);
    return [name, Number(text)];
  });
  const all = { ...DEFAULTS, ...Object.fromEntries(given) };
  if (all.messages > all.conversations * MAX_PER_CONVERSATION) {
    throw new Error(`--messages: at most ${MAX_PER_CONVERSATION} for each conversation`);
  }
  return all;
}

const options = readOptions();
const { between, chance } = randomFrom("soak", options.seed);
const startedAt = Date.now();
const say = (text) => console.log(`${Math.round((Date.now() - startedAt) / 1000)} s: ${text}`);
const worker = await startWorker();

const messages = Array.from({ length: options.messages }, (_, number) => {
  const answer = { text: `Answer ${number}.` };
  const tools = [
    { name: "execute_code", input: { code: `return ${number} + 1` } },
    { name: "update_memory", input: { sections: { last: String(number) } } },
  ];
  const steps = chance(0.2) ? [{ text: `Looking up ${number}.`, tools }, answer] : [answer];
  const thinkingMs = between(0, 400);
  // Each recorded call holds its whole prompt, and 5,000 messages' worth is too much to keep.
  const reply = (step) => () => {
    script.calls.length = 0;
    return { ...step, hold: wait(thinkingMs) };
  };
  const script = worker.claude.script(...steps.map(reply));
  return {
    key: String(number),
    // Two in a row go to one conversation, so that the second has to queue.
    user: `user-${Math.floor(number / 2) % options.conversations}`,
    text: script.message,
    answer: steps.map(({ text }) => text).join("\n"),
    isRefusedOnce: chance(0.02),
  };
});

const ended = new Set();
worker.sink.answer = ({ type, message_key }) => {
  if (type !== "complete" && type !== "error") return 200;
  const message = messages[message_key];
  if (message.isRefusedOnce) {
    message.isRefusedOnce = false;
    return 503;
  }
  ended.add(message_key);
  return 200;
};

const isLate = () => Date.now() - startedAt > options.minutes * 60_000;
async function until(condition) {
  while (!condition() && !isLate()) await wait(10);
}

let [accepted, repeatedPosts] = [0, 0];
async function post(message) {
  const body = {
    ...{ client_id: "soak", org: ORG, user_id: message.user, message: message.text },
    ...{ message_key: message.key, progress_callback_url: worker.sinkUrl },
  };
  while (!isLate()) {
    const { status, json } = await worker.api.post("/api/v1/chat/callback", body).catch(() => ({}));
    if (status === 202) {
      message.id = json.message_id;
      accepted += 1;
      return;
    }
    repeatedPosts += 1;
    await wait(500);
  }
}

async function sendAll() {
  const [queue, lastOf] = [messages.values(), new Map()];
  async function sender() {
    for (const message of queue) {
      const posted = Promise.resolve(lastOf.get(message.user))
        .then(() => until(() => accepted - ended.size < MAX_UNANSWERED))
        .then(() => post(message));
      lastOf.set(message.user, posted);
      await posted;
    }
  }
  await Promise.all(Array.from({ length: POSTS_AT_ONCE }, sender));
}

let kills = 0;
async function killAndStart() {
  await worker.kill();
  const unanswered = messages.filter(({ id, key }) => id && !ended.has(key));
  say(`kill ${++kills}, with ${accepted} accepted and ${unanswered.length} unanswered`);
  await worker.start();
  return unanswered;
}

async function killAtSeededMoments() {
  const moments = Array.from({ length: options.kills - 1 }, () => between(1, messages.length * 0.95));
  for (const moment of moments.sort((a, b) => a - b)) {
    await until(() => accepted >= moment);
    await wait(between(0, 200));
    await killAndStart();
  }
}

try {
  await Promise.all([sendAll(), killAtSeededMoments()]);
  // No request follows the last kill, so only alarms can finish what it leaves.
  const leftToAlarms = await killAndStart();
  const restartedAt = Date.now();
  await until(() => ended.size === messages.length);
  const alarms = {
    "left to alarms by the last kill": leftToAlarms.length,
    "of those, answered with no request": leftToAlarms.filter(({ key }) => ended.has(key)).length,
    "seconds that took": Math.round((Date.now() - restartedAt) / 1000),
  };

  const histories = new Map();
  for (const user of new Set(messages.map(({ user }) => user))) {
    const { json } = await worker.api.get(`/api/v1/orgs/${ORG}/users/${user}/history?limit=${MAX_PER_CONVERSATION}`);
    histories.set(user, json.entries);
  }
  const { faults, repeats } = tally(messages, histories, worker.sink.attempts);
  const refused = { "model requests refused as invalid": worker.claude.rejections.length };
  const load = { conversations: histories.size, accepted, SIGKILLs: kills, "posts sent again": repeatedPosts };
  console.table({ ...load, ...faults, ...refused, ...repeats, ...alarms });
  say(isLate() ? "out of time" : "done");
  if (isLate() || Object.values({ ...faults, ...refused }).some(Boolean)) {
    const complaints = worker.output.split("\n").filter((line) => !line.includes('"info"'));
    console.error(complaints.slice(-40).join("\n"));
    process.exitCode = 1;
  }
} finally {
  await worker.stop();
}
