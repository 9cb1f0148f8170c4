import { expect, test } from "vitest";
import { tally } from "./soak-tally.ts";

const messages = ["0", "1"].map((key) => ({ key, id: `id ${key}`, text: `Question ${key}`, answer: `Answer ${key}` }));
const [first, second] = messages;

function faultsOf(history, delivered) {
  const entries = history.map(({ id, text, answer }) => ({
    message_id: id,
    user_message: text,
    assistant_response: answer,
  }));
  const attempts = delivered.map(({ id, key, answer }) => ({
    event: { type: "complete", user_id: "ana", message_key: key, text: answer },
    status: 200,
    headers: new Headers({ "webhook-id": id }),
  }));
  const { faults } = tally(messages, new Map([["ana", entries]]), attempts);
  return Object.keys(faults).filter((name) => faults[name] > 0);
}

test("the soak's tally sees each kind of fault, and allows a repeat under the same id", () => {
  expect(faultsOf(messages, [first, first, second])).toEqual([]);
  expect(faultsOf([first], messages)).toEqual(["lost from history"]);
  expect(faultsOf([first, first, second], messages)).toEqual(["doubled in history"]);
  expect(faultsOf([second, first], messages)).toEqual(["out of order in history"]);
  expect(faultsOf(messages, [first])).toEqual(["answers not delivered whole"]);
  expect(faultsOf(messages, [second, first])).toEqual(["webhooks out of order"]);
  expect(faultsOf(messages, [first, { ...first, id: "new" }, second])).toContain("last webhooks under a second id");
});
