import { within } from "../deadline.ts";
import { describeError } from "../log.ts";
import type { OrgSnapshot } from "../org/snapshot.ts";
import type { Runtime } from "../runtime.ts";
import { oneLine } from "../text/clean.ts";
import { cutChars } from "../text/cut.ts";
import type { ToolDefinition } from "./provider.ts";

const SUMMARY_CHARS = 80;
const LIST_WAIT_MS = 5000;
/** Names that scripts rely on. A tool that has one is prefixed, like any other whose name is taken. */
const SANDBOX_GLOBALS =
  "console globalThis __result__ JSON Promise Object Array String Number Math Date Map Set RegExp Error undefined".split(
    " ",
  );

/** Where a function in the sandbox leads. */
export interface ToolRoute {
  /** Its name in the sandbox. */
  name: string;
  kind: "mcp" | "provider";
  source: string;
  /** Its name at the source. */
  tool: string;
}

interface Group {
  kind: ToolRoute["kind"];
  id: string;
  label: string;
  tools: ToolDefinition[];
  down: boolean;
  notes?: string;
}

export interface Catalog {
  entries: { route: ToolRoute; definition: ToolDefinition }[];
  /** The catalog's section of the prompt. */
  text: string;
}

/** The tools of the org's MCP servers and the host's providers. One that fails is named as down. */
export async function loadCatalog(runtime: Runtime, org: string, snapshot: OrgSnapshot): Promise<Catalog> {
  const scope = { org, orgVersion: snapshot.version };
  const [servers, ...providers] = await Promise.all([
    runtime.mcp.catalog(org, snapshot),
    ...(runtime.config.tools ?? []).map(async (provider): Promise<Group> => {
      const group = { kind: "provider", id: provider.id, label: provider.label } as const;
      try {
        const describe = async () => {
          const tools = await provider.list(scope);
          return { ...group, tools, down: false, notes: tools.length > 0 ? await provider.notes?.(scope) : undefined };
        };
        return await within(runtime.clock, LIST_WAIT_MS, describe());
      } catch (error) {
        runtime.log("error", "tools.list_failed", { org, provider: provider.id, ...describeError(error) });
        return { ...group, tools: [], down: true };
      }
    }),
  ]);
  // MCP servers go first, because an org's stored prompts may call their tools by bare name.
  return arrange([...servers.map((server) => ({ ...server, kind: "mcp" as const })), ...providers]);
}

function arrange(groups: Group[]): Catalog {
  const entries: Catalog["entries"] = [];
  const taken = new Set(SANDBOX_GLOBALS);
  const sections = groups.flatMap(({ kind, id, label, tools, down, notes }) => {
    const lines = tools.map((definition) => {
      let { name } = definition;
      while (taken.has(name)) name = `${id}_${name}`;
      taken.add(name);
      entries.push({ route: { name, kind, source: id, tool: definition.name }, definition });
      return `- ${signature(name, definition)}: ${summary(definition.description)}`;
    });
    if (down) lines.unshift("This source is not answering just now. Say so if the question needs it.");
    return lines.length > 0 ? [[`### ${oneLine(label)}`, ...lines, ...(notes ? [notes] : [])].join("\n")] : [];
  });
  const lead =
    entries.length > 0
      ? "## Resources\n\nThese functions exist only inside execute_code. Each is async and takes one object; get_tool_definitions gives the details."
      : "## Resources\n\nNo resources can be reached, so you cannot look up or quote Scripture. Say so when it matters.";
  return { entries, text: [lead, ...sections].join("\n\n") };
}

/** How to call a tool, taken from its live schema so that the prompt cannot mislead. */
function signature(name: string, { inputSchema: { properties, required } }: ToolDefinition): string {
  const isRequired = (key: string) => Array.isArray(required) && required.includes(key);
  const keys = Object.keys(properties ?? {}).map((key) => cutChars(oneLine(key), 40) + (isRequired(key) ? "" : "?"));
  const callee = /^[A-Za-z_$][\w$]*$/.test(name) ? name : `globalThis[${JSON.stringify(name)}]`;
  return `${callee}({${[...keys.slice(0, 8), ...(keys.length > 8 ? ["…"] : [])].join(", ")}})`;
}

function summary(description: string): string {
  const text = oneLine(description.slice(0, 400));
  const sentence = /^.*?[.!?。](?=\s|$)/.exec(text)?.[0] ?? text;
  return sentence.length > SUMMARY_CHARS ? `${cutChars(sentence, SUMMARY_CHARS - 1)}…` : sentence;
}
