import { listen } from "./listen.ts";

type Json = Record<string, unknown>;

export interface McpDoubleTool {
  name: string;
  description?: string;
  inputSchema?: Json;
  /** Gives text or a whole result. What it throws becomes a JSON-RPC error. */
  reply?(args: Json): string | Json | Promise<string | Json>;
}

export interface McpDoubleOptions {
  tools?: McpDoubleTool[];
  /** Demands the handshake, and answers in event streams. Otherwise bare posts get plain JSON. */
  sessionsOnly?: boolean;
  pageSize?: number;
}

export interface McpDoubleRequest {
  /** The JSON-RPC method, or else the HTTP one. */
  method: string;
  id?: number;
  params?: Json;
  headers: Headers;
  /** Aborts when the client hangs up. */
  signal: AbortSignal;
}

/** An MCP server on loopback. Its `tools`, `sessions` and `intercept` may be changed while it runs. */
export async function startMcpServer(options: McpDoubleOptions = {}) {
  const { sessionsOnly = false, pageSize = Number.POSITIVE_INFINITY } = options;
  const double = {
    tools: options.tools ?? [{ name: "fetch_scripture" }],
    sessions: new Set<string>(),
    requests: [] as McpDoubleRequest[],
    /** Sees each request first. It may hold it up, and may answer in the server's place. */
    intercept: undefined as
      | ((request: McpDoubleRequest) => Response | undefined | Promise<Response | undefined>)
      | undefined,
    /** The methods asked for since this was last called. */
    take: () => double.requests.splice(0).map(({ method }) => method),
  };

  async function answer(method: string, params: Json): Promise<Json> {
    if (method === "initialize") {
      const serverInfo = { name: "double", version: "1" };
      return { protocolVersion: params.protocolVersion, capabilities: { tools: {} }, serverInfo };
    }
    if (method === "tools/list") {
      const start = Number(params.cursor ?? 0);
      const tools = double.tools.slice(start, start + pageSize).map((tool) => ({
        description: "Looks up a passage.",
        inputSchema: { type: "object", properties: { reference: { type: "string" } } },
        ...tool,
      }));
      return { tools, nextCursor: start + pageSize < double.tools.length ? String(start + pageSize) : undefined };
    }
    const tool = double.tools.find(({ name }) => name === params.name);
    if (method !== "tools/call" || !tool) throw new Error("Unknown tool");
    const args = params.arguments as Json;
    const reply = (await tool.reply?.(args)) ?? `text of ${args.reference}`;
    return typeof reply === "string" ? { content: [{ type: "text", text: reply }] } : reply;
  }

  const server = await listen(async (http, signal) => {
    const { method = http.method, id, params } = (http.body ? await http.json() : {}) as Partial<McpDoubleRequest>;
    const request = { method, id, params, headers: http.headers, signal };
    double.requests.push(request);
    const intercepted = await double.intercept?.(request);
    if (intercepted) return intercepted;

    const refuse = (status: number, message: string) =>
      Response.json({ jsonrpc: "2.0", id: null, error: { code: -32000, message } }, { status });
    let session = http.headers.get("mcp-session-id");
    if (session && !double.sessions.has(session)) return refuse(404, "Session not found");
    if (method === "initialize") {
      session = crypto.randomUUID();
      double.sessions.add(session);
    }
    if (sessionsOnly && !session) return refuse(400, "A session is required");
    if (method === "DELETE" && session) double.sessions.delete(session);
    if (id === undefined) return new Response(null, { status: 202 });

    const outcome = await answer(method, params ?? {}).then(
      (result) => ({ result }),
      (error: Error) => ({ error: { code: -32603, message: error.message } }),
    );
    const reply = JSON.stringify({ jsonrpc: "2.0", id, ...outcome });
    const type = sessionsOnly ? "text/event-stream" : "application/json";
    return new Response(sessionsOnly ? `event: message\ndata: ${reply}\n\n` : reply, {
      headers: { "content-type": type, ...(session && { "mcp-session-id": session }) },
    });
  });

  return Object.assign(double, { url: `${server.url}/mcp`, close: server.close });
}
