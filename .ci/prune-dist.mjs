// Deletes what is in this package's dist and has no source any more. Neither tsc nor a restore from turbo's
// cache removes files, and emptying the folder would pull it from under a running server.
import { existsSync, readdirSync, rmSync, statSync } from "node:fs";
import { join } from "node:path";

for (const path of existsSync("dist") ? readdirSync("dist", { recursive: true }) : []) {
  const [built, source] = [join("dist", path), join("src", path)];
  const isFolder = statSync(built, { throwIfNoEntry: false })?.isDirectory();
  const sources = isFolder ? [source] : [".ts", ".tsx"].map((end) => source.replace(/\.(d\.ts|js)$/, end));
  if (!sources.some(existsSync)) rmSync(built, { recursive: true, force: true });
}
