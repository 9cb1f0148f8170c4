import { z } from "zod";
import { ADMIN, endpoint, ORG } from "../http/endpoint.ts";
import { SLOT_NAMES, type Slots, slotChangesSchema, slotsSchema } from "../prompt/slots.ts";
import { cleanText } from "../text/clean.ts";
import { slug } from "../text/slug.ts";

export const MAX_MODES = 20;
export const MAX_ALIASES = 20;
export const MAX_LANGUAGES = 20;

const text = (max: number) => z.string().max(max).overwrite(cleanText);
const label = text(100);
const document = text(64_000);
const named = z.object({ name: slug });

const answer = <TShape extends z.ZodRawShape>(shape: TShape) => z.object({ org: z.string(), ...shape });
const confirmed = <TShape extends z.ZodRawShape>(shape: TShape) => answer({ ...shape, message: z.string() });

const tokenBudget = z.number().int().min(1).nullable();
const configSchema = z.object({
  max_history_storage: z.number().int().min(1).max(100).describe("History entries kept per conversation"),
  max_history_llm: z.number().int().min(1).max(50).describe("History entries that the model sees"),
  check_quotations: z.boolean().describe("Whether Scripture quotations are checked against their sources"),
  daily_token_budget: tokenBudget.describe("Tokens of every kind per UTC day, or null for no limit"),
  daily_token_budget_per_conversation: tokenBudget.describe("The same for each conversation"),
});

const modeSchema = z.object({
  name: z.string(),
  label: z.string().optional(),
  description: z.string().optional(),
  published: z.boolean(),
  requires_group: z.boolean().optional(),
  aliases: z.array(z.string()).optional(),
  format: z.literal("markdown"),
  document: z.string(),
  overrides: slotsSchema.optional().describe("Only for a mode that was saved as slots"),
  originalSlots: slotsSchema.optional().describe("The same as overrides"),
  locked: z.literal(true).optional().describe("The mode is given in code, and cannot be changed over HTTP"),
});
/** A mode, as its admin routes show it. */
export type Mode = z.infer<typeof modeSchema>;

export const modeChangesSchema = z
  .object({
    label: label.nullish(),
    description: text(500).nullish(),
    published: z.boolean().optional(),
    requires_group: z.boolean().optional(),
    aliases: z
      .array(slug)
      .max(MAX_ALIASES)
      .refine((aliases) => new Set(aliases).size === aliases.length, "must not repeat an alias")
      .optional(),
    document: document.optional(),
    overrides: slotChangesSchema.optional(),
  })
  .refine(
    (mode) => (mode.document === undefined) !== (mode.overrides === undefined),
    'must hold exactly one of "document" and "overrides"',
  );
export type ModeChanges = z.output<typeof modeChangesSchema>;

/**
 * A mode given in code, as slots or as a Markdown document. It is published unless it says otherwise.
 *
 * @example const coach: ModeInput = { name: "coach", overrides: { methodology: "Ask before you tell." } };
 */
export type ModeInput = {
  name: string;
  label?: string;
  description?: string;
  published?: boolean;
  requires_group?: boolean;
  aliases?: string[];
} & ({ overrides: Slots; document?: never } | { document: string; overrides?: never });

const languageSchema = z.object({
  name: z.string(),
  label: z.string().optional(),
  document: z.string(),
  published: z.boolean(),
});
/** A language's guidance document, as its admin routes show it. */
export type Language = z.infer<typeof languageSchema>;

const languageChangesSchema = z.object({ document, label: label.nullish(), published: z.boolean().optional() });
export type LanguageChanges = z.output<typeof languageChangesSchema>;

const slotName = z.enum(SLOT_NAMES);
const config = { config: configSchema };
const overrides = { overrides: slotsSchema, resolved: z.record(slotName, z.string()) };
const mode = { mode: modeSchema };
const modes = { modes: z.array(modeSchema) };
const language = { language: languageSchema };
const languages = { languages: z.array(languageSchema) };
const scaffold = { scaffold: z.object({ document: z.string() }) };
const defaultLanguage = { name: z.string().nullable() };

const admin = <const TSuffix extends string>(suffix: TSuffix) =>
  ({ path: `${ADMIN}${suffix}`, access: "admin" }) as const;

export const orgApi = {
  getConfig: endpoint({
    method: "GET",
    ...admin("/config"),
    summary: "The org's config, with defaults filled in",
    response: answer(config),
  }),
  putConfig: endpoint({
    method: "PUT",
    ...admin("/config"),
    summary: "Change the keys that are given",
    body: configSchema.partial(),
    response: confirmed(config),
  }),
  deleteConfig: endpoint({
    method: "DELETE",
    ...admin("/config"),
    summary: "Go back to the default config",
    response: confirmed(config),
  }),

  getOverrides: endpoint({
    method: "GET",
    ...admin("/prompt-overrides"),
    summary: "The org's prompt slots",
    response: answer(overrides),
  }),
  putOverrides: endpoint({
    method: "PUT",
    ...admin("/prompt-overrides"),
    summary: "Set prompt slots, or clear them with null",
    body: slotChangesSchema,
    response: confirmed(overrides),
  }),
  deleteOverrides: endpoint({
    method: "DELETE",
    ...admin("/prompt-overrides"),
    summary: "Clear all of the org's prompt slots",
    response: confirmed(overrides),
  }),
  getPrompt: endpoint({
    method: "GET",
    ...admin("/prompt"),
    summary: "Each slot's text under a mode or under none, and the tier that supplies it",
    query: z.object({ mode: slug.or(z.literal("")).optional() }),
    response: answer({
      mode: z.string().nullable(),
      slots: z.record(slotName, z.object({ text: z.string(), tier: z.enum(["user", "mode", "org", "default"]) })),
    }),
  }),

  listModes: endpoint({
    method: "GET",
    ...admin("/modes"),
    summary: "All modes, drafts included",
    response: answer(modes),
  }),
  getMode: endpoint({
    method: "GET",
    ...admin("/modes/:name"),
    summary: "A mode, by its name or an alias",
    params: named,
    response: answer(mode),
  }),
  putMode: endpoint({
    method: "PUT",
    ...admin("/modes/:name"),
    summary: "Create or change a mode. What is left out is kept",
    params: named,
    body: modeChangesSchema,
    response: confirmed(mode),
  }),
  deleteMode: endpoint({
    method: "DELETE",
    ...admin("/modes/:name"),
    summary: "Delete a mode",
    params: named,
    response: confirmed(modes),
  }),
  renameMode: endpoint({
    method: "POST",
    ...admin("/modes/:name/_rename"),
    summary: "Rename a mode. Its old name becomes an alias",
    params: named,
    body: z.object({ newName: slug }),
    response: confirmed(mode),
  }),
  cloneMode: endpoint({
    method: "POST",
    ...admin("/modes/:name/_clone"),
    summary: "Copy a mode as a draft",
    params: named,
    body: z.object({ newName: slug, newLabel: label.nullish() }),
    response: confirmed(mode),
  }),
  retireMode: endpoint({
    method: "POST",
    ...admin("/modes/:name/_retire"),
    summary: "Delete a mode, and send those who use it to another",
    params: named,
    body: z.object({ forwardTo: slug }),
    response: confirmed(mode),
  }),
  listPublishedModes: endpoint({
    method: "GET",
    path: `${ORG}/modes`,
    access: "user",
    summary: "The modes that a user may pick in a private chat",
    response: answer({
      modes: z.array(z.object({ name: z.string(), label: z.string(), description: z.string().optional() })),
    }),
  }),

  listLanguages: endpoint({
    method: "GET",
    ...admin("/languages"),
    summary: "All language documents, drafts included",
    response: answer({ ...languages, defaultLanguage: z.string().optional() }),
  }),
  getLanguage: endpoint({
    method: "GET",
    ...admin("/languages/:name"),
    summary: "A language document",
    params: named,
    response: answer(language),
  }),
  putLanguage: endpoint({
    method: "PUT",
    ...admin("/languages/:name"),
    summary: "Create or change a language document",
    params: named,
    body: languageChangesSchema,
    response: confirmed(language),
  }),
  deleteLanguage: endpoint({
    method: "DELETE",
    ...admin("/languages/:name"),
    summary: "Delete a language document, unless it is the org's default",
    params: named,
    response: confirmed(languages),
  }),
  getDefaultLanguage: endpoint({
    method: "GET",
    ...admin("/languages-default"),
    summary: "The language document of conversations that have picked none",
    response: answer(defaultLanguage),
  }),
  putDefaultLanguage: endpoint({
    method: "PUT",
    ...admin("/languages-default"),
    summary: "Set the default language document, or clear it with null",
    body: z.object({ name: slug.nullable() }),
    response: confirmed(defaultLanguage),
  }),
  getScaffold: endpoint({
    method: "GET",
    ...admin("/language-scaffold"),
    summary: "The text that a new language document starts from",
    response: answer(scaffold),
  }),
  putScaffold: endpoint({
    method: "PUT",
    ...admin("/language-scaffold"),
    summary: "Replace the scaffold",
    body: z.object({ document }),
    response: confirmed(scaffold),
  }),
  deleteScaffold: endpoint({
    method: "DELETE",
    ...admin("/language-scaffold"),
    summary: "Go back to the built-in scaffold",
    response: confirmed(scaffold),
  }),
};
