import type { Clock } from "@bt-servant/workflows";
import type { Caller } from "./auth/caller.ts";
import type { Endpoint } from "./http/endpoint.ts";
import type { Logger } from "./log.ts";
import type { McpServerInput } from "./mcp/api.ts";
import type { ModelClient } from "./model/client.ts";
import type { ModeInput } from "./org/api.ts";
import type { Sandbox } from "./sandbox/sandbox.ts";
import type { Settings } from "./settings.ts";
import type { ToolProvider } from "./tools/provider.ts";
import type { FinishedTurn } from "./turn/request.ts";
import type { BlobStore, Speaker, Transcriber } from "./voice/ports.ts";

/** Another fragment's routes, served behind the same door: access, size limits, CORS, audit and OpenAPI. */
export interface Mount {
  endpoints: readonly Endpoint[];
  handler(request: Request, params: Record<string, string>): Promise<Response>;
}

/** Everything that a host decides. */
export interface ServantConfig {
  model: ModelClient;
  sandbox: Sandbox;
  /** Opens everything, signs user tokens, and goes with webhooks. */
  engineKey?: string;
  /** The host's own login, asked when a request has none of our keys or tokens. It may be asked twice. */
  authenticate?(headers: Headers): Caller | undefined | Promise<Caller | undefined>;
  settings?: Partial<Settings>;

  tools?: ToolProvider[];
  mounts?: Mount[];
  /** Modes and MCP servers for every org, or by org. They win over stored ones and cannot be edited over HTTP. */
  modes?: ModeInput[] | ((org: string) => ModeInput[]);
  mcpServers?: McpServerInput[] | ((org: string) => McpServerInput[]);

  /** Voice needs somewhere to keep audio. */
  blobs?: BlobStore;
  transcriber?: Transcriber;
  /** Tried in order. */
  speakers?: Speaker[];

  /** Called at least once after each turn ends, and retried for an hour if it throws. */
  onTurnFinished?(turn: FinishedTurn): void | Promise<void>;
  /** For MCP servers and webhooks. */
  fetch?: typeof fetch;
  clock?: Clock;
  logger?: Logger;
}
