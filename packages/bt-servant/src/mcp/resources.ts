import type { z } from "zod";
import type { Runtime } from "../runtime.ts";
import type { McpResource, mcpApi } from "./api.ts";
import { isOpen } from "./breaker.ts";
import { callTool } from "./call-tool.ts";
import { currentState, discover } from "./discovery.ts";
import { LISTINGS } from "./resource-listings.ts";
import { inUse, labelOf, type McpServerState } from "./state.ts";

type Answer = z.output<typeof mcpApi.listResources.response>;

/** Gives undefined for a server that has no listing tool. */
async function resourcesOf(runtime: Runtime, org: string, known: McpServerState, language: string) {
  const { id } = known.config;
  const now = runtime.clock.now();
  let { catalog } = known;
  if (!catalog || now >= known.breaker.dueAt || isOpen(known.breaker, now)) {
    const error = await discover(runtime, org, known).error;
    if (error) throw new Error(error);
    catalog = (await currentState(runtime, org, id))?.catalog ?? null;
  }
  for (const listing of LISTINGS) {
    const tool = catalog?.tools.find(({ name }) => name === listing.tool);
    if (!catalog || !tool) continue;
    const { connection } = runtime.mcp.link(org, known);
    const { value } = await callTool(connection, catalog.dialect, tool, { language: listing.language(language) });
    const items = listing.parse(typeof value === "string" ? value : JSON.stringify(value));
    return items.map((item): McpResource => ({ ...item, serverId: id }));
  }
  return undefined;
}

/** Asks every enabled server what it holds in a language. One that fails costs only its own part. */
export async function listResources(
  runtime: Runtime,
  org: string,
  states: McpServerState[],
  language: string,
): Promise<Answer> {
  const parts = await Promise.all(
    inUse(states).map(async (state): Promise<{ server: Answer["servers"][number]; items?: McpResource[] }> => {
      const names = { serverId: state.config.id, serverName: labelOf(state.config) };
      try {
        const items = await resourcesOf(runtime, org, state, language);
        return { server: { ...names, status: items ? "ok" : "unsupported" }, items };
      } catch (error) {
        return { server: { ...names, status: "error", error: (error as Error).message } };
      }
    }),
  );
  const bySubject = Map.groupBy(
    parts.flatMap(({ items }) => items ?? []),
    ({ subject }) => subject,
  );
  return { org, language, resources: Object.fromEntries(bySubject), servers: parts.map(({ server }) => server) };
}
