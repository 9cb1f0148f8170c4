import { runImport } from "./run-import.ts";

process.exitCode = await runImport(process.argv.slice(2), {
  env: process.env,
  cwd: process.cwd(),
  fetch,
  print: console.log,
  warn: console.error,
});
