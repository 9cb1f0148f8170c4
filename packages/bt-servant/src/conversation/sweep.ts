import { DAY_MS } from "../operations/records.ts";
import type { Runtime } from "../runtime.ts";
import { listAudio } from "../voice/keys.ts";
import { parseConversationKey } from "./address.ts";
import { asDocument } from "./memory.ts";

export async function sweep(runtime: Runtime, key: string): Promise<{ nextAt: number | null }> {
  const { transact, services, config, clock } = runtime;
  const [{ expiresAt }] = await transact(() => [services.turns.prune(key)]);
  if (!config.blobs) return { nextAt: expiresAt };

  const files = await listAudio(config.blobs, parseConversationKey(key));
  if (files.length === 0) return { nextAt: expiresAt };
  const [history, turns, memory] = await transact(() => [
    services.conversations.getHistory(key),
    services.turns.list(key),
    services.memory.get(key),
  ]);
  // Modes have the model note a recording's key in memory, to play it back long after.
  const mentions = JSON.stringify([history.entries, turns.turns, asDocument(memory.sections)]);
  const loose = files.filter((file) => !mentions.includes(file.key));
  // A recording is stored just before its turn is, so a new one may only look unused.
  const old = loose.filter((file) => file.storedAt < clock.now() - DAY_MS);
  await config.blobs.delete(old.map((file) => file.key));
  return { nextAt: old.length < loose.length ? clock.now() + DAY_MS : expiresAt };
}
