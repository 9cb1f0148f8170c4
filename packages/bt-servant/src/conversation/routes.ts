import { commit } from "@bt-servant/workflows/database";
import { ServantError } from "../http/errors.ts";
import { route, type ServantRoute } from "../http/route.ts";
import { findMode, visibleModes } from "../org/selection.ts";
import type { Runtime } from "../runtime.ts";
import { showTurns } from "../turn/record.ts";
import { turnQueue } from "../turn/request.ts";
import { audioUrl, listAudio } from "../voice/keys.ts";
import { keyInPath, parseConversationKey } from "./address.ts";
import { type conversationApi, HISTORY_PAGE } from "./api.ts";
import { deleteHistory, eraseConversation } from "./forget.ts";
import { showEntry } from "./history.ts";
import { showMemory } from "./memory.ts";
import { type Choices, DEFAULT_LANGUAGE } from "./row.ts";
import { selectedMode } from "./selected-mode.ts";

const preferences = ({ responseLanguage }: Choices) => ({ response_language: responseLanguage ?? DEFAULT_LANGUAGE });

export function conversationRoutes(runtime: Runtime, api: ReturnType<typeof conversationApi<"/:org">>): ServantRoute[] {
  const { access, services, snapshots, clock, config } = runtime;
  const { conversations, memory } = services;

  /** Users see published modes only; admins may select a mode before it exists. */
  async function modesFor(org: string, role: string) {
    const { snapshot } = await snapshots.get(org);
    return visibleModes(snapshot, { seesDrafts: role !== "user", inGroup: role !== "user" });
  }

  async function modeShown(org: string, role: string, stored: string | null) {
    if (stored === null) return null;
    return findMode(await modesFor(org, role), stored)?.name ?? (role === "user" ? null : stored);
  }

  return [
    route(api.getHistory, access, async function ({ params, query, origin }) {
      const { entries } = await commit(this, () => conversations.getHistory(keyInPath(params)));
      const address = parseConversationKey(keyInPath(params));
      const [limit, offset] = [Math.min(query.limit, HISTORY_PAGE), query.offset];
      const page = (query.order === "desc" ? entries.toReversed() : entries).slice(offset, offset + limit);
      return {
        user_id: "userId" in address ? address.userId : "",
        entries: page.map((entry) => showEntry(entry, origin)),
        total_count: entries.length,
        limit,
        offset,
      };
    }),

    route(api.deleteHistory, access, async ({ params }) => {
      await deleteHistory(runtime, keyInPath(params));
      return { message: "History deleted." };
    }),

    route(api.getPreferences, access, async function ({ params }) {
      return preferences(await commit(this, () => conversations.get(keyInPath(params))));
    }),

    route(api.putPreferences, access, async function ({ params, body: { response_language: responseLanguage } }) {
      const choices = responseLanguage ? { responseLanguage, askedForLanguage: false } : {};
      return preferences(await commit(this, () => conversations.choose(keyInPath(params), choices)));
    }),

    route(api.getMemory, access, async function ({ params }) {
      return showMemory((await commit(this, () => memory.get(keyInPath(params)))).sections);
    }),

    route(api.deleteMemory, access, async function ({ params }) {
      await commit(this, () => memory.clear(keyInPath(params)));
      return { message: "Memory deleted." };
    }),

    route(api.getMode, access, async function ({ params, caller }) {
      const key = keyInPath(params);
      const stored = await selectedMode(runtime, key, (await commit(this, () => conversations.get(key))).mode);
      return { mode: await modeShown(params.org, caller.role, stored) };
    }),

    route(api.putMode, access, async function ({ params, body, caller }) {
      const known = findMode(await modesFor(params.org, caller.role), body.mode);
      if (!known && caller.role === "user") {
        throw new ServantError("VALIDATION_ERROR", `mode: there is no published mode named "${body.mode}"`);
      }
      const mode = known?.name ?? body.mode;
      await commit(this, () => conversations.choose(keyInPath(params), { mode }));
      return { mode, message: "Mode selected." };
    }),

    route(api.deleteMode, access, async function ({ params }) {
      await commit(this, () => conversations.choose(keyInPath(params), { mode: null }));
      return { mode: await selectedMode(runtime, keyInPath(params), null), message: "Mode cleared." };
    }),

    route(api.getOverrides, access, async function ({ params }) {
      return (await commit(this, () => conversations.get(keyInPath(params)))).overrides;
    }),

    route(api.putOverrides, access, async function ({ params, body }) {
      return (await commit(this, () => conversations.changeOverrides(keyInPath(params), body))).overrides;
    }),

    route(api.deleteOverrides, access, async function ({ params }) {
      await commit(this, () => conversations.choose(keyInPath(params), { overrides: {} }));
      return { message: "Prompt overrides deleted." };
    }),

    route(api.exportAll, access, async ({ params, origin, caller }) => {
      const key = keyInPath(params);
      const [state, { entries }, { sections }, { turns }, queue] = await runtime.transact(() => [
        conversations.get(key),
        conversations.getHistory(key),
        memory.get(key),
        services.turns.list(key),
        runtime.workflows.listQueue(turnQueue(key)),
      ]);
      const audio = config.blobs ? await listAudio(config.blobs, parseConversationKey(key)) : [];
      return {
        conversation: key,
        exported_at: new Date(clock.now()).toISOString(),
        preferences: preferences(state),
        mode: await modeShown(params.org, caller.role, state.mode || null),
        language: state.language,
        // Admins write these about a user, and do not show them.
        prompt_overrides: caller.role === "user" ? {} : state.overrides,
        history: entries.map((entry) => showEntry(entry, origin)),
        memory: showMemory(sections),
        turns: showTurns(turns, queue, caller),
        audio: audio.map((file) => ({ key: file.key, url: audioUrl(origin, file.key) })),
      };
    }),

    route(api.importAll, access, async ({ params, body }) => {
      const key = keyInPath(params);
      const { snapshot } = await snapshots.get(params.org);
      const [history, sections] = await runtime.transact(() => [
        conversations.load(key, body, snapshot.config.max_history_storage),
        memory.merge(key, body.memory?.entries ?? {}),
      ]);
      return { history_added: history.added, memory_added: sections.added };
    }),

    route(api.erase, access, async ({ params, caller }) => {
      await eraseConversation(runtime, keyInPath(params), caller.role === "user" ? "own" : "everything");
      return { message: "Conversation erased." };
    }),
  ];
}
