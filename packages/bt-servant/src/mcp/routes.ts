import { commit } from "@bt-servant/workflows/database";
import { z } from "zod";
import { describeIssues, ServantError } from "../http/errors.ts";
import { route, type ServantRoute } from "../http/route.ts";
import type { Runtime } from "../runtime.ts";
import { type ListedMcpServer, type McpServerInput, mcpApi } from "./api.ts";
import { discover } from "./discovery.ts";
import { isObject } from "./exchange.ts";
import { listingOf, type ServerRecord, stateOf } from "./record.ts";
import { listResources } from "./resources.ts";

const anyList = z.array(z.unknown()).max(1000);

/** Checked here and not by `route`, since the error must also give the bad server's id. */
function parseServers(list: unknown[]): McpServerInput[] {
  const { data, error } = mcpApi.replaceMcpServers.body.safeParse(list);
  if (data) return data;
  const bad = list[Number(error.issues[0]?.path[0])];
  const details = { server_id: isObject(bad) && typeof bad.id === "string" ? bad.id : undefined };
  throw new ServantError("VALIDATION_ERROR", describeIssues(error, "body"), { details });
}

/** `error` is undefined for a server that was not asked. */
function withDiscovery(record: ServerRecord, error: string | null | undefined): ListedMcpServer {
  const listing = listingOf(record);
  if (error === undefined) return { ...listing, discovery_status: "skipped", discovery_error: null, tools_count: 0 };
  const tools_count = error === null ? listing.tools.filter(({ allowed }) => allowed).length : 0;
  return { ...listing, discovery_status: error === null ? "ok" : "error", discovery_error: error, tools_count };
}

export function mcpRoutes(runtime: Runtime): ServantRoute[] {
  const { access } = runtime;
  const changed = (org: string, records: ServerRecord[], message: string) => ({
    org,
    servers: records.map(listingOf),
    message,
  });

  return [
    route(mcpApi.listMcpServers, access, async function ({ params: { org }, query }) {
      const list = () => commit(this, () => runtime.services.mcp.list(org));
      const records = await list();
      if (query.discover !== "true") return { org, servers: records.map(listingOf) };
      const asked = records
        .filter(({ config }) => config.enabled)
        .map(async (record) => [record.config.id, await discover(runtime, org, stateOf(record)).error] as const);
      const errors = new Map(await Promise.all(asked));
      return { org, servers: (await list()).map((record) => withDiscovery(record, errors.get(record.config.id))) };
    }),

    route({ ...mcpApi.replaceMcpServers, body: anyList }, access, async function ({ params: { org }, body }) {
      const inputs = parseServers(body);
      return changed(org, await commit(this, () => runtime.services.mcp.replace(org, inputs)), "MCP servers replaced.");
    }),

    route(mcpApi.saveMcpServer, access, async function ({ params: { org }, body }) {
      return changed(org, await commit(this, () => runtime.services.mcp.save(org, body)), "MCP server saved.");
    }),

    route(mcpApi.deleteMcpServer, access, async function ({ params: { org, serverId } }) {
      return changed(org, await commit(this, () => runtime.services.mcp.remove(org, serverId)), "MCP server removed.");
    }),

    route(mcpApi.listResources, access, async function ({ params: { org }, query }) {
      const { servers } = await commit(this, () => runtime.services.mcp.states(org));
      return listResources(runtime, org, servers, query.language);
    }),
  ];
}
