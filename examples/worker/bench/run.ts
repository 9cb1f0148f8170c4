// npm run bench -- [--only relay,mcp,...] [--rounds 15] [--bible FILE]
import { cpus } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { startWorker } from "../test/worker.ts";
import { againstRelay } from "./against-relay.ts";
import { newUser, plainTurns } from "./chat.ts";
import { bundle, memory, orgCapacity } from "./footprint.ts";
import { library } from "./library.ts";
import { storage } from "./storage.ts";
import { billing, drain, growth, mcp } from "./turns.ts";

const GROUPS = { relay: againstRelay, mcp, billing, drain, growth, storage, library, bundle, memory, org: orgCapacity };

const { values } = parseArgs({
  options: {
    only: { type: "string", default: Object.keys(GROUPS).join() },
    rounds: { type: "string", default: "15" },
    bible: { type: "string" },
  },
});
const chosen = values.only.split(",");
const unknown = chosen.find((name) => !Object.hasOwn(GROUPS, name));
if (unknown) throw new Error(`--only: there is no "${unknown}". Choose from ${Object.keys(GROUPS).join(", ")}.`);

console.log(
  `${cpus().length} x ${cpus()[0].model}. The model, MCP servers and webhook receiver are scripted doubles.\n`,
);
// The two limits are raised so that one conversation can be driven flat out.
const worker = await startWorker({ env: { MAX_REQUESTS_PER_MINUTE: "100000", MAX_QUEUE_DEPTH: "200" } });
const script = join(import.meta.dirname, "serve-entry.ts");
const startRelay = (env) => startWorker({ script, env, args: ["relay.ts", "RELAYS=Relay"] });
const [relay, floor] = chosen.includes("relay") ? [await startRelay({}), await startRelay({ DURABLE: "1" })] : [];
try {
  if (!relay) await plainTurns(worker, newUser(), 300);
  for (const name of chosen)
    await GROUPS[name]({ worker, relay, floor, rounds: Number(values.rounds), bible: values.bible });
} finally {
  await Promise.all([worker.stop(), relay?.stop(), floor?.stop()]);
}
