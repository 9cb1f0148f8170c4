import type { z } from "zod";
import { validate } from "../http/errors.ts";
import type { Place } from "./options.ts";

const RETRY_DELAYS_MS = [1000, 5000, 15_000];
const TIMEOUT_MS = 60_000;

/** A request that failed. Without a `status`, no answer came. */
export class RequestError extends Error {
  readonly status: number | undefined;

  constructor(message: string, status?: number) {
    super(message);
    this.status = status;
  }
}

const isPassing = ({ status }: RequestError) => status === undefined || [408, 429, 500, 502, 503, 504].includes(status);

/** Calls one org's routes on a server that speaks the admin API, ours or the original. */
export class OrgClient {
  /** The start of the org's admin paths. */
  readonly admin: string;
  /** The start of the paths that its users may call too. */
  readonly public: string;
  readonly #place: Place;
  readonly #wait: (ms: number) => Promise<unknown>;

  constructor(place: Place, wait: (ms: number) => Promise<unknown>) {
    this.admin = `/api/v1/admin/orgs/${encodeURIComponent(place.org)}`;
    this.public = `/api/v1/orgs/${encodeURIComponent(place.org)}`;
    this.#place = place;
    this.#wait = wait;
  }

  async get<TSchema extends z.ZodType>(path: string, schema: TSchema): Promise<z.output<TSchema>> {
    return validate(schema, await this.send("GET", path), `the answer to ${path}`);
  }

  /** For a route that an older server lacks: gives `undefined` then. */
  getIfServed<TSchema extends z.ZodType>(path: string, schema: TSchema): Promise<z.output<TSchema> | undefined> {
    return this.get(path, schema).catch((error: unknown) => {
      if (error instanceof RequestError && (error.status === 404 || error.status === 501)) return undefined;
      throw error;
    });
  }

  /** Every request of a move can be repeated, so all are retried. */
  async send(method: string, path: string, body?: unknown): Promise<unknown> {
    for (const delay of RETRY_DELAYS_MS) {
      try {
        return await this.#sendOnce(method, path, body);
      } catch (error) {
        if (!(error instanceof RequestError && isPassing(error))) throw error;
        await this.#wait(delay);
      }
    }
    return this.#sendOnce(method, path, body);
  }

  async #sendOnce(method: string, path: string, body: unknown): Promise<unknown> {
    const { url, key } = this.#place;
    const unanswered = (error: Error) => {
      throw new RequestError(`${url} did not answer: ${(error.cause instanceof Error ? error.cause : error).message}`);
    };
    const response = await fetch(url + path, {
      method,
      headers: { authorization: `Bearer ${key}`, ...(body !== undefined && { "content-type": "application/json" }) },
      body: JSON.stringify(body),
      // A redirect would take MCP tokens and conversations to a host that nobody named.
      redirect: "manual",
      signal: AbortSignal.timeout(TIMEOUT_MS),
    }).catch(unanswered);
    const answer = parseOrNothing(await response.text().catch(unanswered));
    if (response.ok) return answer;
    const reason = typeof answer?.error === "string" ? `: ${answer.error.slice(0, 500)}` : "";
    throw new RequestError(`${url} answered ${response.status} to ${method} ${path}${reason}`, response.status);
  }
}

function parseOrNothing(text: string): { error?: unknown } | undefined {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}
