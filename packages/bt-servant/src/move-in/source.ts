import { z } from "zod";
import { conversationApi, HISTORY_PAGE } from "../conversation/api.ts";
import { ADMIN, type Endpoint } from "../http/endpoint.ts";
import { mcpApi } from "../mcp/api.ts";
import { orgApi } from "../org/api.ts";
import { SLOT_NAMES } from "../prompt/slots.ts";
import type { OrgClient } from "./org-client.ts";

/** One request that loads something here. `path` follows the org's admin path. */
export interface Write {
  what: string;
  endpoint: Endpoint;
  path: string;
  body: unknown;
}

/** Something to copy. Reading it gives `undefined` if the source is too old to have it. */
export interface Part {
  name: string;
  read(source: OrgClient): Promise<Write[] | undefined>;
}

const MAX_HISTORY = 100;

// Only what is needed to tell items apart is checked here, so that one bad item does not fail its whole list.
const fields = z.record(z.string(), z.unknown());
const named = z.looseObject({ name: z.string() });
const withoutNulls = (object: object) => Object.fromEntries(Object.entries(object).filter(([, v]) => v !== null));

function modeBody({ document, ...mode }: z.infer<typeof named>) {
  const slots = mode.originalSlots ?? (document === undefined ? (mode.overrides ?? {}) : undefined);
  return {
    label: mode.label ?? "",
    description: mode.description ?? "",
    // A worker from before documents had no drafts. In a later one, a mode without the flag is a draft.
    published: mode.published ?? document === undefined,
    requires_group: mode.requires_group ?? false,
    aliases: mode.aliases ?? [],
    // Slots merge, so those that the mode does not set are cleared by name.
    ...(slots
      ? { overrides: { ...Object.fromEntries(SLOT_NAMES.map((slot) => [slot, null])), ...slots } }
      : { document }),
  };
}

/** In an order that works: the config sets how much history is kept, and a default language must exist. */
export const ORG_PARTS: Part[] = [
  {
    name: "config",
    async read(source) {
      const { config } = await source.get(`${source.admin}/config`, z.object({ config: fields }));
      return [{ what: "config", endpoint: orgApi.putConfig, path: "/config", body: config }];
    },
  },
  {
    name: "prompt overrides",
    async read(source) {
      const path = "/prompt-overrides";
      const body = withoutNulls((await source.get(source.admin + path, z.object({ overrides: fields }))).overrides);
      const slots = Object.keys(body).join(", ");
      return slots ? [{ what: `prompt overrides (${slots})`, endpoint: orgApi.putOverrides, path, body }] : [];
    },
  },
  {
    name: "modes",
    async read(source) {
      const answer = await source.getIfServed(`${source.admin}/modes`, z.object({ modes: z.array(named) }));
      return answer?.modes.map((mode) => ({
        what: `mode ${mode.name}`,
        endpoint: orgApi.putMode,
        path: `/modes/${encodeURIComponent(mode.name)}`,
        body: modeBody(mode),
      }));
    },
  },
  {
    name: "languages",
    async read(source) {
      const answer = await source.getIfServed(`${source.admin}/languages`, z.object({ languages: z.array(named) }));
      return answer?.languages.map(({ name, document, label, published }) => ({
        what: `language ${name}`,
        endpoint: orgApi.putLanguage,
        path: `/languages/${encodeURIComponent(name)}`,
        body: { document, label: label ?? "", published: published ?? false },
      }));
    },
  },
  {
    name: "language scaffold",
    async read(source) {
      const path = "/language-scaffold";
      const answer = await source.getIfServed(source.admin + path, z.object({ scaffold: fields }));
      return answer && [{ what: "language scaffold", endpoint: orgApi.putScaffold, path, body: answer.scaffold }];
    },
  },
  {
    name: "default language",
    async read(source) {
      const path = "/languages-default";
      const body = await source.getIfServed(source.admin + path, z.object({ name: z.string().nullable() }));
      if (body?.name === null) return [];
      return body && [{ what: `default language ${body.name}`, endpoint: orgApi.putDefaultLanguage, path, body }];
    },
  },
  {
    name: "MCP servers",
    async read(source) {
      const path = "/mcp-servers";
      const { servers } = await source.get(source.admin + path, z.object({ servers: z.array(fields) }));
      return servers.map((server) => ({
        what: `MCP server ${server.id}`,
        endpoint: mcpApi.saveMcpServer,
        path,
        // There a server without the flag is off, and a POST here would turn it on.
        body: { ...withoutNulls(server), enabled: server.enabled === true },
      }));
    },
  },
];

async function readHistory(source: OrgClient, path: string) {
  const page = z.object({ entries: z.array(fields), total_count: z.number() });
  const history: z.infer<typeof fields>[] = [];
  for (;;) {
    const { entries, total_count } = await source.get(`${path}?limit=${HISTORY_PAGE}&offset=${history.length}`, page);
    history.push(...entries.map(withoutNulls));
    if (entries.length === 0 || history.length >= total_count) return history.slice(-MAX_HISTORY);
  }
}

const { importAll } = conversationApi(`${ADMIN}/users/:userId`, "admin");

export const userPart = (userId: string): Part => ({
  name: `user ${userId}`,
  async read(source) {
    const user = `/users/${encodeURIComponent(userId)}`;
    const [own, admin] = [source.public + user, source.admin + user];
    const history = await readHistory(source, `${own}/history`);
    const preferences = await source.get(`${own}/preferences`, z.object({ response_language: z.string() }));
    const memory = await source.getIfServed(`${admin}/memory`, z.object({ entries: fields }));
    const selected = await source.getIfServed(`${admin}/mode`, z.object({ mode: z.string().nullable() }));
    const overrides = withoutNulls((await source.getIfServed(`${admin}/prompt-overrides`, fields)) ?? {});

    // Defaults are left out, so that a second run does not undo what the user has chosen here since.
    const sections = Object.keys(memory?.entries ?? {}).length;
    const body = {
      history: history.length > 0 ? history : undefined,
      memory: sections > 0 ? memory : undefined,
      preferences: preferences.response_language === "en" ? undefined : preferences,
      mode: selected?.mode ?? undefined,
      prompt_overrides: Object.keys(overrides).length > 0 ? overrides : undefined,
    };
    if (Object.values(body).every((part) => part === undefined)) return [];
    const what = `user ${userId} (history: ${history.length}, memory: ${sections})`;
    return [{ what, endpoint: importAll, path: `${user}/import`, body }];
  },
});
