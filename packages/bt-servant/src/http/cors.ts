const PREFLIGHT = {
  "access-control-allow-methods": "GET, POST, PUT, DELETE",
  "access-control-allow-headers": "authorization, content-type, idempotency-key, last-event-id, range",
  "access-control-max-age": "7200",
};

/** Lets pages on `origins` read the handler's answers. Cookies go only to origins that are named. */
export function withCors(origins: string[], handler: (request: Request) => Promise<Response>) {
  if (origins.length === 0) return handler;
  return async (request: Request): Promise<Response> => {
    const origin = request.headers.get("origin") ?? "";
    const isNamed = origins.includes(origin);
    const answer =
      request.method === "OPTIONS" ? new Response(null, { status: 204, headers: PREFLIGHT }) : await handler(request);
    const response = new Response(answer.body, answer);
    response.headers.append("vary", "origin");
    if (isNamed || origins.includes("*")) {
      response.headers.set("access-control-allow-origin", isNamed ? origin : "*");
      response.headers.set("access-control-expose-headers", "x-message-id, retry-after, content-range");
    }
    if (isNamed) response.headers.set("access-control-allow-credentials", "true");
    return response;
  };
}
