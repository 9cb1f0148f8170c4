import { runImport } from "../cli/run-import.ts";
import type { Library } from "../index.ts";

/** Runs the import command against a library in this process. Any other address is answered by `elsewhere`. */
export async function runCommand(
  { library, org }: { library: Library; org: string },
  args: string[],
  { env = {}, cwd = "/", elsewhere } = {},
) {
  const lines: string[] = [];
  const code = await runImport(args, {
    env: { ENGINE_API_KEY: "engine", DEFAULT_ORG: org, ...env },
    cwd,
    fetch: async (url, init) =>
      String(url).startsWith("http://127.0.0.1:8787/")
        ? library.handler(new Request(url, init))
        : elsewhere(String(url)),
    print: (line) => lines.push(line),
    warn: (line) => lines.push(line),
  });
  return { code, output: lines.join("\n") };
}
