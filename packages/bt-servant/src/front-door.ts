import { defineFragment, instantiate } from "@fragno-dev/core";
import { addRoute, createRouter, findRoute } from "rou3";
import { sessionApi } from "./auth/api.ts";
import { authorize } from "./auth/caller.ts";
import { sessionRoutes } from "./auth/routes.ts";
import { NEW_KEY_HEADER, RECORDING_HEADER } from "./chat/address.ts";
import { chatApi } from "./chat/api.ts";
import { takeInChat } from "./chat/intake.ts";
import type { Mount } from "./config.ts";
import { keyInPath, parseConversationKey } from "./conversation/address.ts";
import { again } from "./http/again.ts";
import { DEFAULT_MAX_BODY_BYTES, readBody } from "./http/body.ts";
import { withCors } from "./http/cors.ts";
import { type Endpoint, MOUNT_ROUTE } from "./http/endpoint.ts";
import { ServantError } from "./http/errors.ts";
import { openApiDocument, openApiEndpoint } from "./http/openapi.ts";
import { decodeParams } from "./http/params.ts";
import { failure, ORIGIN_HEADER, route } from "./http/route.ts";
import { audit } from "./operations/audit.ts";
import { CONVERSATION_ENDPOINTS, ORG_ENDPOINTS } from "./routes.ts";
import type { Shared } from "./runtime.ts";
import { VERSION } from "./settings.ts";
import { voiceApi } from "./voice/api.ts";
import { voiceRoutes } from "./voice/routes.ts";

const WORKFLOWS_PATH = /^\/api\/workflows(\/|$)/;

/** How a request reaches the fragments that hold its rows. */
export interface Places {
  conversation(key: string, request: Request): Promise<Response>;
  org(org: string, request: Request): Promise<Response>;
  workflows(request: Request): Promise<Response>;
}

type Place = "chat" | "conversation" | "org" | "anywhere" | Mount;

/**
 * The one way in. It checks credentials and size before any body is read, since Fragno reads a whole body
 * first, and then hands the request to the right place. Routes check access again for themselves.
 */
export function createFrontDoor(shared: Shared, places: Places): (request: Request) => Promise<Response> {
  const { access, config, settings } = shared;
  const table: (readonly [Place, readonly Endpoint[]])[] = [
    ["chat", Object.values(chatApi)],
    ["conversation", CONVERSATION_ENDPOINTS],
    ["org", ORG_ENDPOINTS],
    ["anywhere", [...Object.values(sessionApi), ...Object.values(voiceApi), openApiEndpoint]],
    ...(config.mounts ?? []).map((mount) => [mount, mount.endpoints] as const),
  ];
  const router = createRouter<{ endpoint: Endpoint; place: Place }>();
  for (const [place, endpoints] of table) {
    for (const endpoint of endpoints)
      addRoute(router, endpoint.method, MOUNT_ROUTE + endpoint.path, { endpoint, place });
  }

  let document: Record<string, unknown> | undefined;
  const describe = async () => {
    document ??= openApiDocument(table.flatMap(([, endpoints]) => endpoints));
    return document;
  };
  const stateless = instantiate(defineFragment("bt-servant-stateless").build())
    .withRoutes([
      ...sessionRoutes(shared),
      ...voiceRoutes(access, config.blobs),
      route(openApiEndpoint, access, describe),
    ])
    .withOptions({ mountRoute: MOUNT_ROUTE })
    .build();

  function inward(request: Request, url: URL, body?: BodyInit, extra: Record<string, string> = {}): Request {
    const headers = new Headers(request.headers);
    for (const name of ["content-length", "transfer-encoding", "expect", RECORDING_HEADER, NEW_KEY_HEADER])
      headers.delete(name);
    headers.set(ORIGIN_HEADER, settings.publicUrl ?? url.origin);
    for (const [name, value] of Object.entries(extra)) headers.set(name, value);
    return new Request(url, { method: request.method, headers, body });
  }

  async function serveWorkflows(request: Request, url: URL): Promise<Response> {
    const caller = await access.identify(request.headers);
    authorize(caller, "engine", {});
    const body = request.method === "POST" ? await readBody(request, DEFAULT_MAX_BODY_BYTES) : undefined;
    const response = await places.workflows(inward(request, url, body));
    // Fragno's own 404 lacks `message`.
    if (response.status === 404)
      throw new ServantError("NOT_FOUND", ((await response.json()) as { error: string }).error);
    const key = url.searchParams.get("conversation");
    const org = key ? parseConversationKey(key).org : url.searchParams.get("org");
    if (response.ok) await audit(shared, caller, org || settings.defaultOrg, request);
    return response;
  }

  async function serve(request: Request): Promise<Response> {
    const url = new URL(request.url);
    if (url.pathname === "/health") return Response.json({ status: "healthy", version: VERSION });
    if (WORKFLOWS_PATH.test(url.pathname)) return serveWorkflows(request, url);
    const match = findRoute(router, request.method, url.pathname);
    if (!match) throw new ServantError("NOT_FOUND", "There is no such route.");
    const { endpoint, place } = match.data;
    const caller = await access.identify(request.headers);
    const params = decodeParams(match.params ?? {});
    authorize(caller, endpoint.access, params);

    if (place === "chat") {
      const { key, json, recordingKey } = await takeInChat(shared, request, endpoint, caller);
      // With a key the message is safe to hand over again, should its object restart halfway.
      const given = request.headers.get("idempotency-key");
      const extra = {
        "idempotency-key": given || crypto.randomUUID(),
        ...(recordingKey && { [RECORDING_HEADER]: recordingKey }),
      };
      return again((isFirst) =>
        places.conversation(
          key,
          inward(request, url, json, isFirst && !given ? { ...extra, [NEW_KEY_HEADER]: "1" } : extra),
        ),
      );
    }
    const body = request.body && (await readBody(request, endpoint.maxBodyBytes ?? DEFAULT_MAX_BODY_BYTES));
    const { org = "" } = params;
    const handOver = () => {
      const inner = inward(request, url, endpoint.body && body ? body : undefined);
      if (place === "anywhere") return stateless.handler(inner);
      if (place === "conversation") return places.conversation(keyInPath(params), inner);
      return place === "org" ? places.org(org, inner) : place.handler(inner, params);
    };
    const response = await (request.method === "GET" || request.method === "PUT" ? again(handOver) : handOver());
    // Rating or stopping an answer is the user's doing, even when a gateway passes it on.
    const isRelayed = endpoint.access === "user" && request.method === "POST";
    const isMount = typeof place === "object";
    if (response.ok && org && !isRelayed) await audit(shared, caller, org, request, isMount);
    // The org may have changed, so a model call begun on its last snapshot could be wasted.
    if (request.method !== "GET" && (place === "org" || isMount)) shared.snapshots.doubt(org);
    return response;
  }

  return withCors(settings.corsOrigins, (request) =>
    serve(request).catch((error: unknown) => failure(error, shared, "front door")),
  );
}
