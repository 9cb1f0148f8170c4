import type { Runtime } from "../runtime.ts";
import { listAudio } from "../voice/keys.ts";
import { parseConversationKey } from "./address.ts";
import { asDocument } from "./memory.ts";

const DAY_MS = 86_400_000;

/** What others may ask of a conversation. On Cloudflare these become calls to its object. */
export interface ConversationDirectory {
  /** The stored mode, which a group's threads fall back on. */
  modeOf(key: string): Promise<string | null>;
  /** Deletes old turn records and audio that nothing refers to. Says when there will be more to delete. */
  sweep(key: string): Promise<{ nextAt: number | null }>;
}

export const localConversations = (runtime: Runtime): ConversationDirectory => ({
  async modeOf(key) {
    const [{ mode }] = await runtime.transact(() => [runtime.services.conversations.get(key)]);
    return mode;
  },

  async sweep(key) {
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
  },
});

/** The mode that a conversation has selected, which for a thread may be its group's. */
export async function selectedMode(
  { conversations }: Pick<Runtime, "conversations">,
  key: string,
  own: string | null,
): Promise<string | null> {
  const address = parseConversationKey(key);
  if (own !== null || !("threadId" in address)) return own || null;
  return conversations.modeOf(key.slice(0, key.lastIndexOf(":")));
}
