import { randomFrom } from "./random.ts";

const MODEL_FAULTS = [
  { status: 500 },
  { status: 529 },
  { status: 429, headers: { "retry-after": "3" } },
  { fault: "cut" },
  { fault: "truncate" },
  { fault: "error" },
];
const TOOLS = ["script", "script", "mcp", "mcp", "memory", "memory", "memory", "unknown", "broken"];
const MODES = ["iteration", "iteration", "iteration", "complete", "periodic", "sentence"];
const OTHER_TOOLS = TOOLS.filter((kind) => kind !== "memory");

/** What a seed decides: the host, one conversation's messages, and how every outside service behaves. */
export function scenarioFor(seed) {
  const { chance, pick, between, list } = randomFrom("scenario", seed);
  const host = seed % 4 === 3 ? "leases" : "alarms";

  const round = (tools) => ({
    tools,
    speaks: tools.length === 0 || chance(0.7),
    thinks: chance(0.2),
    /** One for each of the first tries. */
    faults: chance(0.25) ? list(1, 2, () => pick(MODEL_FAULTS)) : [],
    isCut: tools.length > 0 && chance(0.05),
  });

  function message(index) {
    // The first turn always has several tools in one round, a memory write among them.
    const withTools =
      index === 0 ? list(1, 2, () => ["memory", pick(OTHER_TOOLS), ...list(0, 1, () => pick(TOOLS))]) : [];
    if (index > 0 && chance(0.4)) withTools.push(list(1, 2, () => pick(TOOLS)));
    const rounds = [...withTools, []].map(round);
    return {
      rounds,
      mode: pick(MODES),
      isVoice: chance(0.15),
      sentAfterMs: pick([0, 0, 50, 400, 8000]),
      cancelledAfterMs: chance(0.12) ? between(0, 1500) : undefined,
      repeatedAfterMs: chance(0.25) ? between(0, 4000) : undefined,
      /** A round that never succeeds: the model refuses it, stays overloaded, or it kills the process. */
      doom: chance(0.12) ? { round: between(1, rounds.length), by: pick([401, 529, "crash"]) } : undefined,
      /** The receiver's answers to the first tries of each kind of webhook. 0 drops the connection. */
      answers: {
        progress: list(0, 2, () => pick([200, 200, 503, 0])),
        final: chance(0.35) ? list(1, 2, () => pick([0, 408, 429, 500, 502, 503, 503, 504, 400, "silence"])) : [],
      },
      // An hour of polling would be most of the simulation's time.
      receiverStaysDown: host === "alarms" && chance(0.03),
    };
  }

  return {
    host,
    messages: list(2, 3, message),
    mcpFaultShare: pick([0, 0.15, 0.5]),
    hasFinishedHook: chance(0.25),
  };
}
