import { within } from "../deadline.ts";
import { describeError } from "../log.ts";
import { dayNumber } from "../operations/records.ts";
import type { Shared } from "../runtime.ts";
import type { OrgSnapshot } from "./snapshot.ts";

const MAX_ORGS = 200;
// Up to twice as many bytes, of an isolate's 128 MB.
const MAX_CHARACTERS = 6_000_000;
/** After this an org counts as unreachable, if there is a snapshot to go on with. */
const MAX_WAIT_MS = 5000;

interface Entry {
  snapshot: OrgSnapshot;
  characters: number;
  tokensToday: number;
  checkedAt: number;
  /** The number of the question that this answered. */
  answered: number;
  /** The number of the last question about this org, which may still be on its way. */
  asked: number;
  /** Questions up to this number were asked before a write that this isolate knows of. */
  doubted: number;
}

export interface OrgView {
  snapshot: OrgSnapshot;
  tokensToday: number;
}

/** An org as it was last seen, to work with while it is being asked. */
export interface Presumed {
  view: OrgView;
  /**
   * The org as it stood at some moment after it was presumed. If another turn has asked since, this waits for
   * `needed`, or 5 s at most, and asks for itself only if that answer has not come by then.
   */
  confirm(needed: Promise<void>): Promise<OrgView>;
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
  #questions = 0;

  constructor(shared: CacheDeps) {
    this.#shared = shared;
  }

  /** Gives the same `snapshot` object for as long as the org is unchanged. */
  async get(org: string): Promise<OrgView> {
    const { clock, settings, log } = this.#shared;
    let entry = this.#entries.get(org);
    if (!entry || settings.orgCacheTtlMs === 0 || clock.now() - entry.checkedAt >= settings.orgCacheTtlMs) {
      try {
        const answer = this.#revalidate(org, entry);
        entry = await (entry ? within(clock, MAX_WAIT_MS, answer) : answer);
      } catch (error) {
        if (!entry) throw error;
        log("warn", "org.unreachable", { org, version: entry.snapshot.version, ...describeError(error) });
      }
    }
    return this.#view(entry);
  }

  /** Nothing if the org is unknown or doubted, or if a time to live spares most turns the question anyway. */
  presume(org: string): Presumed | undefined {
    const known = this.#entries.get(org);
    if (!known || known.answered <= known.doubted || this.#shared.settings.orgCacheTtlMs > 0) return undefined;
    const before = this.#questions;
    const confirm = async (needed: Promise<void>) => {
      const { asked = 0, answered = 0 } = this.#entries.get(org) ?? {};
      if (asked > before && answered <= before) await within(this.#shared.clock, MAX_WAIT_MS, needed).catch(() => {});
      const entry = this.#entries.get(org);
      return entry && entry.answered > before ? this.#view(entry) : this.get(org);
    };
    return { view: this.#view(known), confirm };
  }

  /** Notes that the org has been written to, so that no turn here presumes what is known to be old. */
  doubt(org: string): void {
    const entry = this.#entries.get(org);
    if (entry) entry.doubted = this.#questions;
  }

  #view({ snapshot, tokensToday, checkedAt }: Entry): OrgView {
    return { snapshot, tokensToday: dayNumber(checkedAt) === dayNumber(this.#shared.clock.now()) ? tokensToday : 0 };
  }

  async #revalidate(org: string, known: Entry | undefined): Promise<Entry> {
    const checkedAt = this.#shared.clock.now();
    const question = ++this.#questions;
    if (known) known.asked = question;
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
      answered: question,
      asked: current?.asked ?? question,
      doubted: current?.doubted ?? 0,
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
