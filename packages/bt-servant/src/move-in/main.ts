import { setTimeout as wait } from "node:timers/promises";
import { moveIn } from "./move-in.ts";

process.exitCode = await moveIn(process.argv.slice(2), {
  env: process.env,
  print: console.log,
  warn: console.error,
  wait,
});
