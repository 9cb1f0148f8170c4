import { useFragno, useStore } from "@fragno-dev/core/vue";
import { type ComputedRef, computed } from "vue";
import { type AdminHooks, adminHooks } from "./admin-hooks.ts";
import { type ChatActions, type ChatClientOptions, mapFields } from "./chat/chat.ts";
import type { ChatState } from "./chat/state.ts";
import { type ChatHooks, chatHooks } from "./chat-hooks.ts";
import type { ClientOptions } from "./transport.ts";

export type * from "./types.ts";

type Fields = { [K in keyof ChatState]: ComputedRef<ChatState[K]> };

/** Vue composables for one user's own conversation. */
export type ChatClient = ReturnType<typeof useFragno<ChatHooks>> & { useChat(): Fields & ChatActions };

/** Vue composables for managing one org. */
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
    useChat() {
      const state = useStore(chat.state);
      return { ...mapFields<Fields>((field) => computed(() => state.value[field])), ...chat.actions };
    },
  };
}

/**
 * Needs an org key, or a host login with an admin's rights.
 *
 * @example const { useModes, useSaveMode } = createAdminClient({ token: orgKey });
 */
export const createAdminClient = (options: ClientOptions = {}): AdminClient => useFragno(adminHooks(options));
