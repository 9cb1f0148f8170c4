import { expect, test } from "vitest";
import { startRig } from "../../testing/rig.ts";
import { alarmCheckWorkflow } from "./alarm-check.ts";

test("the alarm check runs one turn, after more than a minute", async () => {
  const extend = ({ workflows, services }) => workflows.register(alarmCheckWorkflow(services.assistant));
  const rig = await startRig({ extend });
  const turns = async () => (await rig.api.get("/api/v1/orgs/alarm-check/users/alarm-check/turns")).json.turns;
  await rig.api.post("/api/workflows/bt-servant.alarm-check/instances");
  await rig.advance(61_000);
  expect(await turns()).toEqual([]);
  await rig.advance(60_000);
  expect(await turns()).toMatchObject([{ status: "complete" }]);
});
