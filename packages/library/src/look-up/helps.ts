import type { BookKind, Entries } from "../formats/resource.ts";
import { LIMITS } from "../limits.ts";
import { bookName } from "../references/books.ts";
import type { Shelves } from "../store/shelves.ts";
import { absentBook } from "./absence.ts";
import type { ByReference } from "./passage.ts";
import { entriesAt, notice, openScope, readReferences } from "./scope.ts";

type Shown<TKind extends BookKind> = Omit<Entries[TKind], "place" | "spans"> & {
  collection: string;
  reference: string;
};

/** Notes, questions, word links or original words at a reference. */
export async function lookUpHelps<TKind extends BookKind>(
  shelves: Shelves,
  kind: TKind,
  input: ByReference,
): Promise<{ items: Shown<TKind>[]; notice?: string }> {
  const scope = await openScope(shelves, input.collection);
  const items: Shown<TKind>[] = [];
  const notices: string[] = [];
  const room = new Map<string, number>();
  for (const reference of await readReferences(scope, input.reference)) {
    const found = await entriesAt(shelves, scope, kind, reference);
    if (found.length === 0) notices.push(absentBook(scope, kind, reference));
    for (const { collection, entries } of found) {
      const shown = entries.slice(0, room.get(collection) ?? LIMITS.helps);
      room.set(collection, (room.get(collection) ?? LIMITS.helps) - shown.length);
      if (shown.length < entries.length) {
        notices.push(`Only the first ${LIMITS.helps} from ${collection} are given. Ask for a shorter passage.`);
      }
      for (const { place, spans: _spans, ...entry } of shown) {
        items.push({ collection, reference: `${bookName(reference.book)} ${place}`, ...entry });
      }
    }
  }
  return { items, ...notice(notices) };
}
