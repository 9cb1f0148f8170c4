import { useFragno } from "@fragno-dev/core/svelte";
import { derived, type Readable } from "svelte/store";
import { type AdminHooks, adminHooks } from "./admin-hooks.ts";
import { type ChatActions, type ChatClientOptions, mapFields } from "./chat/chat.ts";
import type { ChatState } from "./chat/state.ts";
import { type ChatHooks, chatHooks } from "./chat-hooks.ts";
import type { ClientOptions } from "./transport.ts";

export type * from "./types.ts";

type Fields = { [K in keyof ChatState]: Readable<ChatState[K]> };

/** Svelte stores for one user's own conversation. */
export type ChatClient = ReturnType<typeof useFragno<ChatHooks>> & { useChat(): Fields & ChatActions };

/** Svelte stores for managing one org. */
export type AdminClient = ReturnType<typeof useFragno<AdminHooks>>;

/**
 * Make it once: every caller of its `useChat` shares one conversation.
 *
 * @example const { useChat } = createChatClient({ token: fetchToken });
 */
export function createChatClient(options: ChatClientOptions = {}): ChatClient {
  const { chat, hooks } = chatHooks(options);
  return {
    // biome-ignore lint/correctness/useHookAtTopLevel: useFragno makes hooks, and is not one.
    ...useFragno(hooks),
    useChat: () => ({
      ...mapFields<Fields>((field) => derived(chat.state, (state) => state[field])),
      ...chat.actions,
    }),
  };
}

/**
 * Needs an org key, or a host login with an admin's rights.
 *
 * @example const { useModes, useSaveMode } = createAdminClient({ token: orgKey });
 */
export const createAdminClient = (options: ClientOptions = {}): AdminClient => useFragno(adminHooks(options));
