import type Anthropic from "@anthropic-ai/sdk";
import { NonRetryableError, type StepScope } from "@bt-servant/workflows";
import { DEFAULT_LANGUAGE, noMode } from "../conversation/row.ts";
import { selectedMode } from "../conversation/selected-mode.ts";
import { ServantError } from "../http/errors.ts";
import { findMode, visibleLanguages, visibleModes } from "../org/selection.ts";
import { readTriggers } from "../org/triggers.ts";
import { attributed, historyMessages, speakerLabel } from "../prompt/messages.ts";
import { resolveSlots } from "../prompt/resolve.ts";
import { personalPrompt, sharedPrompt } from "../prompt/system.ts";
import { loadCatalog, type ToolRoute } from "../tools/catalog.ts";
import { offeredTools } from "../tools/toolbox.ts";
import { checkBudget } from "./budget.ts";
import type { TurnContext } from "./context.ts";

export const PREPARE_STEP = { retries: { limit: 5, delay: "1 s", backoff: "exponential" }, timeout: "1 min" } as const;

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

export const prepare = (context: TurnContext, message: string): Promise<Prepared> =>
  context.step.do("prepare", PREPARE_STEP, (tx) =>
    gather(context, message, tx).catch((error: unknown) => {
      throw error instanceof ServantError ? new NonRetryableError(error.message, { code: error.code }) : error;
    }),
  );

async function gather(context: TurnContext, message: string, tx: StepScope): Promise<Prepared> {
  const { runtime, turn, key } = context;
  const { config, services } = runtime;
  const org = await context.org();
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
  // With nothing to write, this step can simply run again after a crash, until a model call depends on it.
  if (Object.keys(choices).length > 0) tx.serviceCalls(() => [services.conversations.choose(key, choices)]);
  else tx.defer();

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

  return {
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
}
