import { defineRoutes } from "@fragno-dev/core";
import { keyApi } from "./auth/api.ts";
import { keyRoutes } from "./auth/routes.ts";
import { chatRoutes } from "./chat/routes.ts";
import { CONVERSATION_BASES, conversationApi } from "./conversation/api.ts";
import { conversationRoutes } from "./conversation/routes.ts";
import { servantDefinition } from "./definition.ts";
import type { Endpoint } from "./http/endpoint.ts";
import { mcpApi } from "./mcp/api.ts";
import { mcpRoutes } from "./mcp/routes.ts";
import { operationsApi } from "./operations/api.ts";
import { operationsRoutes } from "./operations/routes.ts";
import { orgApi } from "./org/api.ts";
import { orgRoutes } from "./org/routes.ts";
import { turnApi } from "./turn/api.ts";
import { turnRoutes } from "./turn/routes.ts";

// One set of handlers serves a conversation at each of its paths; all that they know is that `:org` is there.
const conversations = CONVERSATION_BASES.map(([base, access]) => ({
  state: conversationApi(base as "/:org", access),
  turns: turnApi(base as "/:org", access),
}));

export const CONVERSATION_ENDPOINTS: Endpoint[] = conversations.flatMap(({ state, turns }) => [
  ...Object.values(state),
  ...Object.values(turns),
]);

export const ORG_ENDPOINTS: Endpoint[] = [orgApi, mcpApi, operationsApi, keyApi].flatMap((api) => Object.values(api));

export const servantRoutes = defineRoutes(servantDefinition).create(({ config: { runtime, holds }, services }) => {
  Object.assign(runtime, { services });
  return [
    ...(holds === "orgs"
      ? []
      : [
          ...chatRoutes(runtime),
          ...conversations.flatMap(({ state, turns }) => [
            ...conversationRoutes(runtime, state),
            ...turnRoutes(runtime, turns),
          ]),
        ]),
    ...(holds === "conversations"
      ? []
      : [orgRoutes, mcpRoutes, operationsRoutes, keyRoutes].flatMap((routes) => routes(runtime))),
  ];
});
