import type { Caller } from "../auth/caller.ts";
import { describeError } from "../log.ts";
import type { Shared } from "../runtime.ts";

/** Notes a write that a key or an admin has made. The write has happened, so a failure here is only logged. */
export async function audit(
  shared: Shared,
  caller: Caller,
  org: string,
  request: Request,
  changesTools = false,
): Promise<void> {
  if (request.method === "GET" || caller.role === "user") return;
  const actor = caller.name ?? (caller.role === "engine" ? "engine key" : "admin");
  try {
    await shared.orgs.audit(
      org,
      { actor, method: request.method, path: new URL(request.url).pathname },
      { changesTools },
    );
  } catch (error) {
    shared.log("error", "audit.failed", { org, ...describeError(error) });
  }
}
