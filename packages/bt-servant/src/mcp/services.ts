import { rowId, type ServiceContext } from "@bt-servant/workflows/database";
import type { FragnoId } from "@fragno-dev/db/schema";
import { findOrg, touchOrg } from "../org/org-row.ts";
import type { ServiceDeps } from "../runtime.ts";
import { servantSchema, type Uow } from "../schema.ts";
import { type McpServerInput, mcpServerSchema } from "./api.ts";
import { removing, replacing, type Servers, saving } from "./edits.ts";
import { HEALTH_EVERY_MS, healthAfter, type Outcome, revisionOf, type ServerRecord, stateOf } from "./record.ts";
import type { McpServer } from "./state.ts";

interface Row {
  id: FragnoId;
  position: number;
  config: unknown;
  revision: string;
  catalog: unknown;
  health: unknown;
}

const findServers = <T extends unknown[]>(uow: Uow<T>, org: string) =>
  uow.find("mcp_server", (b) =>
    b.whereIndex("idx_mcp_server_org", (eb) => eb("org", "=", org)).orderByIndex("idx_mcp_server_org", "asc"),
  );

const findServer = <T extends unknown[]>(uow: Uow<T>, org: string, id: string) =>
  uow.findFirst("mcp_server", (b) => b.whereIndex("primary", (eb) => eb("id", "=", rowId(org, id))));

const storedIn = (rows: Row[]): McpServer[] => rows.flatMap(({ config }) => (config ? [config as McpServer] : []));

function rowOf(rows: Row[], org: string, id: string): Row | undefined {
  const wanted = rowId(org, id);
  return rows.find((row) => row.id.valueOf() === wanted);
}

function recordOf(config: McpServer, locked: boolean, row: Row | null | undefined): ServerRecord {
  const revision = revisionOf(config);
  const { catalog = null, health = null } = row?.revision === revision ? row : {};
  return { config, locked, revision, catalog, health } as ServerRecord;
}

function recordsOf(org: string, given: McpServer[], stored: McpServer[], rows: Row[]): ServerRecord[] {
  const visible = stored.filter((server) => !given.some(({ id }) => id === server.id));
  return [...given, ...visible].map((server, i) => recordOf(server, i < given.length, rowOf(rows, org, server.id)));
}

/** A mistake in code is the host's to mend, so it is thrown as it is and never answered as a 400. */
function checked(inputs: McpServerInput[]): McpServer[] {
  const servers = inputs.map((input) => mcpServerSchema.parse(input));
  if (new Set(servers.map(({ id }) => id)).size < servers.length) throw new TypeError("mcpServers: ids must differ");
  return servers.map((server) => ({ ...server, enabled: server.enabled ?? true }));
}

export function mcpServices({ config: { mcpServers = [] }, settings, clock }: ServiceDeps) {
  const fixed = Array.isArray(mcpServers) ? checked(mcpServers) : [];
  const givenFor = (org: string) => (Array.isArray(mcpServers) ? fixed : checked(mcpServers(org)));

  function one(org: string, id: string, row: Row | null): ServerRecord | null {
    const given = givenFor(org).find((server) => server.id === id);
    const config = given ?? (row?.config as McpServer | null);
    return config ? recordOf(config, given !== undefined, row) : null;
  }

  const read = <T>(context: ServiceContext, org: string, shape: (records: ServerRecord[]) => T) =>
    context
      .serviceTx(servantSchema)
      .retrieve((uow) => findServers(uow, org))
      .transformRetrieve(([rows]) => shape(recordsOf(org, givenFor(org), storedIn(rows), rows)))
      .build();

  const edit = (context: ServiceContext, org: string, change: (servers: Servers) => McpServer[]) =>
    context
      .serviceTx(servantSchema)
      .retrieve((uow) => findServers(findOrg(uow, org), org))
      .mutate(({ uow, retrieveResult: [orgRow, rows] }) => {
        const given = givenFor(org);
        const stored = change({ given, stored: storedIn(rows), settings });
        touchOrg(uow, org, orgRow);
        const kept = new Set(stored.map(({ id }) => rowId(org, id)));
        const inCode = new Set(given.map(({ id }) => rowId(org, id)));
        for (const row of rows.filter(({ id }) => !kept.has(id.valueOf()))) {
          if (!inCode.has(row.id.valueOf())) uow.delete("mcp_server", row.id);
          else if (row.config) uow.update("mcp_server", row.id, (b) => b.set({ config: null }));
        }
        stored.forEach((config, position) => {
          const row = rowOf(rows, org, config.id);
          const revision = revisionOf(config);
          const fresh = { position, config, revision, catalog: null, health: null };
          if (!row) uow.create("mcp_server", { id: rowId(org, config.id), org, ...fresh });
          else if (row.position !== position || JSON.stringify(row.config) !== JSON.stringify(config)) {
            uow.update("mcp_server", row.id, (b) => b.set(row.revision === revision ? { position, config } : fresh));
          }
        });
        return recordsOf(org, given, stored, rows);
      })
      .build();

  return {
    /** Those given in code, then the stored ones in their order. */
    list(this: ServiceContext, org: string) {
      return read(this, org, (records) => records);
    },

    /** For the org's snapshot. */
    states(this: ServiceContext, org: string) {
      return read(this, org, (records) => ({ servers: records.map(stateOf) }));
    },

    find(this: ServiceContext, org: string, id: string) {
      return this.serviceTx(servantSchema)
        .retrieve((uow) => findServer(uow, org, id))
        .transformRetrieve(([row]) => ({ server: one(org, id, row) }))
        .build();
    },

    replace(this: ServiceContext, org: string, inputs: McpServerInput[]) {
      return edit(this, org, (servers) => replacing(servers, inputs));
    },

    save(this: ServiceContext, org: string, input: McpServerInput) {
      return edit(this, org, (servers) => saving(servers, input));
    },

    remove(this: ServiceContext, org: string, id: string) {
      return edit(this, org, (servers) => removing(servers, id));
    },

    /** Notes how an exchange went, unless the server has been changed or removed since it began. */
    record(this: ServiceContext, org: string, id: string, revision: string, outcome: Outcome) {
      return this.serviceTx(servantSchema)
        .retrieve((uow) => findServer(findOrg(uow, org), org, id))
        .mutate(({ uow, retrieveResult: [orgRow, row] }): { server: ServerRecord | null } => {
          const before = one(org, id, row);
          if (before?.revision !== revision) return { server: before };
          const health = healthAfter(before.health, outcome, clock.now());
          const listed = "error" in outcome ? undefined : outcome.catalog;
          const { failures, dueAt } = before.health?.breaker ?? {};
          const matters = listed || health.breaker.failures !== failures || health.breaker.dueAt !== dueAt;
          const isRecent = health.checkedAt - (before.health?.checkedAt ?? 0) < HEALTH_EVERY_MS;
          if (!matters && isRecent) return { server: before };
          if (matters) touchOrg(uow, org, orgRow);
          const catalog = listed ?? before.catalog;
          const learned = { revision, catalog, health };
          if (row) uow.update("mcp_server", row.id, (b) => b.set(learned).check());
          else uow.create("mcp_server", { id: rowId(org, id), org, position: 0, config: null, ...learned });
          return { server: { ...before, ...learned } };
        })
        .build();
    },
  };
}
