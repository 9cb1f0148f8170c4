import { brokenPromises } from "./promises.ts";
import { randomFrom } from "./random.ts";
import { play } from "./run.ts";

/** The command that plays one schedule again and prints its events. */
export const replayCommand = ({ seed, at, stall }) =>
  `npm run simulate -- --seed ${seed} --at "${at}"${stall ? " --stall" : ""}`;

/**
 * Plays a seed undisturbed, then with a crash at each point in turn, then with several crashes, and, where
 * two processes share the database, with a stall at each point. A `stride` of n takes every nth point.
 */
export async function* explore(seed, stride = 1) {
  async function attempt(at, stall = false) {
    const schedule = { seed, at, stall };
    const run = await play(schedule).catch((cause) => {
      throw new Error(replayCommand(schedule), { cause });
    });
    return { schedule, run, broken: brokenPromises(run) };
  }

  const calm = await attempt([]);
  yield calm;
  const { points, scenario } = calm.run;
  const { between, list, pick } = randomFrom("crashes", seed);
  for (let point = between(1, stride); point <= points; point += stride) {
    yield attempt([point]);
    if (scenario.host === "leases") yield attempt([point], true);
  }
  for (let count = 0; count < points / 4; count += stride) {
    // Small gaps strike the recovery itself.
    let point = between(0, points - 1);
    yield attempt(list(2, 6, () => (point += between(1, pick([2, 6, 30])))));
  }
}
