import { existsSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { parseArgs } from "node:util";

export const USAGE = `Loads Scripture and translation helps into a running BT Servant.

Usage: npm run import -- PATH_OR_URL... [options]

A path is a file, a folder, a zip or a tar.gz of USFM, TSV, Markdown or text.

  --collection NAME  Put everything here. Default: named after each file's manifest or folder
  --language TAG     The collection's language, such as es-419
  --label TEXT       Its full name
  --licence TEXT     Its licence
  --credit TEXT      Who made it
  --book CODE        The book, for a file that does not say, such as TIT
  --encoding NAME    For files that are not Unicode, such as windows-1252
  --server URL       Default: http://127.0.0.1:$PORT, or port 8787
  --org NAME         Default: $DEFAULT_ORG, or unfoldingWord
  --key KEY          Default: $ENGINE_API_KEY, or the key that npm start keeps in $DATA_DIR
  --quiet            Print only problems and the summary`;

export type Environment = Record<string, string | undefined>;
export type Options = ReturnType<typeof readOptions>;

export function readOptions(args: string[], env: Environment, cwd: string) {
  const text = { type: "string" } as const;
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: {
      collection: text,
      language: text,
      label: text,
      licence: text,
      license: text,
      credit: text,
      book: text,
      encoding: text,
      server: text,
      org: text,
      key: text,
      quiet: { type: "boolean" },
      help: { type: "boolean", short: "h" },
    },
  });
  const server = (values.server ?? `http://127.0.0.1:${env.PORT || 8787}`).replace(/\/+$/, "");
  if (!/^https?:\/\//.test(server) || !URL.canParse(server))
    throw new Error(`--server must be a URL such as https://example.org, not "${server}".`);
  // npm runs a script in the project's root, and says in INIT_CWD where the person stood.
  const keyFile = join(resolve(cwd, env.DATA_DIR || ".data"), "engine-key");
  // The key of the local server is never sent to another machine.
  const local = /^(?:127\.0\.0\.1|localhost|\[::1\])$/.test(new URL(server).hostname);
  const key =
    values.key || env.ENGINE_API_KEY || (local && existsSync(keyFile) ? readFileSync(keyFile, "utf8").trim() : "");
  const { language, label, credit, licence = values.license } = values;
  return {
    ...values,
    targets: positionals,
    cwd: env.INIT_CWD || cwd,
    details: { language, label, licence, credit },
    server,
    org: values.org || env.DEFAULT_ORG || "unfoldingWord",
    key,
    keyFile,
  };
}
