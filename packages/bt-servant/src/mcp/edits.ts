import { checkOutboundUrl } from "../http/address-guard.ts";
import { ServantError } from "../http/errors.ts";
import type { Settings } from "../settings.ts";
import { MAX_MCP_SERVERS, type McpServerInput, REDACTED } from "./api.ts";
import type { McpServer } from "./state.ts";

/** An org's servers before an edit. Each edit gives the stored ones as they are to be, or throws. */
export interface Servers {
  given: McpServer[];
  stored: McpServer[];
  settings: Settings;
}

const invalid = (message: string, id: string) =>
  new ServantError("VALIDATION_ERROR", message, { details: { server_id: id } });

const givenInCode = (id: string) =>
  new ServantError("CONFLICT", `The MCP server "${id}" is given in code, so it cannot be changed here.`);

/** `at` goes in front of a field's name in an error. */
function admit({ stored, settings }: Servers, server: McpServer, at: string): McpServer {
  try {
    checkOutboundUrl(server.url, `${at}url`, settings);
  } catch (error) {
    throw invalid((error as Error).message, server.id);
  }
  if (server.authToken !== REDACTED) return { ...server, authToken: server.authToken || undefined };
  // Otherwise an admin who may not read the token could have it sent to a host of their own.
  const before = stored.find(({ id }) => id === server.id);
  if (before?.authToken && new URL(before.url).origin === new URL(server.url).origin) {
    return { ...server, authToken: before.authToken };
  }
  throw invalid(`${at}authToken: no token is stored for this id at this origin, so send the token itself`, server.id);
}

function withinLimit(servers: McpServer[]): McpServer[] {
  if (servers.length <= MAX_MCP_SERVERS) return servers;
  throw new ServantError("VALIDATION_ERROR", `body: an org can store at most ${MAX_MCP_SERVERS} MCP servers`);
}

const shown = ({ url, name, enabled, priority, allowedTools, transport }: McpServer, token: string | undefined) =>
  JSON.stringify([url, name, enabled, priority, allowedTools, transport, token]);

/** Servers given in code may come back as they were listed, so that a whole list can be read, edited and put. */
export function replacing(servers: Servers, inputs: McpServerInput[]): McpServer[] {
  const seen = new Set<string>();
  return withinLimit(
    inputs.flatMap((input, i) => {
      const server = { ...input, enabled: input.enabled ?? false };
      if (seen.has(server.id)) throw invalid(`${i}.id: "${server.id}" appears twice`, server.id);
      seen.add(server.id);
      const given = servers.given.find(({ id }) => id === server.id);
      if (!given) return [admit(servers, server, `${i}.`)];
      if (shown(server, server.authToken) === shown(given, given.authToken ? REDACTED : undefined)) return [];
      throw givenInCode(server.id);
    }),
  );
}

export function saving(servers: Servers, input: McpServerInput): McpServer[] {
  if (servers.given.some(({ id }) => id === input.id)) throw givenInCode(input.id);
  const server = admit(servers, { ...input, enabled: input.enabled ?? true }, "");
  const index = servers.stored.findIndex(({ id }) => id === server.id);
  return withinLimit(index === -1 ? [...servers.stored, server] : servers.stored.with(index, server));
}

export function removing({ given, stored }: Servers, serverId: string): McpServer[] {
  if (given.some(({ id }) => id === serverId)) throw givenInCode(serverId);
  return stored.filter(({ id }) => id !== serverId);
}
