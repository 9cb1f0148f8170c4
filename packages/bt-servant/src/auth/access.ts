import { ServantError } from "../http/errors.ts";
import { identifier } from "../http/params.ts";
import type { Shared } from "../runtime.ts";
import type { Access, Caller } from "./caller.ts";
import { hashSecret, readOrgKey, readUserToken, sameSecret } from "./secrets.ts";

/** Tells callers apart by the engine key, org keys, user tokens and, last, the host's own login. */
export function createAccess(shared: Pick<Shared, "config" | "clock" | "log" | "orgs">): Access {
  const { config, clock, log } = shared;

  async function byToken(token: string): Promise<Caller | undefined> {
    if (!config.engineKey) return undefined;
    if (sameSecret(token, config.engineKey)) return { role: "engine" };

    const claims = readUserToken(token, config.engineKey);
    if (claims && claims.expiresAt <= clock.now()) {
      throw new ServantError("AUTHENTICATION_ERROR", "This token has expired.");
    }
    if (claims) return { role: "user", org: claims.org, userId: claims.userId };

    const named = readOrgKey(token);
    if (!named || !identifier.safeParse(named.org).success) return undefined;
    const stored = await shared.orgs.findKey(named.org, named.id);
    if (!stored || !sameSecret(hashSecret(token), stored.hash)) return undefined;
    return { role: "admin", org: named.org, name: `key ${stored.label || named.id}` };
  }

  return {
    log,
    async identify(headers) {
      const token = /^Bearer +(.+)$/i.exec(headers.get("authorization") ?? "")?.[1];
      const caller = (token ? await byToken(token) : undefined) ?? (await config.authenticate?.(headers));
      if (caller) return caller;
      const message = token ? "This token is not valid." : "Send a token as `Authorization: Bearer <token>`.";
      throw new ServantError("AUTHENTICATION_ERROR", message);
    },
  };
}
