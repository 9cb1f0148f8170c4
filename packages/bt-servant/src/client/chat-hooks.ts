import type { sessionApi } from "../auth/api.ts";
import type { conversationApi } from "../conversation/api.ts";
import { ORG } from "../http/endpoint.ts";
import type { orgApi } from "../org/api.ts";
import { hookBuilder } from "./builder.ts";
import { type ChatClientOptions, createChat } from "./chat/chat.ts";
import { createTransport } from "./transport.ts";

const USER = `${ORG}/users/:userId` as const;

export type ChatApi = typeof sessionApi &
  Pick<typeof orgApi, "listPublishedModes"> &
  ReturnType<typeof conversationApi<typeof USER>>;

export function chatHooks(options: ChatClientOptions) {
  const transport = createTransport(options);
  const { query, mutation, refresh } = hookBuilder<ChatApi>(transport);
  // A turn's tools may change the memory, the mode and the language.
  const chat = createChat(transport, options, refresh);
  const hooks = {
    useSession: query("whoAmI", "/session", { steady: true }),
    useModes: query("listPublishedModes", `${ORG}/modes`, { steady: true }),
    useSelectedMode: query("getMode", `${USER}/mode`),
    useSelectMode: mutation("putMode", "PUT", `${USER}/mode`),
    useClearMode: mutation("deleteMode", "DELETE", `${USER}/mode`),
    usePreferences: query("getPreferences", `${USER}/preferences`),
    useSavePreferences: mutation("putPreferences", "PUT", `${USER}/preferences`),
    useMemory: query("getMemory", `${USER}/memory`),
    useClearMemory: mutation("deleteMemory", "DELETE", `${USER}/memory`),
  };
  return { chat, hooks };
}

export type ChatHooks = ReturnType<typeof chatHooks>["hooks"];
