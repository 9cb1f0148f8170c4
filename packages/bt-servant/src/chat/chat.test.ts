import { expect, test } from "vitest";
import { startRig } from "../testing/rig.ts";

test("a question is answered and written down", async () => {
  const rig = await startRig();
  expect((await rig.runCode("return 6 * 7")).result).toBe(42);
  expect(await rig.history()).toMatchObject([{ assistant_response: "Done." }]);
  await rig.advance(10_000);
});
