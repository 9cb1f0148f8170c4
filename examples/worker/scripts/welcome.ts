import { execFile } from "node:child_process";
import { join } from "node:path";
import { promisify } from "node:util";
import { WORKER_ROOT } from "./workerd.ts";

const LIBRARY = join(WORKER_ROOT, "../../packages/library");
const LOCAL_USER = "local";
const LINK_SECONDS = 7 * 86_400;

/** Loads the sample into an empty library, and prints the ways in. A key that the user chose is not printed. */
export async function welcome(origin: string, key: string, isKeyGiven: boolean): Promise<void> {
  async function call<T>(path: string, body?: object): Promise<T> {
    const init = body && { method: "POST", body: JSON.stringify(body) };
    const response = await fetch(`${origin}/api/v1${path}`, { ...init, headers: { authorization: `Bearer ${key}` } });
    if (!response.ok) throw new Error(`${path} answered ${response.status}: ${await response.text()}`);
    return response.json() as Promise<T>;
  }

  const { org, model_connected } = await call<{ org: string; model_connected: boolean }>("/session");
  const orgPath = `/orgs/${encodeURIComponent(org)}`;
  const { collections } = await call<{ collections: unknown[] }>(`/admin${orgPath}/library/collections`);
  if (collections.length === 0) {
    const args = [join(LIBRARY, "bin/import.js"), join(LIBRARY, "sample"), "--server", origin, "--org", org];
    await promisify(execFile)(process.execPath, args, { env: { ...process.env, ENGINE_API_KEY: key } });
  }
  const { token } = await call<{ token: string }>(`${orgPath}/users/${LOCAL_USER}/tokens`, {
    ttl_seconds: LINK_SECONDS,
  });
  const shownKey = isKeyGiven ? "$ENGINE_API_KEY" : key;

  console.log(`
BT Servant is running on ${origin}
${model_connected ? "Claude is connected." : "No AI model is connected, so it only looks things up. Set ANTHROPIC_API_KEY to turn Claude on."}

  Chat        ${origin}/#token=${token}
  Console     ${origin}/console${isKeyGiven ? "" : `#key=${key}`}
  Engine key  ${shownKey}

Or ask from a terminal:

  curl ${origin}/api/v1/chat -H "Authorization: Bearer ${shownKey}" \\
    -d '{"client_id": "curl", "user_id": "${LOCAL_USER}", "message": "Titus 1:1"}'
`);
}
