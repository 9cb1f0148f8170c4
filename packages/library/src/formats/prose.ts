import { excerpt, oneSpace } from "../text/fold.ts";
import type { Entries, Resource } from "./resource.ts";

/** Search answers with one part of a document, so a part is about as long as a reader wants at once. */
const PART_CHARS = 1500;

const firstHeading = (text: string) => /^ {0,3}#{1,6}[ \t]*([^#\s].*)/m.exec(text)?.[1]?.replace(/(?<![ #])[ #]+$/, "");
const stem = (path: string) => path.replace(/^.*\//, "").replace(/\.\w+$/, "");

function partLength(text: string): number {
  if (text.length <= PART_CHARS) return text.length;
  const window = text.slice(0, PART_CHARS);
  for (const boundary of ["\n\n", "\n", ". ", "。", "। ", " "]) {
    const at = window.lastIndexOf(boundary);
    if (at > PART_CHARS / 3) return at + boundary.length;
  }
  return window.isWellFormed() ? PART_CHARS : PART_CHARS - 1;
}

export function readDocument(id: string, text: string, name?: string, metadata?: Record<string, unknown>): Resource {
  const title = name ?? excerpt(oneSpace(firstHeading(text) ?? stem(id)), 200);
  const entries: Entries["documents"][] = [];
  for (let rest = text; rest; ) {
    const length = partLength(rest);
    entries.push({ title, text: rest.slice(0, length), metadata: entries.length === 0 ? metadata : undefined });
    rest = rest.slice(length);
  }
  return { kind: "documents", key: id, entries };
}

/**
 * Reads a Translation Words article, known by its folder or else by its shape: a heading of terms, sections,
 * and at the end Strong's numbers or links to verses.
 */
export function readArticle(path: string, text: string): Resource | undefined {
  const folder = /(?:^|\/)(kt|names|other)\/[^/]+\.md$/i.exec(path)?.[1]?.toLowerCase();
  const shaped =
    /^\s*# .*\n\s*## /.test(text) && /^\W.*:\s*[GH]\d{2,5}\b|\(rc:\/\/[^/]+\/tn\/help\//m.test(text.slice(-1500));
  const heading = firstHeading(text);
  if (!heading || !(folder || shaped)) return undefined;
  const title = excerpt(oneSpace(heading), 1000);
  const terms = title
    .split(/[,،、，;]/)
    .map(oneSpace)
    .filter(Boolean);
  const key = (folder ? `${folder}/${stem(path)}` : stem(path)).toLowerCase();
  return { kind: "words", key, entries: [{ title, terms, text: text.replace(/(?<![ \t])[ \t]+$/gm, "").trim() }] };
}
