import { setTimeout as sleep } from "node:timers/promises";
import { newUser, plainTurns } from "./chat.ts";
import { inTurn, median, range, report, timed } from "./measure.ts";

/** Longer than usage reports are held back, so that none of ours lands in the relay's time. */
export const settle = () => sleep(6500);

const WORKLOADS = {
  "Plain turn, median": ["ms", async (server) => median((await plainTurns(server, newUser(), 63)).slice(3))],

  "Throughput, 32 conversations": [
    "turns/s",
    async (server) => {
      const users = range(32).map(() => newUser());
      const everyone = (count) => Promise.all(users.map((user) => plainTurns(server, user, count)));
      await everyone(1);
      return (32 * 6 * 1000) / (await timed(() => everyone(6)));
    },
  ],

  "First turn of a new conversation": [
    "ms",
    async (server) => median((await inTurn(20, () => plainTurns(server, newUser(), 1))).flat()),
  ],
};

/** Each round runs a workload on both servers, in alternating order. The ratio is the median of the rounds' own. */
export async function againstRelay({ worker, relay, rounds }) {
  for (const server of [relay, worker]) await inTurn(3, () => plainTurns(server, newUser(), 100));
  for (const [name, [unit, run]] of Object.entries(WORKLOADS)) {
    const pairs = await inTurn(rounds, async (round) => {
      const figures = new Map();
      await settle();
      for (const server of round % 2 ? [worker, relay] : [relay, worker]) {
        figures.set(server, await run(server));
        if (server === worker && round % 2) await settle();
      }
      return [figures.get(worker), figures.get(relay)];
    });
    const ratios = pairs.map(([ours, theirs]) => ours / theirs);
    const [ours, theirs] = [0, 1].map((side) => median(pairs.map((pair) => pair[side])));
    report(
      name,
    )`${median(ratios)} x relay (${Math.min(...ratios)} to ${Math.max(...ratios)}): ${ours} against ${theirs} ${unit}`;
  }
}
