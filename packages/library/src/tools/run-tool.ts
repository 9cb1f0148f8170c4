import { ServantError } from "bt-servant/kit";
import { lookUps } from "../look-up/look-ups.ts";
import type { Shelves } from "../store/shelves.ts";
import { excerpt } from "../text/fold.ts";
import { TOOLS, type ToolName } from "./catalog.ts";

export async function runTool(shelves: Shelves, name: string, input: unknown): Promise<unknown> {
  if (!Object.hasOwn(TOOLS, name))
    throw new ServantError("NOT_FOUND", `The library has no tool named "${excerpt(name)}".`);
  const tool = TOOLS[name as ToolName];
  // Models often pass null for an argument that they mean to leave out.
  const given =
    input && typeof input === "object"
      ? Object.fromEntries(Object.entries(input).filter(([, value]) => value !== null))
      : input;
  const parsed = tool.input.safeParse(given ?? {});
  if (!parsed.success) {
    const problems = parsed.error.issues
      .slice(0, 3)
      .map(({ path, message }) => `${path.join(".") || "input"}: ${excerpt(message, 200)}`);
    throw new ServantError(
      "VALIDATION_ERROR",
      `${problems.join("; ")}. Call ${name}({ ${Object.keys(tool.input.shape).join(", ")} }).`,
    );
  }
  const { collection, ...query } = parsed.data as { collection?: string | string[] };
  return lookUps[tool.lookUp](shelves, { ...query, collection: [collection ?? []].flat().join(",") } as never);
}
