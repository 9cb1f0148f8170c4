import { z } from "zod";
import { noMode } from "../conversation/row.ts";
import { languageTag } from "../text/language-tag.ts";
import { builtIn } from "./built-in.ts";

export const listModes = builtIn({
  name: "list_modes",
  description: "Lists the ways of working that this person can choose from, and the one in use.",
  input: z.object({}),
  run: (_, { prepared }) => ({
    modes: prepared.modes.map(({ name, label, description }) => ({ name, label, description })),
    active_mode: prepared.activeMode,
  }),
});

export const switchMode = builtIn({
  name: "switch_mode",
  description: "Switches mode from the next message on, when asked to. null goes back to no mode.",
  input: z.object({ mode: z.string().nullable() }),
  ordered: true,
  run({ mode: wanted }, { runtime, turn, key, prepared, tx }) {
    const mode = prepared.modes.find(({ name, aliases }) => [name, ...aliases].includes(wanted ?? ""))?.name ?? null;
    if (wanted !== null && mode === null) {
      return { error: `There is no such mode. The modes are: ${prepared.modes.map(({ name }) => name).join(", ")}.` };
    }
    tx.serviceCalls(() => [runtime.services.conversations.choose(key, { mode: mode ?? noMode(turn.conversation) })]);
    return { success: true, mode, message: "This applies from the next message." };
  },
});

export const setResponseLanguage = builtIn({
  name: "set_response_language",
  description: "Saves the language to answer in from now on, when asked to. Takes a tag such as fr, pt-BR or tpi.",
  input: z.object({ language: languageTag }),
  ordered: true,
  run({ language }, { runtime, key, tx, effects }) {
    tx.serviceCalls(() => [
      runtime.services.conversations.choose(key, { responseLanguage: language, askedForLanguage: true }),
    ]);
    effects.language = language;
    return { success: true, response_language: language };
  },
});
