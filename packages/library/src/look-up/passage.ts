import type { SourcePassage } from "bt-servant";
import { ServantError } from "bt-servant/kit";
import type { LibraryAnswer } from "../api.ts";
import type { Verse } from "../formats/resource.ts";
import { LIMITS } from "../limits.ts";
import {
  chapterOf,
  extent,
  formatReference,
  LAST,
  mergeSpans,
  overlap,
  type Span,
  verseOf,
} from "../references/span.ts";
import type { Shelves } from "../store/shelves.ts";
import { absentPassage } from "./absence.ts";
import { entriesAt, notice, openScope, readReferences, type Scope } from "./scope.ts";

export interface ByReference {
  reference: string;
  collection?: string | undefined;
}

/** What the verses really cover: a bridge widens the reference that was asked for, and a gap narrows it. */
function covered(asked: Span[], verses: Verse[], whole: boolean): Span[] {
  return asked.flatMap((span): Span[] => {
    const inside = verses.flatMap((verse) => (overlap(verse.spans, [span]) ? verse.spans : []));
    if (inside.length === 0) return [];
    return whole && verseOf(span[0]) === 0 && verseOf(span[1]) === LAST ? [span] : [extent(inside)];
  });
}

async function passagesIn(shelves: Shelves, scope: Scope, text: string): Promise<LibraryAnswer<"passage">> {
  const passages: LibraryAnswer<"passage">["passages"] = [];
  const notices: string[] = [];
  const room = new Map<string, number>();
  for (const reference of await readReferences(scope, text)) {
    const { book, spans } = reference;
    const found = await entriesAt(shelves, scope, "scripture", reference);
    const held = found.flatMap(({ entries }) => entries.flatMap((verse) => verse.spans));
    const missing = spans.filter((span) => !overlap(held, [span]));
    if (missing.length > 0) notices.push(await absentPassage(shelves, scope, { book, spans: missing }));
    for (const { collection, entries } of found) {
      const verses = entries.slice(0, room.get(collection) ?? LIMITS.verses);
      room.set(collection, (room.get(collection) ?? LIMITS.verses) - verses.length);
      const whole = verses.length === entries.length;
      if (!whole)
        notices.push(`Only the first ${LIMITS.verses} verses of ${collection} are given. Ask for the rest by chapter.`);
      if (verses.length === 0) continue;
      const { label = null, language = null } = scope.chosen.find(({ name }) => name === collection) ?? {};
      passages.push({
        collection,
        label,
        language,
        reference: formatReference({ book, spans: mergeSpans(covered(spans, verses, whole)) }),
        verses: verses.map(({ place, spans, ...verse }) => ({
          book,
          chapter: chapterOf(extent(spans)[0]),
          verse: place.replace(/^\d+:/, ""),
          ...verse,
        })),
      });
    }
  }
  return { passages, ...notice(notices) };
}

export const lookUpPassage = async (shelves: Shelves, input: ByReference): Promise<LibraryAnswer<"passage">> =>
  passagesIn(shelves, await openScope(shelves, input.collection), input.reference);

/** Every translation's wording of a reference, the sample's too, for checking a quotation against. */
export async function findPassage(shelves: Shelves, reference: string): Promise<SourcePassage[]> {
  const scope = { ...(await openScope(shelves)), named: true };
  const { passages } = await passagesIn(shelves, scope, reference.slice(0, 1000)).catch((error) => {
    if (error instanceof ServantError) return { passages: [] };
    throw error;
  });
  // A quotation from two books is still one quotation from one source.
  return [...Map.groupBy(passages, ({ collection }) => collection)].map(([source, parts]) => {
    const label = parts[0]?.label ?? source;
    return {
      source,
      aliases: [...new Set([source, label, source.replace(/^.*_/, "")])].slice(1),
      reference: parts.map((part) => part.reference).join("; "),
      text: parts.flatMap(({ verses }) => verses.flatMap(({ text }) => text || [])).join(" "),
    };
  });
}
