import type { SourcePassage, ToolDefinition, ToolProvider, ToolScope } from "bt-servant";
import { z } from "zod";
import type { Collection, LibraryAnswer } from "../api.ts";
import { listBooks } from "../references/books.ts";
import { excerpt } from "../text/fold.ts";
import { TOOLS, type ToolName } from "./catalog.ts";

/** The way to an org's library: the object that `createLibrary` returns, or a stub of a `LibraryObject`. */
export interface LibraryReader {
  /** Runs one of the library's tools. Input and answer are plain JSON. */
  runTool(org: string, name: string, input: unknown): Promise<unknown>;
  /** Every wording held for a reference. A text that is no reference has none. */
  findPassage(org: string, reference: string): Promise<SourcePassage[]>;
}

interface Listing {
  tools: ToolDefinition[];
  notes: string | undefined;
}

const FRESH_MS = 60_000;
const MAX_ORGS = 500;
const MAX_LISTED = 40;

const NOUNS = { scripture: "Scripture", notes: "notes", questions: "questions", word_links: "word links" } as const;

function describe({ name, language, label, holds }: Collection): string {
  const parts = Object.entries(NOUNS).flatMap(([kind, noun]) => {
    const books = holds[kind as keyof typeof NOUNS]?.books;
    return books ? `${noun} for ${excerpt(listBooks(books), 200)}` : [];
  });
  if (holds.alignment) parts.push("original-language words");
  if (holds.words) parts.push("word articles");
  if (holds.documents) parts.push("documents");
  const about = [language, label && JSON.stringify(label)].filter(Boolean).join(", ");
  return `- ${name}${about && ` (${about})`}: ${parts.join("; ")}`;
}

function listing(all: Collection[]): Listing {
  const collections = all.filter(({ count }) => count > 0);
  if (collections.length === 0) return { tools: [], notes: undefined };
  const tools = Object.entries(TOOLS)
    .filter(
      ([, tool]) =>
        !("needs" in tool && tool.needs) || collections.some(({ holds }) => tool.needs && holds[tool.needs]),
    )
    .map(([name, { description, input }]) => {
      const { $schema: _dialect, ...inputSchema } = z.toJSONSchema(input, { io: "input" });
      return { name, description, inputSchema };
    });
  const lines = [
    "This organisation's own collections are below. Name one as the source of what you quote from it. An answer's `notice` says what was missing or left out.",
    ...collections.slice(0, MAX_LISTED).map(describe),
    ...(collections.length > MAX_LISTED ? ["library_resources lists the rest."] : []),
  ];
  return { tools, notes: lines.join("\n") };
}

/**
 * Offers an org's library to the assistant's sandbox. An empty library lists no tools. Make the provider once
 * and share it, as it remembers each org's listing for a minute or until the org changes.
 *
 * @example const library = libraryTools((org) => env.LIBRARY.getByName(org));
 */
export function libraryTools(reach: (org: string) => LibraryReader): ToolProvider {
  // Plain data only: Durable Objects share this map, and may not await one another's promises.
  const known = new Map<string, Listing & { orgVersion: number; expires: number }>();
  const run = (org: string, name: ToolName, input: unknown) => reach(org).runTool(org, name, input);

  async function listingOf({ org, orgVersion }: ToolScope): Promise<Listing> {
    const cached = known.get(org);
    if (cached?.orgVersion === orgVersion && Date.now() < cached.expires) return cached;
    const { collections } = (await run(org, "library_resources", {})) as LibraryAnswer<"resources">;
    const fresh = { ...listing(collections), orgVersion, expires: Date.now() + FRESH_MS };
    known.delete(org);
    known.set(org, fresh);
    if (known.size > MAX_ORGS) known.delete(known.keys().next().value as string);
    return fresh;
  }

  return {
    id: "library",
    label: "Library",
    list: async (scope) => (await listingOf(scope)).tools,
    notes: async (scope) => (await listingOf(scope)).notes,
    call: async (name, input, { conversation: { org } }) => await run(org, name as ToolName, input),
    findPassage: async (org, reference) => await reach(org).findPassage(org, reference),
  };
}
