/** Calls one org's library routes. Each answer is its JSON body, with `status` beside the fields. */
export function routesClient(
  fetcher: (url: string, init: RequestInit) => Promise<Response>,
  org: string,
  token = "engine",
) {
  async function send(method: string, path: string, body?: unknown) {
    const init = { method, headers: { authorization: `Bearer ${token}` }, body: JSON.stringify(body) };
    const response = await fetcher(`http://library.test/api/v1${path}`, init);
    return { status: response.status, ...(await response.json()) };
  }
  const admin = (method: string, path = "", body?: unknown) =>
    send(method, `/admin/orgs/${encodeURIComponent(org)}/library/collections${path}`, body);
  return {
    org,
    admin,
    get: (name: string, query: Record<string, string> = {}) =>
      send("GET", `/orgs/${encodeURIComponent(org)}/library/${name}?${new URLSearchParams(query)}`),
    add: (collection: string, filename: string, content: string | Uint8Array, fields = {}) =>
      admin("POST", `/${collection}/import`, {
        filename,
        content_base64: Buffer.from(content).toString("base64"),
        ...fields,
      }),
  };
}
