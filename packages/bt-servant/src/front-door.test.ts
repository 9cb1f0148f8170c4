import { expect, test } from "vitest";
import { createFrontDoor } from "./front-door.ts";
import { createShared } from "./shared.ts";
import { apiClient } from "./testing/client.ts";
import { ENGINE_KEY, ORIGIN, startRig } from "./testing/rig.ts";
import { recording, voiceDoubles } from "./testing/voice.ts";

/** A door whose conversation does the work and then throws `error` once, as an object does when it is restarted. */
async function restartingOnce(error) {
  const { config } = voiceDoubles();
  const rig = await startRig(config);
  const errors = [error];
  const conversation = async (_, request) => {
    const response = await rig.servant.fragment.handler(request);
    if (errors.length > 0) throw errors.pop();
    return response;
  };
  const shared = createShared({ ...config, engineKey: ENGINE_KEY, blobs: rig.blobs, logger: () => {} });
  return { rig, api: apiClient(createFrontDoor(shared, { conversation }), { origin: ORIGIN, token: ENGINE_KEY }) };
}

test("a message whose object restarts is handed over again, and is one turn with its recording", async () => {
  const { rig, api } = await restartingOnce(new Error("Durable Object reset because its code was updated."));
  const script = rig.script();
  expect((await api.post("/api/v1/chat", rig.body("", recording(script)))).json.responses).toEqual(["Hello."]);
  const [entry, ...more] = await rig.history();
  expect([script.calls.length, more, (await rig.api.get(entry.inbound_voice_audio_url)).status]).toEqual([1, [], 200]);
});

test("an overloaded object is not asked again", async () => {
  const { rig, api } = await restartingOnce(Object.assign(new Error("Overloaded"), { overloaded: true }));
  expect((await api.post("/api/v1/chat", rig.body("Hello"))).json.code).toBe("INTERNAL_ERROR");
});
