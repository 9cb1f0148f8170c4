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

/** Each round runs a workload on every server, in rotating order. A ratio is the median of the rounds' own. */
export async function againstRelay({ worker, relay, floor, rounds }) {
  const servers = [relay, floor, worker];
  for (const server of servers) await inTurn(10, () => plainTurns(server, newUser(), 60));
  await settle();
  for (const [name, [unit, run]] of Object.entries(WORKLOADS)) {
    const results = await inTurn(rounds, async (round) => {
      const figures = [];
      for (const i of servers.map((_, n) => (n + round) % servers.length)) {
        figures[i] = await run(servers[i]);
        if (servers[i] === worker) await settle();
      }
      return figures;
    });
    const figure = (i) => median(results.map((figures) => figures[i]));
    for (const [i, label] of [
      [2, name],
      [1, "  the relay with two writes and a call"],
    ]) {
      const ratios = results.map((figures) => figures[i] / figures[0]);
      const line = report(label);
      line`${median(ratios)} x relay (${Math.min(...ratios)} to ${Math.max(...ratios)}): ${figure(i)} against ${figure(0)} ${unit}`;
    }
  }
}
