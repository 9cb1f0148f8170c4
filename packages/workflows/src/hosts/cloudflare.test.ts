import Database from "better-sqlite3";
import { expect, test } from "vitest";
import { createWorkflowsTestHarness } from "../harness.ts";
import { defineWorkflow } from "../index.ts";
import { createAlarmDispatcher } from "./cloudflare.ts";
import { sqliteAdapter } from "./node.ts";

const DAY_MS = 86_400_000;

test("a long wait costs one alarm, and none is left after it", async () => {
  const nap = defineWorkflow({ name: "nap" }, (_, step) => step.sleep("rest", DAY_MS));
  const databaseAdapter = sqliteAdapter(new Database(":memory:"));
  const { runner, clock, createInstance, getStatus } = await createWorkflowsTestHarness(
    { workflows: [nap] },
    { databaseAdapter },
  );
  let alarmAt: number | null = null;
  const store = async (time = null) => {
    alarmAt = time;
  };
  const storage = { getAlarm: async () => alarmAt, setAlarm: store, deleteAlarm: store };
  const dispatcher = createAlarmDispatcher(runner, { waitUntil() {}, storage });
  const wakeAt = clock.now() + DAY_MS;

  const id = await createInstance("nap");
  await runner.idle();
  expect(alarmAt).toBe(wakeAt);

  // An alarm may ring more than once, and so too early.
  await dispatcher.alarm();
  expect(alarmAt).toBe(wakeAt);

  clock.advanceBy(DAY_MS);
  await dispatcher.alarm();
  expect((await getStatus("nap", id)).status).toBe("complete");
  expect(alarmAt).toBeNull();
});
