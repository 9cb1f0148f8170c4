import type { ServiceContext } from "@bt-servant/workflows/database";
import { ServantError } from "../http/errors.ts";
import { mergeSlots, type SlotChanges, type Slots } from "../prompt/slots.ts";
import type { ServiceDeps } from "../runtime.ts";
import { servantSchema } from "../schema.ts";
import { type LanguageChanges, MAX_LANGUAGES, type ModeChanges } from "./api.ts";
import { DEFAULT_CONFIG, DEFAULT_SCAFFOLD } from "./defaults.ts";
import { type Edit, editDocuments, findDocuments, readDocuments, toDocuments, withDocument } from "./documents.ts";
import { cloneMode, deleteMode, type ModeSet, renameMode, requireMode, retireMode, saveMode } from "./mode-edits.ts";
import { activateMode, changedText, modesInCode, modesInForce, type StoredMode, showMode } from "./modes.ts";
import { findOrg, orgState, touchOrg } from "./org-row.ts";
import type { OrgConfig, OrgSnapshot } from "./snapshot.ts";

const withDefaults = (config: Partial<OrgConfig>): OrgConfig => ({ ...DEFAULT_CONFIG, ...config });

function checkHistoryLimits({ max_history_llm: seen, max_history_storage: kept }: OrgConfig): void {
  if (seen <= kept) return;
  const why = `must not be above max_history_storage, but ${seen} is above ${kept}. Send both together.`;
  throw new ServantError("VALIDATION_ERROR", `max_history_llm: ${why}`);
}

export function orgServices({ config }: ServiceDeps) {
  // A mistake in a fixed list is reported at start-up, and not at the first turn.
  if (Array.isArray(config.modes)) modesInCode(config, "");
  const modeSet = (org: string, stored: StoredMode[]): ModeSet => ({ inCode: modesInCode(config, org), stored });
  const inForce = (org: string, stored: StoredMode[]) => modesInForce(modesInCode(config, org), stored);
  const editModes = <TResult>(
    context: ServiceContext,
    org: string,
    edit: (set: ModeSet) => Edit<StoredMode, TResult>,
  ) => editDocuments(context, org, "mode", (stored) => edit(modeSet(org, stored)));

  return {
    /** The org's own row alone: one read by primary key. */
    state(this: ServiceContext, org: string) {
      return this.serviceTx(servantSchema)
        .retrieve((uow) => findOrg(uow, org))
        .transformRetrieve(([row]) => {
          const { version, config, spent, defaultLanguage } = orgState(row);
          return { version, config: withDefaults(config), spent, defaultLanguage };
        })
        .build();
    },

    /** The version is read first, so what comes with it is never older than it says. */
    snapshot(this: ServiceContext, org: string) {
      return this.serviceTx(servantSchema)
        .retrieve((uow) => {
          const withOverrides = findDocuments(findOrg(uow, org), org, "overrides");
          return findDocuments(findDocuments(withOverrides, org, "mode"), org, "language");
        })
        .transformRetrieve(([row, overrides, modes, languages]): Omit<OrgSnapshot, "mcpServers"> => {
          const { version, config, defaultLanguage } = orgState(row);
          return {
            version,
            config: withDefaults(config),
            overrides: toDocuments<"overrides">(overrides)[0]?.slots ?? {},
            modes: inForce(org, toDocuments<"mode">(modes)).map(activateMode),
            languages: toDocuments<"language">(languages),
            defaultLanguage,
          };
        })
        .build();
    },

    /** Merges `changes` into the config. `null` resets it. */
    changeConfig(this: ServiceContext, org: string, changes: Partial<OrgConfig> | null) {
      return this.serviceTx(servantSchema)
        .retrieve((uow) => findOrg(uow, org))
        .mutate(({ uow, retrieveResult: [row] }) => {
          const config = changes ? { ...orgState(row).config, ...changes } : {};
          checkHistoryLimits(withDefaults(changes ?? {}));
          checkHistoryLimits(withDefaults(config));
          touchOrg(uow, org, row, { config });
          return withDefaults(config);
        })
        .build();
    },

    getOverrides(this: ServiceContext, org: string) {
      return readDocuments(this, org, "overrides", ([stored]): Slots => stored?.slots ?? {});
    },

    /** Merges `changes` into the org's slots. `null` clears them all. */
    changeOverrides(this: ServiceContext, org: string, changes: SlotChanges | null) {
      return editDocuments(this, org, "overrides", ([stored]) => {
        const slots = changes ? mergeSlots(stored?.slots ?? {}, changes) : {};
        return { documents: [{ name: "overrides", slots }], result: slots };
      });
    },

    listModes(this: ServiceContext, org: string) {
      return readDocuments(this, org, "mode", (stored) => inForce(org, stored).map(showMode));
    },

    getMode(this: ServiceContext, org: string, nameOrAlias: string) {
      return readDocuments(this, org, "mode", (stored) => showMode(requireMode(modeSet(org, stored), nameOrAlias)));
    },

    saveMode(this: ServiceContext, org: string, name: string, changes: ModeChanges) {
      return editModes(this, org, (set) => saveMode(set, name, changes));
    },

    deleteMode(this: ServiceContext, org: string, name: string) {
      return editModes(this, org, (set) => deleteMode(set, name));
    },

    renameMode(this: ServiceContext, org: string, nameOrAlias: string, newName: string) {
      return editModes(this, org, (set) => renameMode(set, nameOrAlias, newName));
    },

    cloneMode(this: ServiceContext, org: string, nameOrAlias: string, as: Parameters<typeof cloneMode>[2]) {
      return editModes(this, org, (set) => cloneMode(set, nameOrAlias, as));
    },

    retireMode(this: ServiceContext, org: string, nameOrAlias: string, forwardTo: string) {
      return editModes(this, org, (set) => retireMode(set, nameOrAlias, forwardTo));
    },

    listLanguages(this: ServiceContext, org: string) {
      return readDocuments(this, org, "language", (languages, { defaultLanguage }) => ({ languages, defaultLanguage }));
    },

    saveLanguage(this: ServiceContext, org: string, name: string, changes: LanguageChanges) {
      return editDocuments(this, org, "language", (languages) => {
        const old = languages.find((language) => language.name === name);
        if (!old && languages.length >= MAX_LANGUAGES) {
          throw new ServantError("VALIDATION_ERROR", `An org may have ${MAX_LANGUAGES} languages. Delete one first.`);
        }
        const language = {
          name,
          label: changedText(changes.label, old?.label),
          document: changes.document,
          published: changes.published ?? old?.published ?? false,
        };
        return { documents: withDocument(languages, language), result: language };
      });
    },

    deleteLanguage(this: ServiceContext, org: string, name: string) {
      return editDocuments(this, org, "language", (languages, { defaultLanguage }) => {
        if (name === defaultLanguage) {
          throw new ServantError("CONFLICT", `"${name}" is the org's default language. Change the default first.`);
        }
        const documents = languages.filter((language) => language.name !== name);
        return { documents, result: documents };
      });
    },

    setDefaultLanguage(this: ServiceContext, org: string, name: string | null) {
      return editDocuments(this, org, "language", (languages) => {
        if (name !== null && !languages.some((language) => language.name === name)) {
          throw new ServantError("VALIDATION_ERROR", `name: there is no language named "${name}"`);
        }
        return { state: { defaultLanguage: name }, result: { name } };
      });
    },

    getScaffold(this: ServiceContext, org: string) {
      return readDocuments(this, org, "scaffold", ([stored]) => ({ document: stored?.document ?? DEFAULT_SCAFFOLD }));
    },

    /** `null` goes back to the built-in scaffold. */
    setScaffold(this: ServiceContext, org: string, document: string | null) {
      return editDocuments(this, org, "scaffold", () => ({
        documents: document === null ? [] : [{ name: "scaffold", document }],
        result: { document: document ?? DEFAULT_SCAFFOLD },
      }));
    },
  };
}
