import { type Access, type Caller, ServantError } from "bt-servant/kit";

const CALLERS: Record<string, Caller> = {
  "Bearer engine": { role: "engine" },
  "Bearer user": { role: "user", org: "River Team", userId: "u1" },
};

export const access: Access = {
  async identify(headers) {
    const caller = CALLERS[headers.get("authorization") ?? ""];
    if (!caller) throw new ServantError("AUTHENTICATION_ERROR", "The token is wrong.");
    return caller;
  },
  log: (level, event, fields) => console.error(level, event, fields),
};
