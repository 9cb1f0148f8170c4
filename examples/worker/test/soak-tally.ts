const countBackwardSteps = (numbers) => numbers.filter((number, i) => number < numbers[i - 1]).length;

/** Compares what was sent with each user's history and with what the webhook receiver got. Faults must all be 0. */
export function tally(messages, histories, attempts) {
  const stored = attempts
    .filter(({ event }) => event.type !== "status")
    .map(({ event, status, headers }) => ({ ...event, status, id: headers.get("webhook-id") }));
  const accepted = stored.filter(({ status }) => status === 200);
  const firsts = [...Map.groupBy(accepted, ({ id }) => id).values()].map(([first]) => first);
  const received = Map.groupBy(firsts, ({ message_key }) => message_key);
  const entries = Map.groupBy([...histories.values()].flat(), ({ user_message }) => user_message);
  const numbers = new Map(messages.map(({ text, key }) => [text, Number(key)]));

  const textOf = (key) => (received.get(key) ?? []).map(({ text = "" }) => text).join("");
  const finalsOf = (key) => (received.get(key) ?? []).filter(({ type }) => type !== "progress");
  const isInHistory = ({ id, text, answer }) =>
    entries.get(text)?.some((entry) => entry.message_id === id && entry.assistant_response === answer);
  const count = (test) => messages.filter(test).length;
  const disorder = (lists) => lists.reduce((sum, list) => sum + countBackwardSteps(list), 0);

  return {
    faults: {
      "lost from history": count((message) => !isInHistory(message)),
      "doubled in history": count(({ text }) => entries.get(text)?.length > 1),
      "out of order in history": disorder(
        histories.values().map((history) => history.map(({ user_message }) => numbers.get(user_message))),
      ),
      "answers not delivered whole": count(({ key, answer }) => textOf(key) !== answer),
      "last webhooks under a second id": count(({ key }) => finalsOf(key).length > 1),
      "webhooks out of order": disorder(
        Map.groupBy(stored, ({ user_id }) => user_id)
          .values()
          .map((hooks) => hooks.map(({ message_key }) => Number(message_key))),
      ),
    },
    repeats: { "webhooks repeated, same Webhook-Id": accepted.length - firsts.length },
  };
}
