// What the example adds for running it by hand: where it listens and keeps its files, a key, and a link to the page.
import { randomBytes } from "node:crypto";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import type { Servant } from "bt-servant";

function wholeNumber(name: string, fallback: number, max: number): number {
  const text = process.env[name] || String(fallback);
  if (/^\d+$/.test(text) && Number(text) <= max) return Number(text);
  throw new TypeError(`${name}: must be a whole number from 0 to ${max}`);
}

export const hostname = process.env.HOST || "127.0.0.1";
export const port = wholeNumber("PORT", 8787, 65_535);
/** Under the 10 seconds that Docker allows between SIGTERM and SIGKILL. */
export const graceMs = wholeNumber("SHUTDOWN_GRACE_MS", 8000, 600_000);
export const dataDir = resolve(process.env.DATA_DIR || join(import.meta.dirname, "../../../.data"));

/** A key made at the first start, and kept where `npm run import` looks for it. */
export function localKey(): string {
  const path = join(dataDir, "engine-key");
  mkdirSync(dataDir, { recursive: true });
  try {
    writeFileSync(path, randomBytes(24).toString("base64url"), { flag: "wx", mode: 0o600 });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "EEXIST") throw error;
  }
  return readFileSync(path, "utf8").trim();
}

/** A server that was given its key is a deployment, whose log must hold no token. */
export async function welcome(servant: Servant, boundPort: number): Promise<void> {
  const origin = `http://${hostname.includes(":") ? `[${hostname}]` : hostname}:${boundPort}`;
  if (process.env.ENGINE_API_KEY?.trim()) return console.log(`BT Servant is listening on ${origin}`);

  const headers = { authorization: `Bearer ${localKey()}` };
  const ask = async (path: string, init?: RequestInit) =>
    (await servant.handler(new Request(`${origin}/api/v1${path}`, { ...init, headers }))).json();
  const { org } = await ask("/session");
  const body = JSON.stringify({ ttl_seconds: 7 * 86_400 });
  const { token } = await ask(`/orgs/${encodeURIComponent(org)}/users/local/tokens`, { method: "POST", body });
  console.log(`BT Servant is listening on ${origin}

  Chat        ${origin}/#token=${token}
  Engine key  in ${join(dataDir, "engine-key")}
  A sample    npm run import -- packages/library/sample
`);
}
