import { startAdmin } from "../../org/testing/admin.ts";
import { assemble, type ServantOptions } from "../../servant.ts";
import { createShared } from "../../shared.ts";

/** An admin's rig, and the org directory of a second process on its database, to send reports to by hand. */
export async function startOrg(options?: Parameters<typeof startAdmin>[0]) {
  let databaseAdapter: ServantOptions["databaseAdapter"];
  const admin = await startAdmin({ ...options, extend: (_, adapter) => (databaseAdapter = adapter) });
  const { clock } = admin.rig;
  function connect() {
    const { runtime } = assemble(createShared({ clock }), { databaseAdapter }, "everything");
    return runtime;
  }
  const turn = (seq, fields = {}) => ({
    type: "turn",
    seq,
    at: clock.now(),
    userId: "ana",
    clientId: "test",
    status: "complete",
    usage: { input_tokens: 1, output_tokens: 2, cache_read_tokens: 3, cache_write_tokens: 4 },
    durationMs: 100,
    tools: [],
    ...fields,
  });
  return { ...admin, connect, orgs: connect().orgs, turn };
}
