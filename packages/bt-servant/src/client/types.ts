// The types that every framework's entry point exports.
export type { Attachment, Citation } from "../chat/api.ts";
export type { ListedMcpServer } from "../mcp/api.ts";
export type { ConversationLink, UsageDay } from "../operations/api.ts";
export type { Language, Mode } from "../org/api.ts";
export type { Turn } from "../turn/api.ts";
export type { ChatActions, ChatClientOptions } from "./chat/chat.ts";
export type { ChatState } from "./chat/state.ts";
export type { ChatError, ChatTurn } from "./chat/turn.ts";
export type { ClientOptions, Session } from "./transport.ts";
