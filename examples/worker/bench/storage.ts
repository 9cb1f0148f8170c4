import { join } from "node:path";
import { startWorker } from "../test/worker.ts";
import { settle } from "./against-relay.ts";
import { newUser, runCode, turn } from "./chat.ts";
import { inTurn, range, report } from "./measure.ts";

const USERS = 10;
const TURNS = { "a plain turn": [], "a turn with two scripts": [runCode("return 1"), runCode("return 2")] };

/** What Cloudflare would bill for a turn that stands alone in a conversation whose history is full. */
export async function storage() {
  const args = ["counting-probe.ts", "CONVERSATIONS=Conversation", "ORGS=Org", "LIBRARIES=Library"];
  const probe = await startWorker({ script: join(import.meta.dirname, "serve-entry.ts"), args });
  try {
    const users = range(USERS).map(() => newUser());
    for (const user of users) await inTurn(50, () => turn(probe, user));
    for (const [name, steps] of Object.entries(TURNS)) {
      await settle();
      await probe.api.post("/counts");
      for (const user of users) await turn(probe, user, ...steps);
      await settle();
      const { written, read, alarms, requests } = (await probe.api.post("/counts")).json;
      const line = report(`Storage for ${name}`);
      line`${written / USERS} rows written, ${read / USERS} read, ${alarms / USERS} alarms set, ${requests / USERS} object requests`;
    }
  } finally {
    await probe.stop();
  }
}
