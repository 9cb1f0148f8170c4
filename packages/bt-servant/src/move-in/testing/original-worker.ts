import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";

interface User {
  history?: object[];
  memory?: object;
  language?: string;
  mode?: string;
  overrides?: object;
}

/** What the double holds for its one org. Without `languages`, it is a worker from before there were any. */
export interface OriginalOrg {
  name: string;
  config?: object;
  overrides?: object;
  modes?: object[];
  languages?: object[];
  scaffold?: string;
  defaultLanguage?: string | null;
  servers?: object[];
  users?: Record<string, User>;
}

function answerFor(org: OriginalOrg, url: URL): object | undefined {
  const [, scope, name = "", userId, resource] =
    /^\/api\/v1\/(admin\/)?orgs\/([^/]+)(?:\/users\/([^/]+))?\/([^/]+)$/.exec(url.pathname) ?? [];
  const data = decodeURIComponent(name) === org.name ? org : { name };
  if (userId === undefined) {
    const answers: Record<string, object | false | undefined> = {
      config: { config: { max_history_storage: 50, max_history_llm: 5, ...data.config } },
      "prompt-overrides": { overrides: data.overrides ?? {}, resolved: { identity: "A built-in text" } },
      modes: { modes: data.modes ?? [] },
      "mcp-servers": { servers: data.servers ?? [] },
      languages: data.languages && { languages: data.languages },
      "language-scaffold": data.languages && { scaffold: { document: data.scaffold ?? "## Built in" } },
      "languages-default": data.defaultLanguage !== undefined && { name: data.defaultLanguage },
    };
    const answer = scope && answers[resource ?? ""];
    return answer ? { org: data.name, ...answer } : undefined;
  }

  const user_id = decodeURIComponent(userId);
  const { history = [], memory = {}, language = "en", mode = null, overrides = {} } = data.users?.[user_id] ?? {};
  const limit = Math.min(Number(url.searchParams.get("limit") ?? 50), 50);
  const offset = Number(url.searchParams.get("offset") ?? 0);
  const answers: Record<string, object> = scope
    ? { memory: { content: "", toc: {}, entries: memory }, mode: { mode }, "prompt-overrides": overrides }
    : {
        history: {
          user_id,
          entries: history.slice(offset, offset + limit),
          total_count: history.length,
          limit,
          offset,
        },
        preferences: { response_language: language },
      };
  return answers[resource ?? ""];
}

/** A double of the reading side of the original worker's admin API, on loopback. */
export async function startOriginalWorker(org: OriginalOrg, key: string) {
  const requests: string[] = [];
  /** Statuses to answer with first, by the last segment of the path. */
  const faults: Record<string, number[]> = {};
  const server = createServer((request, response) => {
    const url = new URL(request.url ?? "", "http://127.0.0.1");
    requests.push(`${request.method} ${url.pathname}`);
    const send = (status: number, body: object) =>
      response.writeHead(status, { "content-type": "application/json", location: "/moved" }).end(JSON.stringify(body));
    if (request.headers.authorization !== `Bearer ${key}`) return send(403, { error: "Invalid API key" });
    const fault = faults[url.pathname.split("/").at(-1) ?? ""]?.shift();
    if (fault) return send(fault, { error: "Storage failed" });
    const answer = request.method === "GET" && answerFor(org, url);
    return answer ? send(200, answer) : response.writeHead(404).end("404 Not Found");
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    requests,
    faults,
    close: () => server[Symbol.asyncDispose](),
  };
}
