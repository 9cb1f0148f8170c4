import { expect, test, vi } from "vitest";
import { range } from "../org/testing/admin.ts";
import { speechKey } from "../voice/keys.ts";
import { startOrg } from "./testing/org.ts";

const [MINUTE, DAY] = [60_000, 86_400_000];

async function waitingCleanUps({ servant: { workflows } }) {
  const [{ instances }] = await workflows.transact(() => [workflows.services.list("bt-servant.clean-up")]);
  return instances.map(({ params, wakeAt }) => [params.org, new Date(wakeAt).toISOString().slice(0, 16)]);
}

/** Runs one clean-up, as if the nights before it had had none. */
async function skip(rig, days) {
  rig.clock.advanceBy(days * DAY);
  await rig.advance(MINUTE);
}

test("an org has one clean-up waiting, for the coming midnight", async () => {
  const { rig, put } = await startOrg();
  await put("config", {});
  for (const user_id of ["ana", "ben"]) await rig.turn([], { user_id });
  await rig.advance(MINUTE);
  expect(await waitingCleanUps(rig)).toEqual([["river", "2030-01-02T00:00"]]);
  await rig.advance(DAY);
  expect(await waitingCleanUps(rig)).toEqual([["river", "2030-01-03T00:00"]]);
});

test("each kind of record goes at its own age, and then nothing is left waiting", async () => {
  const { rig, get, put } = await startOrg();
  await put("modes/coach", { document: "" });
  rig.sink.answer = () => 400;
  const { message_id } = (await rig.callback("Hello")).json;
  await rig.advance(MINUTE);
  await rig.api.post(rig.user(`turns/${message_id}/feedback`), { rating: "up" });
  const left = async () => [
    ...(await rig.database.rows("turn_bt-servant")).map(() => "turn"),
    ...(await rig.database.rows("org_record_bt-servant")).map((row) => row.kind).sort(),
  ];
  await rig.advance(29 * DAY);
  expect(await left()).toEqual(["turn", "audit", "conversation", "feedback", "usage", "webhook"]);
  await rig.advance(2 * DAY);
  expect(await left()).toEqual(["audit", "conversation", "feedback", "usage"]);
  await skip(rig, 60);
  expect(await left()).toEqual(["usage"]);
  await skip(rig, 310);
  expect([await left(), await waitingCleanUps(rig)]).toEqual([[], []]);
  expect([(await rig.history()).length, (await get("modes")).modes.length]).toEqual([1, 1]);
});

test("a conversation stays known for as long as it has turn records to delete", async () => {
  const { rig } = await startOrg({ settings: { turnRetentionDays: 200 } });
  await rig.turn();
  await rig.advance(MINUTE);
  await skip(rig, 150);
  expect(await rig.database.rows("turn_bt-servant")).toHaveLength(1);
  await skip(rig, 51);
  expect(await rig.database.rows("turn_bt-servant")).toHaveLength(0);
});

test("audio that nothing refers to goes, as do the pieces of an upload that never finished", async () => {
  const { rig } = await startOrg();
  await rig.turn();
  const keys = [speechKey({ org: "river", userId: "ana" }, "gone"), "incoming/piece"];
  for (const key of keys)
    await rig.blobs.put(key, new Uint8Array(1), { contentType: "audio/ogg", owner: "user:river:ana" });
  await rig.advance(3 * DAY);
  for (const key of keys) expect(await rig.blobs.head(key)).toBeUndefined();
});

test("every page of conversations is swept, and one that fails is tried the next night", async () => {
  const { rig, orgs, turn } = await startOrg();
  await Promise.all(range(260).map((i) => orgs.report("river", `user:river:u${i}`, [turn(1, { userId: `u${i}` })])));
  const list = vi.spyOn(rig.blobs, "list").mockImplementationOnce(() => {
    throw new Error("unreachable");
  });
  const swept = () => list.mock.calls.filter(([prefix]) => prefix.startsWith("audio/")).length;
  await rig.advance(DAY + MINUTE);
  expect([swept(), rig.logs.filter(({ event }) => event === "clean-up.sweep-failed").length]).toEqual([259, 1]);
  await rig.advance(2 * DAY);
  expect(swept()).toBe(260);
  await skip(rig, 90);
  expect(await rig.database.rows("org_record_bt-servant")).toMatchObject([{ kind: "usage" }]);
});

test("a turn that ends during its conversation's sweep leaves it due", async () => {
  const { rig, orgs, turn } = await startOrg();
  await orgs.report("river", "user:river:ana", [turn(1)]);
  vi.spyOn(rig.blobs, "list").mockImplementationOnce(async function* () {
    yield* await orgs.report("river", "user:river:ana", [turn(2)]).then(() => []);
  });
  await rig.advance(DAY + MINUTE);
  const due = (await rig.database.rows("org_record_bt-servant")).filter((row) => row.sweepAt !== null);
  expect(due).toMatchObject([{ conversation: "user:river:ana" }]);
});

test("a clean-up that fails is logged, and runs again the next night", async () => {
  const { rig, put } = await startOrg();
  await put("config", {});
  vi.spyOn(rig.blobs, "delete").mockRejectedValue(new Error("unreachable"));
  await skip(rig, 91);
  expect(rig.logs).toContainEqual(expect.objectContaining({ event: "clean-up.failed", org: "river" }));
  expect(await waitingCleanUps(rig)).toEqual([["river", "2030-04-03T00:00"]]);
});
