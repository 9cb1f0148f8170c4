import { rowId } from "@bt-servant/workflows/database";
import { settingsSchema } from "../../settings.ts";
import { TURN_WORKFLOW } from "../../turn/request.ts";
import { tagOf } from "./outside.ts";

const { queueMaxRetries } = settingsSchema.parse({});
const QUEUES_PER_CONVERSATION = 3;

const ofType = ({ events }, wanted) => events.filter(({ type }) => type === wanted);
const isEnding = ({ type, detail, value }) => type === "turn" && detail !== "queued" && !value.undelivered;
const isSorted = (numbers) => numbers.every((number, i) => i === 0 || numbers[i - 1] <= number);

/** Whether there were so many crashes that giving up on something is allowed. */
const wasBattered = (run) => ofType(run, "crash").length + ofType(run, "stall").length > queueMaxRetries;

/** Reports whose sending was given up wait here for the conversation's next turn. */
const waitingReports = ({ idle }) => idle.conversations.flatMap(({ outbox }) => JSON.parse(outbox).reports);

/** Each message's plan, beside what became of it. */
function messagesOf(run) {
  return run.scenario.messages.map((plan, index) => {
    const id = run.messageIds[index];
    const own = (type) => ofType(run, type).filter(({ message }) => message === index);
    return {
      ...{ plan, index, id, name: `message ${index}` },
      turn: run.turns.find(({ message_id }) => message_id === id),
      entries: run.history.filter(({ message_id }) => message_id === id),
      endings: run.events.filter((event) => isEnding(event) && event.value.messageId === id),
      answers: own("answered"),
      calls: own("call"),
      webhooks: own("webhook"),
    };
  });
}

function* endsOnceInOrder(run, messages) {
  for (const { name, plan, id, turn, entries, endings, answers, calls } of messages) {
    if (answers.some(({ status, messageId }) => status !== 202 || messageId !== id)) yield `${name} got a bad answer`;
    if (endings.length !== 1) yield `${name} ended ${endings.length} times`;
    if (!turn) continue;
    const isComplete = turn.status === "complete";
    if (entries.length !== Number(isComplete)) yield `${name} is ${turn.status}, ${entries.length} times in history`;
    if (!isComplete && !turn.error) yield `${name} has neither an answer nor an error`;
    if (turn.status === "cancelled" && plan.cancelledAfterMs === undefined) yield `${name} was cancelled unasked`;
    if (turn.status === "failed" && !plan.doom && !wasBattered(run)) yield `${name} failed with ${turn.error.code}`;
    if (!entries[0]) continue;

    const pieces = entries[0].assistant_response.split("\n");
    const spoken = plan.rounds.flatMap(({ speaks }, i) => (speaks ? `model ${i + 1}` : []));
    const isWhole = (piece, i) => calls.some(({ step, said }) => step === spoken[i] && said === piece);
    if (pieces.length !== spoken.length || !pieces.every(isWhole)) yield `${name}'s answer is not what the model said`;
  }

  const indexOf = (id) => run.messageIds.indexOf(id);
  const ended = run.events.filter((event) => isEnding(event) && event.detail !== "cancelled");
  if (!isSorted(ended.map(({ value }) => indexOf(value.messageId)))) yield "turns ended out of order";
  if (!isSorted(run.history.map(({ message_id }) => indexOf(message_id)))) yield "history is out of order";
  if (run.turns.length !== messages.length) yield `${run.turns.length} turns came of ${messages.length} messages`;
  const counted = run.usage.turns + waitingReports(run).filter(({ type }) => type === "turn").length;
  if (run.usage.turns > messages.length || counted < messages.length) yield `the org counted ${run.usage.turns} turns`;
  for (const { name, id } of run.scenario.hasFinishedHook && !wasBattered(run) ? messages : []) {
    if (!ofType(run, "finished").some(({ messageId }) => messageId === id)) yield `onTurnFinished missed ${name}`;
  }
}

function stageOf(step) {
  const [kind, number] = step.split(" ");
  const round = Number.parseInt(number, 10);
  return { transcribe: 0, model: 2 * round, tool: 2 * round + 1, speak: Infinity }[kind];
}

function* nothingFinishedRunsAgain(run, messages) {
  for (const { name, plan, index, id, turn, endings } of messages) {
    const stored = new Set();
    let stage = 0;
    for (const event of run.events) {
      const isOwnStep = event.type === "step" && event.detail === rowId(TURN_WORKFLOW, id);
      if (isOwnStep && event.value.status !== "waiting") stored.add(event.value.name);
      if (event === endings[0]) stored.add("the end");
      if (event.type !== "call" || event.message !== index || event.isStale) continue;
      if (stored.has(event.step) || stored.has("the end")) yield `${name} ran "${event.step}" after it was stored`;
      // Seen from outside, so that it holds even against a runner that stores nothing.
      if (stageOf(event.step) < stage) yield `${name} went back to "${event.step}"`;
      stage = stageOf(event.step);
    }

    for (const [round, { tools, isCut }] of plan.rounds.entries()) {
      for (const tag of tools.flatMap((kind, i) => (kind === "memory" ? tagOf(index, round + 1, i) : []))) {
        const writes = ofType(run, "memory").filter(({ value }) => value.content === tag).length;
        const allowed = isCut ? [0] : turn?.status === "complete" ? [1] : [0, 1];
        if (!allowed.includes(writes)) yield `the memory write of ${tag} was applied ${writes} times`;
      }
    }
  }
}

function* requestsStayValid(run, messages) {
  for (const reason of run.rejections) yield `the model refused a request: ${reason}`;
  for (const { name, index, calls } of messages) {
    const requests = calls.filter(({ prompt, isStale }) => prompt && !isStale);
    const later = requests.filter(({ step }) => step !== "model 1");
    const prompts = new Set(calls.filter(({ step }) => step === "model 1").map(({ prompt }) => prompt));
    if (later.some(({ prompt }) => prompt !== later[0].prompt || !prompts.has(prompt)))
      yield `${name}'s prompt changed`;
    for (const earlier of messages.slice(0, index).filter(({ entries }) => entries.length > 0)) {
      if (requests.some(({ heard }) => !heard.includes(`Answer ${earlier.index}`)))
        yield `${name} was asked without the answer to ${earlier.name}`;
    }
  }
}

function* idleCostsNothing(run) {
  const { idle, events } = run;
  if (idle.requestsLeft > 0) yield "a request was never answered";
  const cleanUp = idle.instances.find(({ workflow }) => workflow === "bt-servant.clean-up");
  for (const row of idle.instances) if (row !== cleanUp) yield `a ${row.workflow} is left ${row.status}`;
  if (idle.alarmAt < (cleanUp?.dueAt ?? Infinity)) yield "an alarm is set with nothing to do";
  if (idle.steps.length > 0) yield `${idle.steps.length} step rows are left`;
  if (idle.queues.length > QUEUES_PER_CONVERSATION) yield `${idle.queues.length} queue rows are left`;
  if (idle.queues.some(({ members }) => JSON.parse(members).rows.length > 0)) yield "a queue is not empty";
  if (waitingReports(run).length > 0 && !wasBattered(run)) yield "a report is left unsent";
  for (const { type, event, fields } of events) {
    if (type === "logged" && !event.endsWith("given_up")) yield `${event} was logged: ${JSON.stringify(fields)}`;
  }
}

function* webhooksKeepOrderAndText(run, messages) {
  // A process that wakes from a stall may send what it had in hand, whatever its peer has done since.
  const fresh = ofType(run, "webhook").filter(({ isStale }) => !isStale);
  // A message that is cancelled while it waits gets its error at once, ahead of its turn.
  const inTurn = fresh.filter(({ message }) => messages[message].turn?.status !== "cancelled");
  if (!isSorted(inTurn.map(({ message }) => message))) yield "webhooks of different messages came out of order";

  for (const { name, plan, turn, entries, webhooks } of messages.filter(({ turn }) => turn)) {
    if (!isSorted(webhooks.filter(({ isStale }) => !isStale).map(({ isFinal }) => Number(isFinal))))
      yield `${name} had a webhook after its last`;
    const finals = webhooks.filter(({ isFinal }) => isFinal);
    if (new Set(finals.map(({ id, text }) => id + text)).size > 1) yield `${name}'s last webhook changed`;
    if (finals.some(({ kind }) => (kind === "complete") !== (turn.status === "complete")))
      yield `${name} is ${turn.status}, and its webhook says otherwise`;

    if (turn.undelivered) {
      const refusals = (code) => finals.filter(({ status }) => status === code).length;
      const isFair = plan.receiverStaysDown || refusals(400) > 0 || refusals(502) > 1 || wasBattered(run);
      if (!isFair) yield `${name}'s webhook was given up too soon`;
      continue;
    }
    const accepted = [
      ...new Map(webhooks.filter(({ status }) => status === 200).map((hook) => [hook.id, hook])).values(),
    ];
    const last = accepted.find(({ isFinal }) => isFinal);
    if (!last) yield `${name} got no last webhook`;
    if (!last || !entries[0]) continue;

    const answer = entries[0].assistant_response;
    const received = plan.mode === "iteration" ? accepted.map(({ text = "" }) => text).join("") : last.text;
    // Text goes twice if a crash hid that its `progress` was accepted, and the repeat was then refused.
    const progress = webhooks.filter(({ kind }) => kind === "progress").map(({ id }) => id);
    const mayRepeat = new Set(progress).size < progress.length || wasBattered(run);
    const shown = mayRepeat ? [...new Set(received.match(/Answer .*?\ufffd\./g))].join("\n") : received;
    if (shown !== answer) yield `${name}'s webhooks carried ${JSON.stringify(received)}`;
  }
}

/** Each way in which a run broke a promise, as a sentence. */
export function brokenPromises(run) {
  const messages = messagesOf(run);
  const checks = [
    endsOnceInOrder,
    nothingFinishedRunsAgain,
    requestsStayValid,
    idleCostsNothing,
    webhooksKeepOrderAndText,
  ];
  return [...new Set(checks.flatMap((check) => [...check(run, messages)]))];
}
