export type { Access, Caller } from "./auth/caller.ts";
export type { Attachment, ChatResponse, Citation, TurnEvent } from "./chat/api.ts";
export type { Mount, ServantConfig } from "./config.ts";
export type { ConversationAddress } from "./conversation/address.ts";
export { configFromEnv, type EnvFallbacks } from "./env.ts";
export type { Logger } from "./log.ts";
export type { McpServerInput } from "./mcp/api.ts";
export { anthropicModel } from "./model/anthropic.ts";
export { type ModelClient, ModelError, type ModelReply, type ModelRequest } from "./model/client.ts";
export type { ModeInput } from "./org/api.ts";
export { quickJsSandbox } from "./sandbox/quickjs.ts";
export type { Sandbox, SandboxJob, SandboxLog, SandboxOutcome } from "./sandbox/sandbox.ts";
export {
  type AcceptedTurn,
  type AssistantService,
  createBtServant,
  type Servant,
  type ServantFragments,
  type ServantOptions,
} from "./servant.ts";
export type { Settings } from "./settings.ts";
export type { SourcePassage, ToolCallContext, ToolDefinition, ToolProvider, ToolScope } from "./tools/provider.ts";
export type { Channel, FinishedTurn, TurnRequest } from "./turn/request.ts";
export { type OpenAiOptions, openAiSpeaker, openAiTranscriber } from "./voice/openai.ts";
export {
  type BlobBody,
  type BlobInfo,
  type BlobStore,
  type Recording,
  type Speaker,
  SpeechError,
  type Transcriber,
} from "./voice/ports.ts";
