import type Anthropic from "@anthropic-ai/sdk";
import { type Choices, DEFAULT_LANGUAGE, noMode } from "../conversation/row.ts";
import { selectedMode } from "../conversation/selected-mode.ts";
import { findMode, visibleLanguages, visibleModes } from "../org/selection.ts";
import type { OrgView } from "../org/snapshot-cache.ts";
import { readTriggers } from "../org/triggers.ts";
import { attributed, historyMessages, speakerLabel } from "../prompt/messages.ts";
import { resolveSlots } from "../prompt/resolve.ts";
import { personalPrompt, sharedPrompt } from "../prompt/system.ts";
import { loadCatalog, type ToolRoute } from "../tools/catalog.ts";
import { offeredTools } from "../tools/toolbox.ts";
import { checkBudget } from "./budget.ts";
import type { TurnContext } from "./context.ts";

/** All that is frozen for a turn. Thinking blocks are bound to the prompt and tools, so neither may change. */
export interface Prepared {
  system: { shared: string; personal: string };
  tools: Anthropic.Tool[];
  messages: Anthropic.MessageParam[];
  routes: ToolRoute[];
  modes: { name: string; label: string; description: string | null; aliases: string[] }[];
  activeMode: string | null;
  /** The message as history will hold it. */
  text: string;
  language: string;
  keepHistory: number;
  checkQuotations: boolean;
  hasOrgBudget: boolean;
}

export interface Draft {
  prepared: Prepared;
  choices: Partial<Choices>;
}

/** Works out the turn's prompt, and what the message's triggers choose. It writes nothing. */
export async function gather({ runtime, turn, key }: TurnContext, message: string, org: OrgView): Promise<Draft> {
  const { config, services } = runtime;
  const { snapshot } = org;
  const [{ state, history, headings }] = await runtime.transact(() => [
    services.conversations.getContext(key, snapshot.config.max_history_llm),
  ]);
  checkBudget(org, state.spent, runtime.clock.now());
  const catalog = await loadCatalog(runtime, turn.conversation.org, snapshot);

  const viewer = { seesDrafts: turn.seesDrafts === true, inGroup: "chatId" in turn.conversation };
  const [modes, languages] = [visibleModes(snapshot, viewer), visibleLanguages(snapshot, viewer)];
  const triggers = readTriggers(message, { modes, languages });
  const choices = {
    ...(triggers.mode !== undefined && { mode: triggers.mode ?? noMode(turn.conversation) }),
    ...(triggers.language !== undefined && { language: triggers.language }),
  };

  const chosen = { ...state, ...choices };
  const modeName = modes.length > 0 ? await selectedMode(runtime, key, chosen.mode) : null;
  const mode = modeName === null ? undefined : findMode(modes, modeName);
  const guideNamed = (wanted: string | null) => languages.find(({ name }) => name === wanted);
  const hint = state.askedForLanguage ? undefined : turn.languageHint;
  const language = hint ?? state.responseLanguage ?? DEFAULT_LANGUAGE;
  const canSpeak = Boolean(config.blobs && config.speakers?.length);
  const slots = resolveSlots({ user: state.overrides, mode: mode?.slots, org: snapshot.overrides });

  const personal = personalPrompt(slots, {
    clientId: turn.clientId,
    speaker: viewer.inGroup ? speakerLabel(turn.speaker) : undefined,
    guide: guideNamed(chosen.language) ?? guideNamed(snapshot.defaultLanguage),
    addressed: turn.addressed !== false,
    recordingKey: turn.recordingKey,
    unmatchedTriggers:
      triggers.unmatched.length > 0
        ? {
            tokens: triggers.unmatched,
            modes: modes.map(({ name }) => name),
            languages: languages.map(({ name }) => name),
          }
        : undefined,
    headings,
    canSpeak,
    language: language === DEFAULT_LANGUAGE && !state.askedForLanguage ? undefined : language,
    hasHistory: history.length > 0,
    isFirstTurn: !state.greeted && turn.addressed !== false,
  });
  const onlyTriggers = !triggers.text.trim();
  const asked = onlyTriggers
    ? `${message}\n\n(This only changed the mode or language. Confirm it in a line.)`
    : triggers.text;

  const prepared: Prepared = {
    system: { shared: sharedPrompt(slots, catalog.text, snapshot.config.check_quotations), personal },
    tools: offeredTools({ speech: canSpeak, recordings: Boolean(config.blobs), modes: modes.length > 0 }),
    messages: [
      ...historyMessages(history, viewer.inGroup),
      { role: "user", content: viewer.inGroup ? attributed(asked, turn.speaker) : asked },
    ],
    routes: catalog.entries.map(({ route }) => route),
    modes: modes.map(({ name, label, description, aliases }) => ({
      name,
      label: label || name,
      description: description || null,
      aliases,
    })),
    activeMode: mode?.name ?? null,
    text: onlyTriggers ? message : triggers.text,
    language: hint?.split("-")[0] ?? language,
    keepHistory: snapshot.config.max_history_storage,
    checkQuotations: snapshot.config.check_quotations,
    hasOrgBudget: snapshot.config.daily_token_budget !== null,
  };
  return { prepared, choices };
}
