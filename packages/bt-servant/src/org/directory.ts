import { findKey } from "../auth/key-services.ts";
import { mcpDirectory } from "../mcp/directory.ts";
import { operationsDirectory } from "../operations/directory.ts";
import type { Runtime } from "../runtime.ts";
import { snapshotDirectory } from "./snapshot-directory.ts";

/**
 * What conversations and the front door ask of an org, answered from this runtime's own database.
 * On Cloudflare these become calls to the org's object, so each takes the org first, and only JSON.
 */
export const localOrgs = (runtime: Runtime) => ({
  ...snapshotDirectory(runtime),
  ...mcpDirectory(runtime),
  ...operationsDirectory(runtime),
  findKey: (org: string, id: string) => findKey(runtime, org, id),
});

export type OrgDirectory = ReturnType<typeof localOrgs>;
