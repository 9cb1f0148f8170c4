import { setTimeout as sleep } from "node:timers/promises";
import { gzipSync } from "node:zlib";
import type { CollectionDetails, ImportedFile, LibraryAnswer } from "../api.ts";
import { fileTooLarge, isResourcePath, type ReadOptions, type SourceFile } from "../formats/read-file.ts";
import { LIMITS } from "../limits.ts";

/** The server refused one file, and the others may still go in. */
export class Refusal extends Error {
  /** It held nothing to import, as a preface or an empty book does. */
  skipped = false;
}

interface Failure {
  message?: string;
  files?: ImportedFile[];
}

const ATTEMPTS = 3;
const COMPRESS_FROM_BYTES = 1024 * 1024;

/** The library routes of one org on a running server. */
export function connect({ server, org, key }: { server: string; org: string; key: string }, send: typeof fetch) {
  const base = `${server}/api/v1/admin/orgs/${encodeURIComponent(org)}/library/collections`;

  async function request<TAnswer>(path: string, body?: object): Promise<TAnswer> {
    const init: RequestInit = {
      method: body ? "POST" : "GET",
      headers: { authorization: `Bearer ${key}`, "content-type": "application/json" },
      body: body && JSON.stringify(body),
    };
    // An import replaces what it finds, so sending it again after a dropped connection is safe.
    for (let attempt = 1; ; attempt++) {
      const response = await send(base + path, { ...init, signal: AbortSignal.timeout(10 * 60_000) }).catch(
        (error: Error) => error,
      );
      if ((response instanceof Error || response.status >= 500) && body && attempt < ATTEMPTS) {
        await sleep(500 * attempt);
        continue;
      }
      if (response instanceof Error)
        throw new Error(`Could not reach ${server}. Start it with npm start, or name another with --server.`);
      const answer = (await response.json().catch(() => undefined)) as (TAnswer & Failure) | undefined;
      if (response.ok && answer) return answer;
      const message = answer?.message ?? "that is not a BT Servant answer.";
      if (
        response.status === 413 ||
        (response.status === 400 && !/^(?:name|org|language|label|licence|credit|book): /.test(message))
      ) {
        throw Object.assign(new Refusal(message), { skipped: answer?.files?.[0]?.status === "skipped" });
      }
      const hint = response.status === 401 || response.status === 403 ? " Check --key or ENGINE_API_KEY." : "";
      throw new Error(`${server} answered ${response.status}: ${message}${hint}`);
    }
  }

  return {
    list: () => request<LibraryAnswer<"listCollections">>(""),
    async upload(collection: string, { path, bytes }: SourceFile, fields: CollectionDetails & ReadOptions) {
      if (bytes.length > LIMITS.fileBytes) throw new Refusal(fileTooLarge(path).message);
      // Aligned books shrink to a tenth, which matters on a poor connection.
      const compress = bytes.length > COMPRESS_FROM_BYTES && isResourcePath(path);
      return request<LibraryAnswer<"importFile">>(`/${encodeURIComponent(collection)}/import`, {
        ...fields,
        filename: compress ? `${path}.gz` : path,
        content_base64: Buffer.from(compress ? gzipSync(bytes) : bytes).toString("base64"),
      });
    },
  };
}
