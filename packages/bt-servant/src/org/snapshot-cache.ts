import { describeError } from "../log.ts";
import { dayNumber } from "../operations/records.ts";
import type { Shared } from "../runtime.ts";
import type { OrgSnapshot } from "./snapshot.ts";

const MAX_ORGS = 200;
// Up to twice as many bytes, of an isolate's 128 MB.
const MAX_CHARACTERS = 6_000_000;

interface Entry {
  snapshot: OrgSnapshot;
  characters: number;
  tokensToday: number;
  checkedAt: number;
}

type CacheDeps = Pick<Shared, "orgs" | "clock" | "settings" | "log">;

/**
 * The snapshots of the orgs that this isolate served last. It holds plain data only: on Workers, a promise
 * that one request made cannot be awaited by another.
 */
export class SnapshotCache {
  readonly #shared: CacheDeps;
  /** Least recently checked first. */
  readonly #entries = new Map<string, Entry>();
  #characters = 0;

  constructor(shared: CacheDeps) {
    this.#shared = shared;
  }

  /** Gives the same `snapshot` object for as long as the org is unchanged. */
  async get(org: string): Promise<{ snapshot: OrgSnapshot; tokensToday: number }> {
    const { clock, settings, log } = this.#shared;
    let entry = this.#entries.get(org);
    if (!entry || settings.orgCacheTtlMs === 0 || clock.now() - entry.checkedAt >= settings.orgCacheTtlMs) {
      try {
        entry = await this.#revalidate(org, entry);
      } catch (error) {
        if (!entry) throw error;
        log("warn", "org.unreachable", { org, version: entry.snapshot.version, ...describeError(error) });
      }
    }
    const isToday = dayNumber(entry.checkedAt) === dayNumber(clock.now());
    return { snapshot: entry.snapshot, tokensToday: isToday ? entry.tokensToday : 0 };
  }

  async #revalidate(org: string, known: Entry | undefined): Promise<Entry> {
    const checkedAt = this.#shared.clock.now();
    const answer = await this.#shared.orgs.revalidate(org, known?.snapshot.version);
    const snapshot = answer.snapshot ?? known?.snapshot;
    if (!snapshot) throw new Error("The org sent no snapshot, though none was known.");

    // Another turn may have stored the same version, or a later one, while this one waited.
    const current = this.#entries.get(org);
    const overtaken = current && current !== known && current.snapshot.version >= snapshot.version;
    const kept = overtaken ? current : answer.snapshot ? undefined : known;
    return this.#store(org, {
      snapshot: kept?.snapshot ?? snapshot,
      characters: kept?.characters ?? JSON.stringify(snapshot).length,
      tokensToday: answer.tokensToday,
      checkedAt,
    });
  }

  #store(org: string, entry: Entry): Entry {
    this.#drop(org);
    this.#characters += entry.characters;
    for (const oldest of this.#entries.keys()) {
      if (this.#entries.size < MAX_ORGS && this.#characters <= MAX_CHARACTERS) break;
      this.#drop(oldest);
    }
    this.#entries.set(org, entry);
    return entry;
  }

  #drop(org: string): void {
    this.#characters -= this.#entries.get(org)?.characters ?? 0;
    this.#entries.delete(org);
  }
}
