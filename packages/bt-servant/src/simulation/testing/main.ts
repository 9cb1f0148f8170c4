// npm run simulate -- [--schedules 10000] [--seed 0]    explores seeds from that one on
// npm run simulate -- --seed 7 --at 12,30 [--stall]     plays one schedule and prints its events
import { inspect, parseArgs } from "node:util";
import { brokenPromises } from "./promises.ts";
import { play } from "./run.ts";
import { explore, replayCommand } from "./schedules.ts";

const { values } = parseArgs({
  options: {
    schedules: { type: "string", default: "10000" },
    seed: { type: "string", default: "0" },
    at: { type: "string" },
    stall: { type: "boolean", default: false },
  },
});

function wholeNumber(flag, text) {
  if (/^\d+$/.test(text)) return Number(text);
  console.error(`--${flag}: "${text}" is not a whole number.`);
  process.exit(2);
}

async function replay(seed) {
  const at = values.at === "" ? [] : values.at.split(",").map((text) => wholeNumber("at", text));
  const run = await play({ seed, at, stall: values.stall });
  console.log(inspect(run.scenario, { depth: null, breakLength: 120 }));
  for (const { ms, type, ...rest } of run.events) console.log(ms, type, JSON.stringify(rest).slice(0, 200));
  const broken = brokenPromises(run);
  console.log(broken.join("\n") || "Every promise was kept.");
  return broken.length;
}

async function search(firstSeed, wanted) {
  const total = { seeds: 0, schedules: 0, failed: 0, crashes: 0, stalls: 0, complete: 0, errors: 0, cancelled: 0 };
  for (; total.schedules < wanted; total.seeds++) {
    let isReported = false;
    for await (const { schedule, run, broken } of explore(firstSeed + total.seeds)) {
      total.schedules += 1;
      total.crashes += run.events.filter(({ type }) => type === "crash").length;
      total.stalls += run.events.filter(({ type }) => type === "stall").length;
      for (const { status } of run.turns) total[status in total && status !== "failed" ? status : "errors"] += 1;
      if (broken.length === 0) continue;
      total.failed += 1;
      if (!isReported) console.log(`${replayCommand(schedule)}\n  ${broken.join("\n  ")}`);
      isReported = true;
    }
    console.log(`Seed ${firstSeed + total.seeds}: ${total.schedules} schedules so far, ${total.failed} failed`);
  }
  const { user, system } = process.cpuUsage();
  console.table({ ...total, "CPU seconds": Math.round((user + system) / 1e6) });
  return total.failed;
}

const seed = wholeNumber("seed", values.seed);
const failures = await (values.at === undefined
  ? search(seed, wholeNumber("schedules", values.schedules))
  : replay(seed));
process.exitCode = failures > 0 ? 1 : 0;
