import type { keyApi, sessionApi } from "../auth/api.ts";
import type { conversationApi } from "../conversation/api.ts";
import { ADMIN, ORG } from "../http/endpoint.ts";
import type { mcpApi } from "../mcp/api.ts";
import type { operationsApi } from "../operations/api.ts";
import type { orgApi } from "../org/api.ts";
import type { turnApi } from "../turn/api.ts";
import { CONVERSATION, hookBuilder } from "./builder.ts";
import { type ClientOptions, createTransport } from "./transport.ts";

type ConversationApi = ReturnType<typeof conversationApi<typeof CONVERSATION>>;

export type AdminApi = typeof sessionApi &
  typeof keyApi &
  typeof orgApi &
  typeof mcpApi &
  typeof operationsApi &
  ReturnType<typeof turnApi<typeof CONVERSATION>> &
  Pick<ConversationApi, "getHistory" | "getMemory" | "erase">;

export function adminHooks(options: ClientOptions) {
  const { query, mutation, refresh } = hookBuilder<AdminApi>(createTransport(options));
  return {
    /** Reads again whatever is on screen. Every write through these hooks does so by itself. */
    refresh,
    useSession: query("whoAmI", "/session", { steady: true }),

    useConfig: query("getConfig", `${ADMIN}/config`),
    useSaveConfig: mutation("putConfig", "PUT", `${ADMIN}/config`),
    useResetConfig: mutation("deleteConfig", "DELETE", `${ADMIN}/config`),
    usePrompt: query("getPrompt", `${ADMIN}/prompt`),
    useSavePrompt: mutation("putOverrides", "PUT", `${ADMIN}/prompt-overrides`),

    useModes: query("listModes", `${ADMIN}/modes`),
    useSaveMode: mutation("putMode", "PUT", `${ADMIN}/modes/:name`),
    useDeleteMode: mutation("deleteMode", "DELETE", `${ADMIN}/modes/:name`),
    useRenameMode: mutation("renameMode", "POST", `${ADMIN}/modes/:name/_rename`),
    useCloneMode: mutation("cloneMode", "POST", `${ADMIN}/modes/:name/_clone`),
    useRetireMode: mutation("retireMode", "POST", `${ADMIN}/modes/:name/_retire`),

    useLanguages: query("listLanguages", `${ADMIN}/languages`),
    useSaveLanguage: mutation("putLanguage", "PUT", `${ADMIN}/languages/:name`),
    useDeleteLanguage: mutation("deleteLanguage", "DELETE", `${ADMIN}/languages/:name`),
    useSetDefaultLanguage: mutation("putDefaultLanguage", "PUT", `${ADMIN}/languages-default`),
    useLanguageScaffold: query("getScaffold", `${ADMIN}/language-scaffold`),
    useSaveLanguageScaffold: mutation("putScaffold", "PUT", `${ADMIN}/language-scaffold`),

    useMcpServers: query("listMcpServers", `${ADMIN}/mcp-servers`),
    useSaveMcpServer: mutation("saveMcpServer", "POST", `${ADMIN}/mcp-servers`),
    useDeleteMcpServer: mutation("deleteMcpServer", "DELETE", `${ADMIN}/mcp-servers/:serverId`),
    useMcpResources: query("listResources", `${ADMIN}/resources`),

    useUsage: query("getUsage", `${ADMIN}/usage`),
    useFeedback: query("listFeedback", `${ADMIN}/feedback`),
    useAuditLog: query("listAudit", `${ADMIN}/audit`),
    useFailedWebhooks: query("listWebhooks", `${ADMIN}/webhooks`),

    useConversations: query("listConversations", `${ADMIN}/conversations`),
    useHistory: query("getHistory", `${CONVERSATION}/history`),
    useMemory: query("getMemory", `${CONVERSATION}/memory`),
    useTurns: query("list", `${CONVERSATION}/turns`),
    useTurn: query("get", `${CONVERSATION}/turns/:messageId`),
    useRedeliver: mutation("redeliver", "POST", `${CONVERSATION}/turns/:messageId/redeliver`),
    useEraseConversation: mutation("erase", "DELETE", CONVERSATION),

    useCreateToken: mutation("createToken", "POST", `${ORG}/users/:userId/tokens`),
    useKeys: query("listKeys", `${ADMIN}/keys`),
    useCreateKey: mutation("createKey", "POST", `${ADMIN}/keys`),
    useRevokeKey: mutation("deleteKey", "DELETE", `${ADMIN}/keys/:id`),
  };
}

export type AdminHooks = ReturnType<typeof adminHooks>;
