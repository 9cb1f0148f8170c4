import { spawnSync } from "node:child_process";
import { randomBytes } from "node:crypto";
import { fileURLToPath } from "node:url";
import { afterAll, beforeAll, expect, test } from "vitest";
import { serveInWorkerd, type Workerd } from "../../../workflows/src/testing/workerd.ts";
import { MAX_AUDIO_BYTES } from "../chat/api.ts";
import { blobBehaviours } from "./testing/blob-behaviours.ts";
import { sha256, startFakeOpenAi } from "./testing/fake-openai.ts";
import { listen } from "./testing/tones.ts";

const pathTo = (name) => fileURLToPath(new URL(name, import.meta.url));
const openAi = await startFakeOpenAi();
let workerd: Workerd;
let origin: string;

beforeAll(async () => {
  ({ workerd, origin } = await serveInWorkerd(new URL("./testing/worker.ts", import.meta.url), {
    r2Buckets: ["BUCKET"],
    bindings: { OPENAI_BASE_URL: openAi.baseUrl },
  }));
});

afterAll(async () => {
  await workerd?.dispose();
  openAi.close();
});

const post = (path, body) => fetch(origin + path, { method: "POST", body });
const download = (key, headers = {}) =>
  fetch(`${origin}/api/v1/audio/${key}`, { headers: { "x-caller": '{"role":"engine"}', ...headers } });

test.each(Object.keys(blobBehaviours))("R2 %s", async (name) => {
  expect(await (await post("/behaviour", name)).text()).toBe("passed");
});

test("the largest voice notes arrive together, and are served and uploaded with a length", async () => {
  const audio = randomBytes(MAX_AUDIO_BYTES);
  const audio_base64 = audio.toString("base64");
  const keys = ["audio/1", "audio/2"];
  const kept = await Promise.all(
    keys.map(async (key) => (await post("/intake", JSON.stringify({ audio_base64, key }))).json()),
  );
  expect(kept).toEqual(keys.map((key) => ({ audio_base64: null, key })));
  expect(await (await post("/incoming")).json()).toEqual([]);

  const whole = await download("audio/1");
  expect(whole.headers.get("content-length")).toBe(String(MAX_AUDIO_BYTES));
  expect(sha256(await whole.bytes())).toBe(sha256(audio));
  const part = await download("audio/1", { range: "bytes=-10" });
  expect([part.status, part.headers.get("content-length")]).toEqual([206, "10"]);
  expect(Buffer.from(await part.bytes())).toEqual(audio.subarray(-10));

  expect(await (await post("/transcribe", "audio/2")).text()).toBe(sha256(audio));
  const { headers, size } = openAi.calls.at(-1);
  expect(headers["content-length"]).toBe(String(size));
});

test("a recording that goes bad at its end leaves no pieces", async () => {
  const response = await post("/intake", JSON.stringify({ audio_base64: `${"A".repeat(6_000_000)}%` }));
  expect(await response.json()).toMatchObject({ code: "AUDIO_TRANSCRIPTION_ERROR" });
  expect(await (await post("/incoming")).json()).toEqual([]);
});

test("a key too long for R2 is not found", async () => {
  expect((await download(`audio/${"k".repeat(1100)}`)).status).toBe(404);
});

test("a long answer in a script without spaces is spoken whole", async () => {
  const before = openAi.calls.length;
  const words = "พระเจ้าทรงรักโลก".repeat(100);
  const heard = await listen(await (await post("/speak", `**${words}**`)).bytes());
  const inputs = openAi.calls.slice(before).map(({ fields }) => fields.input);
  expect([inputs.length, inputs.join("").length]).toEqual([3, words.length]);
  expect(heard).toMatchObject({ errors: [], pitches: [500] });
  expect(heard.samples).toBeGreaterThan(3 * 50_200);
});

test("Cloudflare's types fit the bindings as we describe them", () => {
  const tsc = fileURLToPath(new URL("bin/tsc", import.meta.resolve("typescript/package.json")));
  const flags = "--ignoreConfig --noEmit --strict --skipLibCheck --allowImportingTsExtensions --module nodenext";
  const args = [tsc, ...flags.split(" "), "--types", "node", pathTo("testing/binding-types.ts")];
  expect(spawnSync(process.execPath, args, { encoding: "utf8" })).toMatchObject({ status: 0, stdout: "" });
});
