// For authors of fragments that stand beside the assistant and share its access rules and error shape.
export type { Access, Caller } from "./auth/caller.ts";
export { readBody } from "./http/body.ts";
export { type AccessLevel, type Endpoint, endpoint } from "./http/endpoint.ts";
export { type ErrorCode, ServantError } from "./http/errors.ts";
export { failure, type RouteInput, route, type ServantRoute } from "./http/route.ts";
export { DEFAULT_ORG } from "./settings.ts";
