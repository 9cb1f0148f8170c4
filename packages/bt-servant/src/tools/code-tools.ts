import { z } from "zod";
import { attachmentSchema } from "../chat/api.ts";
import { ServantError } from "../http/errors.ts";
import { builtIn, type ToolContext } from "./built-in.ts";
import { loadCatalog, type ToolRoute } from "./catalog.ts";

const MAX_ATTACHMENTS = 20;

/** Calls an MCP or provider tool, charging the turn's budget for the former. */
export async function callRoute(route: ToolRoute, input: unknown, signal: AbortSignal, context: ToolContext) {
  const { runtime, turn, effects, budget } = context;
  const { org } = turn.conversation;
  if (route.kind === "provider") {
    const provider = runtime.config.tools?.find(({ id }) => id === route.source);
    if (!provider) throw new Error(`${route.name} is no longer available.`);
    effects.calls.push(route.name);
    return provider.call(route.tool, input ?? {}, {
      conversation: turn.conversation,
      messageId: turn.messageId,
      signal,
      attach(attachment) {
        if (effects.attachments.length >= MAX_ATTACHMENTS) throw new Error(`At most ${MAX_ATTACHMENTS} attachments.`);
        effects.attachments.push(attachmentSchema.parse(attachment));
      },
    });
  }

  const { maxDownstreamCallsPerRequest: limit, defaultDownstreamPerMcpCall: usual } = runtime.settings;
  if (budget.spent + usual > limit) {
    const message = `MCP_BUDGET_EXCEEDED: this turn has used its ${limit} calls. Answer with what you have.`;
    throw new ServantError("MCP_BUDGET_EXCEEDED", message);
  }
  const charge = (cost: number) => {
    budget.spent += cost;
    effects.downstream += cost;
  };
  charge(usual);
  effects.calls.push(route.name);
  const { snapshot } = await context.org();
  const { value, downstreamCalls } = await runtime.mcp.call(
    org,
    snapshot,
    route.source,
    route.tool,
    input ?? {},
    signal,
  );
  if (downstreamCalls !== undefined) charge(downstreamCalls - usual);
  return value;
}

export const executeCode = builtIn({
  name: "execute_code",
  description:
    "Runs JavaScript in a sandbox. The code is the body of an async function: await the functions listed under Resources, then return what you need or assign it to __result__. MCP functions give text, often JSON to parse. Use Promise.all for several calls. There is no network, timer or import, nothing is kept between runs, and your other tools cannot be called from here.",
  input: z.object({ code: z.string().min(1).max(100_000) }),
  async run({ code }, context) {
    const { config, settings, clock } = context.runtime;
    const routes = new Map(context.prepared.routes.map((route) => [route.name, route]));
    const startedAt = clock.now();
    const outcome = await config.sandbox.run({
      code,
      functions: [...routes.keys()],
      call: (name, input, signal) => callRoute(routes.get(name) as ToolRoute, input, signal, context),
      timeoutMs: settings.codeExecTimeoutMs,
      maxCalls: settings.maxMcpCallsPerExecution,
      signal: context.tx.signal,
    });
    const { logs, callsMade } = outcome;
    if (outcome.ok) return { result: outcome.result, logs, duration_ms: clock.now() - startedAt };
    if (outcome.reason !== "call-limit") return { error: outcome.error, logs };
    return {
      error: outcome.error,
      errorCode: "MCP_CALL_LIMIT_EXCEEDED",
      callsMade,
      limit: settings.maxMcpCallsPerExecution,
      logs,
      suggestion: "Ask for a range in one call, or fetch part now and offer the rest.",
    };
  },
});

export const getToolDefinitions = builtIn({
  name: "get_tool_definitions",
  description: "Gives the full description and input schema of functions listed under Resources.",
  input: z.object({ tool_names: z.array(z.string()).min(1).max(100) }),
  async run({ tool_names }, { runtime, turn, org }) {
    const { entries } = await loadCatalog(runtime, turn.conversation.org, (await org()).snapshot);
    return Object.fromEntries(
      entries
        .filter(({ route }) => tool_names.includes(route.name))
        .map(({ route, definition }) => [
          route.name,
          { ...definition.inputSchema, description: definition.description },
        ]),
    );
  },
});
