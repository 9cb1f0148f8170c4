import { commit } from "@bt-servant/workflows/database";
import { ServantError } from "../http/errors.ts";
import { route, type ServantRoute } from "../http/route.ts";
import type { Runtime, Shared } from "../runtime.ts";
import { VERSION } from "../settings.ts";
import { oneLine } from "../text/clean.ts";
import { keyApi, sessionApi } from "./api.ts";
import { signUserToken } from "./secrets.ts";

const DEFAULT_TOKEN_SECONDS = 3600;

export const sessionRoutes = ({ access, config, settings, clock }: Shared): ServantRoute[] => [
  route(sessionApi.whoAmI, access, async ({ caller }) => ({
    role: caller.role,
    org: caller.role === "engine" ? settings.defaultOrg : caller.org,
    user_id: caller.role === "user" ? caller.userId : undefined,
    model_connected: !config.model.standIn,
    voice_input: Boolean(config.blobs && config.transcriber),
    voice_output: Boolean(config.blobs && config.speakers?.length),
    version: VERSION,
  })),

  route(sessionApi.createToken, access, async ({ params: { org, userId }, body }) => {
    if (!config.engineKey)
      throw new ServantError("CONFLICT", "Tokens are signed with the engine key, and none is set.");
    const expiresAt = clock.now() + (body?.ttl_seconds ?? DEFAULT_TOKEN_SECONDS) * 1000;
    const token = signUserToken({ org, userId, expiresAt }, config.engineKey);
    return { token, expires_at: new Date(expiresAt).toISOString() };
  }),
];

const shown = ({ id, label, createdAt }: { id: string; label: string; createdAt: number }) => ({
  id,
  label,
  created_at: new Date(createdAt).toISOString(),
});

export const keyRoutes = ({ access, services }: Runtime): ServantRoute[] => [
  route(keyApi.listKeys, access, async function ({ params: { org } }) {
    const { keys } = await commit(this, () => services.keys.list(org));
    return { org, keys: keys.map(shown) };
  }),

  route(keyApi.createKey, access, async function ({ params, body }) {
    const created = await commit(this, () => services.keys.create(params.org, oneLine(body?.label ?? "")));
    return { ...shown(created), key: created.key };
  }),

  route(keyApi.deleteKey, access, async function ({ params }) {
    await commit(this, () => services.keys.revoke(params.org, params.id));
    return { message: "Key revoked." };
  }),
];
