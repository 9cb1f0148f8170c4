import type { McpServerState } from "../mcp/state.ts";
import type { Slots } from "../prompt/slots.ts";

export interface OrgConfig {
  max_history_storage: number;
  max_history_llm: number;
  check_quotations: boolean;
  /** Tokens of every kind, per UTC day. */
  daily_token_budget: number | null;
  daily_token_budget_per_conversation: number | null;
}

/** A mode as a turn needs it: split into slots, with its defaults decided. */
export interface ActiveMode {
  name: string;
  label?: string;
  description?: string;
  aliases: string[];
  published: boolean;
  requiresGroup: boolean;
  slots: Slots;
}

export interface LanguageGuide {
  name: string;
  label?: string;
  document: string;
  published: boolean;
}

/** All that a turn needs of its org, what is given in code included. Plain JSON, and never changed in place. */
export interface OrgSnapshot {
  /** Grows with every change to anything below. An org that nobody has written to is at 0. */
  version: number;
  config: OrgConfig;
  overrides: Slots;
  modes: ActiveMode[];
  languages: LanguageGuide[];
  defaultLanguage: string | null;
  mcpServers: McpServerState[];
}

/** Whose eyes modes and languages are seen with. */
export interface Viewer {
  seesDrafts: boolean;
  inGroup: boolean;
}
