import { commit } from "@bt-servant/workflows/database";
import { ServantError } from "../http/errors.ts";
import { route, type ServantRoute } from "../http/route.ts";
import { resolveSlots } from "../prompt/resolve.ts";
import { SLOT_NAMES, type SlotName, type Slots } from "../prompt/slots.ts";
import type { Runtime } from "../runtime.ts";
import { orgApi } from "./api.ts";
import { findMode, visibleModes } from "./selection.ts";

export const orgRoutes = (runtime: Runtime): ServantRoute[] => [
  ...configRoutes(runtime),
  ...promptRoutes(runtime),
  ...modeRoutes(runtime),
  ...languageRoutes(runtime),
];

const configRoutes = (runtime: Runtime): ServantRoute[] => [
  route(orgApi.getConfig, runtime.access, async function ({ params: { org } }) {
    const { config } = await commit(this, () => runtime.services.org.state(org));
    return { org, config };
  }),
  route(orgApi.putConfig, runtime.access, async function ({ params: { org }, body }) {
    const config = await commit(this, () => runtime.services.org.changeConfig(org, body));
    return { org, config, message: "The config is saved." };
  }),
  route(orgApi.deleteConfig, runtime.access, async function ({ params: { org } }) {
    const config = await commit(this, () => runtime.services.org.changeConfig(org, null));
    return { org, config, message: "The config is back to its defaults." };
  }),
];

function showOverrides(org: string, overrides: Slots) {
  const slots = resolveSlots({ org: overrides });
  const resolved = Object.fromEntries(SLOT_NAMES.map((slot) => [slot, slots[slot].text])) as Record<SlotName, string>;
  return { org, overrides, resolved };
}

const promptRoutes = (runtime: Runtime): ServantRoute[] => [
  route(orgApi.getOverrides, runtime.access, async function ({ params: { org } }) {
    return showOverrides(org, await commit(this, () => runtime.services.org.getOverrides(org)));
  }),
  route(orgApi.putOverrides, runtime.access, async function ({ params: { org }, body }) {
    const overrides = await commit(this, () => runtime.services.org.changeOverrides(org, body));
    return { ...showOverrides(org, overrides), message: "The prompt slots are saved." };
  }),
  route(orgApi.deleteOverrides, runtime.access, async function ({ params: { org } }) {
    const overrides = await commit(this, () => runtime.services.org.changeOverrides(org, null));
    return { ...showOverrides(org, overrides), message: "The prompt slots are cleared." };
  }),
  route(orgApi.getPrompt, runtime.access, async function ({ params: { org }, query }) {
    const { modes, overrides } = await commit(this, () => runtime.services.org.snapshot(org));
    const mode = query.mode ? findMode(modes, query.mode) : null;
    if (mode === undefined) throw new ServantError("NOT_FOUND", `There is no mode named "${query.mode}".`);
    return { org, mode: mode?.name ?? null, slots: resolveSlots({ mode: mode?.slots, org: overrides }) };
  }),
];

const modeRoutes = (runtime: Runtime): ServantRoute[] => [
  route(orgApi.listModes, runtime.access, async function ({ params: { org } }) {
    return { org, modes: await commit(this, () => runtime.services.org.listModes(org)) };
  }),
  route(orgApi.getMode, runtime.access, async function ({ params: { org, name } }) {
    return { org, mode: await commit(this, () => runtime.services.org.getMode(org, name)) };
  }),
  route(orgApi.putMode, runtime.access, async function ({ params: { org, name }, body }) {
    const mode = await commit(this, () => runtime.services.org.saveMode(org, name, body));
    return { org, mode, message: "The mode is saved." };
  }),
  route(orgApi.deleteMode, runtime.access, async function ({ params: { org, name } }) {
    const modes = await commit(this, () => runtime.services.org.deleteMode(org, name));
    return { org, modes, message: "The mode is deleted." };
  }),
  route(orgApi.renameMode, runtime.access, async function ({ params: { org, name }, body }) {
    const mode = await commit(this, () => runtime.services.org.renameMode(org, name, body.newName));
    return { org, mode, message: "The mode is renamed, and its old name still works." };
  }),
  route(orgApi.cloneMode, runtime.access, async function ({ params: { org, name }, body }) {
    const mode = await commit(this, () => runtime.services.org.cloneMode(org, name, body));
    return { org, mode, message: "The mode is copied as a draft." };
  }),
  route(orgApi.retireMode, runtime.access, async function ({ params: { org, name }, body }) {
    const mode = await commit(this, () => runtime.services.org.retireMode(org, name, body.forwardTo));
    return { org, mode, message: `The mode is retired, and its users now get "${mode.name}".` };
  }),
  route(orgApi.listPublishedModes, runtime.access, async function ({ params: { org } }) {
    const snapshot = await commit(this, () => runtime.services.org.snapshot(org));
    const modes = visibleModes(snapshot, { seesDrafts: false, inGroup: false });
    return { org, modes: modes.map(({ name, label = name, description }) => ({ name, label, description })) };
  }),
];

const languageRoutes = (runtime: Runtime): ServantRoute[] => [
  route(orgApi.listLanguages, runtime.access, async function ({ params: { org } }) {
    const { languages, defaultLanguage } = await commit(this, () => runtime.services.org.listLanguages(org));
    return { org, languages, defaultLanguage: defaultLanguage ?? undefined };
  }),
  route(orgApi.getLanguage, runtime.access, async function ({ params: { org, name } }) {
    const { languages } = await commit(this, () => runtime.services.org.listLanguages(org));
    const language = languages.find((candidate) => candidate.name === name);
    if (!language) throw new ServantError("NOT_FOUND", `There is no language named "${name}".`);
    return { org, language };
  }),
  route(orgApi.putLanguage, runtime.access, async function ({ params: { org, name }, body }) {
    const language = await commit(this, () => runtime.services.org.saveLanguage(org, name, body));
    return { org, language, message: "The language is saved." };
  }),
  route(orgApi.deleteLanguage, runtime.access, async function ({ params: { org, name } }) {
    const languages = await commit(this, () => runtime.services.org.deleteLanguage(org, name));
    return { org, languages, message: "The language is deleted." };
  }),
  route(orgApi.getDefaultLanguage, runtime.access, async function ({ params: { org } }) {
    const { defaultLanguage } = await commit(this, () => runtime.services.org.state(org));
    return { org, name: defaultLanguage };
  }),
  route(orgApi.putDefaultLanguage, runtime.access, async function ({ params: { org }, body }) {
    const { name } = await commit(this, () => runtime.services.org.setDefaultLanguage(org, body.name));
    return { org, name, message: name === null ? "The default language is cleared." : "The default language is set." };
  }),
  route(orgApi.getScaffold, runtime.access, async function ({ params: { org } }) {
    return { org, scaffold: await commit(this, () => runtime.services.org.getScaffold(org)) };
  }),
  route(orgApi.putScaffold, runtime.access, async function ({ params: { org }, body }) {
    const scaffold = await commit(this, () => runtime.services.org.setScaffold(org, body.document));
    return { org, scaffold, message: "The scaffold is saved." };
  }),
  route(orgApi.deleteScaffold, runtime.access, async function ({ params: { org } }) {
    const scaffold = await commit(this, () => runtime.services.org.setScaffold(org, null));
    return { org, scaffold, message: "The scaffold is back to the built-in one." };
  }),
];
