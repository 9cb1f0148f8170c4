import { expect, onTestFinished } from "vitest";
import { startRig } from "../../../bt-servant/src/testing/rig.ts";
import { createWhatsApp, whatsAppFromEnv } from "../index.ts";
import { payload, signed, startMeta } from "./meta.ts";

export const WEBHOOK_URL = "https://servant.example/meta-whatsapp";

/** The assistant's rig with the channel added. `channel` adds to its config, and the rest to the assistant's. */
export async function startChannel({ channel = {}, ...config } = {}) {
  const meta = await startMeta();
  onTestFinished(async () => {
    await meta.close();
    expect(meta.rejections).toEqual([]);
  });
  const current = {};
  const rig = await startRig({
    ...config,
    extend(servant, databaseAdapter) {
      const settings = { ...whatsAppFromEnv({ ...meta.env, WHATSAPP_ORG: "river" }), ...channel };
      current.whatsApp = createWhatsApp(settings, servant, { databaseAdapter });
      return current.whatsApp.migrate();
    },
  });
  const hook = (init, query = "") => current.whatsApp.handler(new Request(WEBHOOK_URL + query, init));
  const deliver = async (messages, value) => (await hook(signed(payload(messages, value)))).status;
  return Object.assign(rig, {
    meta,
    current,
    hook,
    deliver,
    receipts: () => rig.database.rows("receipt_whatsapp"),
    logged: (event) => rig.logs.filter((line) => line.event === `whatsapp.${event}`),
    /** Delivers messages that must be taken, and runs all that is then due. */
    async say(...messages) {
      expect(await deliver(messages)).toBe(200);
      await rig.advance();
    },
  });
}
