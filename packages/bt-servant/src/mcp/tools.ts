import { ServantError } from "../http/errors.ts";
import { describeError } from "../log.ts";
import type { OrgSnapshot } from "../org/snapshot.ts";
import type { Shared } from "../runtime.ts";
import type { ToolDefinition } from "../tools/provider.ts";
import { isOpen } from "./breaker.ts";
import { callTool, type ToolAnswer } from "./call-tool.ts";
import { Connection } from "./connection.ts";
import { isObject } from "./exchange.ts";
import { asFailure } from "./failure.ts";
import { HEALTH_EVERY_MS } from "./record.ts";
import { inUse, labelOf, type McpServerState } from "./state.ts";

const MAX_LINKS = 1000;

type Snapshot = Pick<OrgSnapshot, "version" | "mcpServers">;

/** One server's part of the catalog. A server that is down keeps the tools that it last listed. */
export interface ServerTools {
  id: string;
  label: string;
  tools: ToolDefinition[];
  down: boolean;
}

/** What is kept in memory for one server. */
export interface Link {
  connection: Connection;
  /** What the org said after the snapshot of that version was taken. */
  news?: { version: number; state: McpServerState };
  reportedAt?: number;
  /** Set where the org lives, while the server is being asked for its tools. */
  discovery?: { startedAt: number; error: Promise<string | null> };
}

/** An org's MCP tools as turns use them. It keeps sessions open; all else that it learns goes to the org. */
export class McpTools {
  readonly #shared: Shared;
  readonly #links = new Map<string, Link>();

  constructor(shared: Shared) {
    this.#shared = shared;
  }

  /** The enabled servers by priority. It waits only for those that were never asked, and never throws. */
  catalog(org: string, snapshot: Snapshot): Promise<ServerTools[]> {
    return Promise.all(
      inUse(snapshot.mcpServers).map(async (server) => {
        const { catalog, breaker } = await this.#discovered(org, snapshot, server);
        const down = !catalog || isOpen(breaker, this.#shared.clock.now());
        return { id: server.config.id, label: labelOf(server.config), tools: catalog?.tools ?? [], down };
      }),
    );
  }

  /** Calls a tool by the name that its server knows. Throws a `ServantError` that the model may read. */
  async call(
    org: string,
    snapshot: Snapshot,
    serverId: string,
    toolName: string,
    input: unknown,
    signal: AbortSignal,
  ): Promise<ToolAnswer> {
    const { clock, orgs } = this.#shared;
    const server = snapshot.mcpServers.find(({ config }) => config.id === serverId && config.enabled);
    if (!server) throw new ServantError("MCP_ERROR", `The MCP server "${serverId}" is no longer in use.`);
    const link = this.link(org, server);
    const known = newest(link, snapshot, server);
    const { catalog, breaker } = known.catalog ? known : await this.#discovered(org, snapshot, server);
    if (!catalog || isOpen(breaker, clock.now())) {
      throw new ServantError("MCP_ERROR", `The MCP server "${serverId}" is down. Answer without it for now.`);
    }
    const tool = catalog.tools.find(({ name }) => name === toolName);
    if (!tool) throw new ServantError("MCP_ERROR", `The MCP server "${serverId}" has no tool "${toolName}".`);
    const args = input ?? {};
    if (!isObject(args)) throw new ServantError("MCP_ERROR", `${toolName} takes one object of arguments.`);

    const startedAt = clock.now();
    const report = (error?: string) => {
      link.reportedAt = clock.now();
      const outcome = error === undefined ? { latencyMs: clock.now() - startedAt } : { error };
      return this.#hear(link, snapshot, async () => {
        const breaker = await orgs.reportMcpCall(org, serverId, server.revision, outcome);
        return breaker && { ...newest(link, snapshot, server), breaker };
      });
    };
    const reportAnswer = () => {
      const sinceReport = clock.now() - (link.reportedAt ?? Number.NEGATIVE_INFINITY);
      if (newest(link, snapshot, server).breaker.failures > 0 || sinceReport >= HEALTH_EVERY_MS) void report();
    };
    try {
      const answer = await callTool(link.connection, catalog.dialect, tool, args, signal);
      reportAnswer();
      return answer;
    } catch (error) {
      const failure = asFailure(error);
      // Awaited, so that the script's next call meets the breaker as it now stands.
      if (failure.blame === "server") await report(failure.message);
      else if (failure.code !== "TIMEOUT_ERROR") reportAnswer();
      throw failure;
    }
  }

  /** Stops what is under way and ends every session. */
  async close(): Promise<void> {
    const links = [...this.#links.values()];
    this.#links.clear();
    await Promise.all(links.map(({ connection, discovery }) => Promise.all([connection.close(), discovery?.error])));
  }

  link(org: string, { config, locked, revision }: McpServerState): Link {
    const key = JSON.stringify([org, config.id, revision]);
    const link = this.#links.get(key) ?? {
      connection: new Connection({ shared: this.#shared, server: { config, locked } }),
    };
    // A map keeps its order, so the first entry is the one unused for longest.
    this.#links.delete(key);
    this.#links.set(key, link);
    for (const [oldest, { connection }] of this.#links) {
      if (this.#links.size <= MAX_LINKS) break;
      this.#links.delete(oldest);
      void connection.close();
    }
    return link;
  }

  async #discovered(org: string, snapshot: Snapshot, server: McpServerState): Promise<McpServerState> {
    const { clock, orgs } = this.#shared;
    const link = this.link(org, server);
    const { catalog, breaker } = newest(link, snapshot, server);
    if (clock.now() >= breaker.dueAt) {
      const asked = this.#hear(link, snapshot, () => orgs.refreshMcpServer(org, server.config.id));
      if (!catalog && breaker.failures === 0) await asked;
    }
    return newest(link, snapshot, server);
  }

  async #hear(link: Link, { version }: Snapshot, ask: () => Promise<McpServerState | null>): Promise<void> {
    try {
      const state = await ask();
      if (state) link.news = { version, state };
    } catch (error) {
      this.#shared.log("warn", "mcp.org_unreachable", describeError(error));
    }
  }
}

const newest = ({ news }: Link, { version }: Snapshot, server: McpServerState): McpServerState =>
  news && news.version >= version && news.state.revision === server.revision ? news.state : server;
