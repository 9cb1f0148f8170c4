import { existsSync, readFileSync } from "node:fs";
import { resolve } from "node:path";
import { parseArgs } from "node:util";

export const USAGE = `Copies an org from a running original worker into BT Servant. It is safe to repeat.

Usage: SOURCE_API_KEY=... npm run move-in -- --from URL [options]

  --from URL         The original worker. It is only read
  --to URL           Default: http://127.0.0.1:$PORT, or port 8787
  --org NAME         Default: $DEFAULT_ORG, or unfoldingWord
  --to-org NAME      The org's name here. Default: the same
  --user ID          Also copy this user's conversation. May be repeated
  --users-file PATH  The same, for a file with one id on each line
  --dry-run          Read and check everything, and write nothing

SOURCE_API_KEY opens the original worker, and ENGINE_API_KEY this one. For a server on this machine,
the key that npm start keeps in $DATA_DIR is used if there is no other.`;

export type Environment = Record<string, string | undefined>;

/** One org on one server. */
export interface Place {
  url: string;
  org: string;
  key: string;
}

export interface Options {
  source: Place;
  target: Place;
  users: string[];
  dryRun: boolean;
}

function serverUrl(flag: string, text: string | undefined): string {
  const url = URL.parse(text ?? "");
  if (!url || !/^https?:$/.test(url.protocol)) throw new Error(`${flag} must be a URL such as https://example.org.`);
  return url.origin + url.pathname.replace(/\/+$/, "");
}

function localKey(url: string, env: Environment): string | undefined {
  const file = resolve(env.DATA_DIR || ".data", "engine-key");
  const isLocal = ["127.0.0.1", "localhost", "[::1]"].includes(new URL(url).hostname);
  return isLocal && existsSync(file) ? readFileSync(file, "utf8") : undefined;
}

/** `fetch` quotes a header value that it refuses, so a key is checked before it gets there. */
function keyFrom(name: string, given: string | undefined): string {
  const key = given?.trim();
  if (!key || !/^[ -~]+$/.test(key)) throw new Error(`Set ${name} to the server's key.`);
  return key;
}

/** Gives `undefined` when only help is asked for. */
export function readOptions(args: string[], env: Environment): Options | undefined {
  const text = { type: "string" } as const;
  const { values } = parseArgs({
    args,
    options: {
      from: text,
      to: text,
      org: text,
      "to-org": text,
      user: { type: "string", multiple: true, default: [] },
      "users-file": text,
      "dry-run": { type: "boolean", default: false },
      help: { type: "boolean", short: "h" },
    },
  });
  if (values.help) return undefined;

  const from = serverUrl("--from", values.from);
  const to = serverUrl("--to", values.to ?? `http://127.0.0.1:${env.PORT || 8787}`);
  const org = values.org || env.DEFAULT_ORG || "unfoldingWord";
  const file = values["users-file"];
  // npm runs a script in the project's root, and says in INIT_CWD where the person stood.
  const listed = file === undefined ? [] : readFileSync(resolve(env.INIT_CWD ?? "", file), "utf8").split("\n");
  return {
    source: { url: from, org, key: keyFrom("SOURCE_API_KEY", env.SOURCE_API_KEY) },
    target: {
      url: to,
      org: values["to-org"] || org,
      key: keyFrom("ENGINE_API_KEY", env.ENGINE_API_KEY || localKey(to, env)),
    },
    users: [...new Set([...values.user, ...listed].map((id) => id.trim()).filter(Boolean))],
    dryRun: values["dry-run"],
  };
}
