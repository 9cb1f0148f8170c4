import type { AccessLevel } from "../http/endpoint.ts";
import { ServantError } from "../http/errors.ts";
import type { Logger } from "../log.ts";

/** Who is making a request. `name` is what the audit log shows for them. */
export type Caller =
  | { role: "engine"; name?: string }
  | { role: "admin"; org: string; name?: string }
  | { role: "user"; org: string; userId: string };

/** What a route needs in order to admit a request. Other fragments take it with `usesService("access")`. */
export interface Access {
  /** Rejects with a 401 `ServantError` when the headers name nobody. */
  identify(headers: Headers): Promise<Caller>;
  log: Logger;
}

/** Throws a 403 unless `caller` may act at `level` on `target`. Whatever the target leaves out is not checked. */
export function authorize(
  caller: Caller,
  level: AccessLevel,
  target: { org?: string; userId?: string; chatId?: string },
): void {
  if (caller.role === "engine") return;
  if (level === "engine") throw forbidden("Only the engine key may do this.");
  if (target.org !== undefined && target.org !== caller.org) throw forbidden("This token belongs to another org.");
  if (caller.role === "admin") return;
  if (level === "admin") throw forbidden("Only an admin may do this.");
  if (target.chatId !== undefined || (target.userId !== undefined && target.userId !== caller.userId)) {
    throw forbidden("A user token opens only that user's own conversation.");
  }
}

const forbidden = (message: string) => new ServantError("AUTHORIZATION_ERROR", message);
