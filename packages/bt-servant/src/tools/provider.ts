import type { Attachment } from "../chat/api.ts";
import type { ConversationAddress } from "../conversation/address.ts";

/** A function that the model's code can call in the sandbox. */
export interface ToolDefinition {
  name: string;
  /** The prompt shows its first sentence; `get_tool_definitions` gives it whole. */
  description: string;
  /** JSON Schema of the one argument object. */
  inputSchema: Record<string, unknown>;
}

/** Whose tools are wanted. */
export interface ToolScope {
  org: string;
  /** Changes whenever an admin changes the org or its library, so it can key a cache. */
  orgVersion: number;
}

/** What a tool knows of the turn that calls it. */
export interface ToolCallContext {
  conversation: ConversationAddress;
  messageId: string;
  /** Aborts when the turn is cancelled or the script's time is up. */
  signal: AbortSignal;
  /** Adds a file to the answer. */
  attach(attachment: Attachment): void;
}

/** A passage as one translation words it. */
export interface SourcePassage {
  /** The translation's short name, and any longer ones that an answer might call it by. */
  source: string;
  aliases: string[];
  reference: string;
  text: string;
}

/**
 * Offers tools to the sandbox, beside the org's MCP servers.
 *
 * @example
 * const clock: ToolProvider = {
 *   id: "clock",
 *   label: "Time",
 *   list: () => [{ name: "today", description: "Today's date.", inputSchema: { type: "object" } }],
 *   call: () => new Date().toDateString(),
 * };
 */
export interface ToolProvider {
  /** Letters, digits and `_`. Goes in front of a tool's name when another tool already has it. */
  id: string;
  /** Heads these tools in the prompt. */
  label: string;
  /** Called at the start of every turn, so keep it cheap. With no tools the provider costs no tokens. */
  list(scope: ToolScope): ToolDefinition[] | Promise<ToolDefinition[]>;
  /** Lines for the prompt, below the tools. They must be the same for every user of an org. */
  notes?(scope: ToolScope): string | undefined | Promise<string | undefined>;
  /** Gives JSON to the script, or throws an error that the script can catch. A crash can repeat a call. */
  call(name: string, input: unknown, context: ToolCallContext): unknown;
  /** Every wording held for a reference as a person would write it. Quotations are checked against these. */
  findPassage?(org: string, reference: string): Promise<SourcePassage[]>;
}
