import { byteLength, cutBytes } from "../text/cut.ts";
import type { Memory } from "./api.ts";

export const MAX_MEMORY_BYTES = 128 * 1024;
/** Every section has a line in the prompt, so their number is capped as well as their size. */
export const MAX_SECTIONS = 500;

export interface Heading {
  name: string;
  sizeBytes: number;
  pinned: boolean;
  createdAt: number;
  updatedAt: number;
}

export interface Section extends Heading {
  content: string;
}

export interface MemoryUpdate {
  sections: Record<string, string | null>;
  pin?: string[];
  unpin?: string[];
}

export const isSectionName = (name: string): boolean =>
  name.trim() !== "" &&
  name.length <= 200 &&
  name.isWellFormed() &&
  !/[\p{Cc}\u2028\u2029]/u.test(name) &&
  !["__proto__", "constructor", "prototype"].includes(name);

export const totalBytes = (sections: Heading[]): number => sections.reduce((sum, { sizeBytes }) => sum + sizeBytes, 0);

export const capacityPercent = (sections: Heading[]): number =>
  Math.round((100 * totalBytes(sections)) / MAX_MEMORY_BYTES);

export const withContent = <T>(section: T, content: string) => ({
  ...section,
  content,
  sizeBytes: byteLength(content),
});

/** Brings sections under the caps. Unpinned ones go first, stalest first; then the freshest pinned one is cut. */
export function fit(all: Section[]): { sections: Section[]; evicted: string[] } {
  const kept = new Map(all.map((section) => [section.name, section]));
  const evicted: string[] = [];
  const stalestFirst = all.toSorted((a, b) => a.updatedAt - b.updatedAt);
  const order = [
    ...stalestFirst.filter(({ pinned }) => !pinned),
    ...stalestFirst.filter(({ pinned }) => pinned).reverse(),
  ];
  let excess = totalBytes(all) - MAX_MEMORY_BYTES;
  for (const section of order) {
    if (excess <= 0 && kept.size <= MAX_SECTIONS) break;
    if (section.pinned && kept.size <= MAX_SECTIONS && excess < section.sizeBytes) {
      kept.set(section.name, withContent(section, cutBytes(section.content, section.sizeBytes - excess)));
      break;
    }
    kept.delete(section.name);
    evicted.push(section.name);
    excess -= section.sizeBytes;
  }
  return { sections: [...kept.values()], evicted };
}

/** Sets and deletes, then pins, then unpins, then evicts. A section that does not change keeps its identity. */
export function applyUpdate(before: Section[], update: MemoryUpdate, now: number) {
  const byName = new Map(before.map((section) => [section.name, section]));
  const [updated, deleted]: [string[], string[]] = [[], []];
  // A deployed clock can stand still, and eviction needs to tell this write from the last.
  const updatedAt = Math.max(now, ...before.map((section) => section.updatedAt + 1));
  for (const [name, content] of Object.entries(update.sections)) {
    if (!isSectionName(name)) continue;
    if (content !== null) {
      byName.set(name, withContent({ name, pinned: false, createdAt: now, ...byName.get(name), updatedAt }, content));
      updated.push(name);
    } else if (byName.delete(name)) deleted.push(name);
  }
  for (const [names = [], pinned] of [[update.pin, true] as const, [update.unpin, false] as const]) {
    for (const section of names.flatMap((name) => byName.get(name) ?? []))
      byName.set(section.name, { ...section, pinned });
  }
  return { ...fit([...byName.values()]), updated, deleted };
}

export const asDocument = (sections: Section[]): string =>
  sections.map(({ name, content }) => `## ${name}\n\n${content}`).join("\n");

export const showMemory = (sections: Section[]): Memory => ({
  content: asDocument(sections),
  toc: {
    entries: sections.map(({ name, sizeBytes, pinned }) => ({ name, sizeBytes, pinned })),
    totalSizeBytes: totalBytes(sections),
    maxSizeBytes: MAX_MEMORY_BYTES,
  },
  entries: Object.fromEntries(
    sections.map(({ name, content, createdAt, updatedAt, pinned }) => [
      name,
      { content, createdAt, updatedAt, pinned },
    ]),
  ),
});
