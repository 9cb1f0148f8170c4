import type { Runtime } from "../runtime.ts";
import { sweep } from "./sweep.ts";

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

  sweep: (key) => sweep(runtime, key),
});
