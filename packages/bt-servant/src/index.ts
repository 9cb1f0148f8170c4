export type { Attachment, ChatResponse, Citation, TurnEvent } from "./chat/api.ts";
export { type ConversationAddress, conversationKey } from "./conversation/address.ts";
export { type ModelClient, ModelError, type ModelReply, type ModelRequest } from "./model/client.ts";
export type { SourcePassage, ToolCallContext, ToolDefinition, ToolProvider, ToolScope } from "./tools/provider.ts";
