import { z } from "zod";
import type { McpResource } from "./api.ts";

type Item = Omit<McpResource, "serverId">;

/** A tool by which a known kind of server lists its resources. `parse` throws on text that it cannot trust. */
interface Listing {
  tool: string;
  language(tag: string): string;
  parse(text: string): Item[];
}

const SUBJECTS = new Map([
  ["tsv-translation-notes", "translation-notes"],
  ["translation-guide", "translation-notes"],
  ["tsv-translation-questions", "translation-questions"],
  ["comprehension-testing", "translation-questions"],
  ["tsv-translation-words-links", "translation-words-links"],
  ["translation-glossary", "translation-words"],
  ["bible-translation-manual", "translation-academy"],
  ["bible-dictionary", "dictionary"],
  ["thematic-dictionary", "dictionary"],
  ["semantic-lexicon", "lexicon"],
  ["foundational-bible-stories", "bible-stories"],
  ["images-maps-videos", "media"],
]);

function subjectOf(term: string | undefined): string {
  const slug = (term?.toLowerCase().match(/[\p{L}\p{M}\p{N}]+/gu) ?? []).join("-");
  return SUBJECTS.get(slug) ?? (slug || "uncategorized");
}

const AQUIFER_CODES = new Map(
  Object.entries({
    en: "eng",
    es: "spa",
    fr: "fra",
    pt: "por",
    hi: "hin",
    ar: "arb",
    ru: "rus",
    id: "ind",
    sw: "swh",
    ne: "nep",
    ja: "jpn",
    nl: "nld",
    gu: "guj",
    ha: "hau",
    ig: "ibo",
    bi: "bis",
    vi: "vie",
    fa: "fas",
    ms: "zlm",
    zh: "zhs",
    "zh-hant": "zht",
    "zh-tw": "zht",
    "zh-hk": "zht",
    "zh-mo": "zht",
  }),
);

function aquiferCode(tag: string): string {
  const shorter = tag.toLowerCase().replace(/-[^-]*$/, "");
  return AQUIFER_CODES.get(tag.toLowerCase()) ?? (tag.includes("-") ? aquiferCode(shorter) : shorter);
}

function publisherOf(code: string): string | undefined {
  const prefix = code.match(/^(?:Aquifer|Biblica|SIL|UBS|FIA|BDB|UW|unfoldingWord)/)?.[0];
  return prefix === "UW" ? "unfoldingWord" : prefix;
}

const optionalText = z.string().optional().catch(undefined);

const bySubjectSchema = z.object({
  resourcesBySubject: z.record(
    z.string(),
    z.array(
      z.object({
        name: z.string(),
        subject: optionalText,
        organization: optionalText,
        version: optionalText,
        url: optionalText,
      }),
    ),
  ),
});

const availableSchema = z.object({ available: z.array(z.object({ abbreviation: z.string(), subject: optionalText })) });

function parseJson<T>(schema: z.ZodType<T>, text: string): T {
  try {
    return schema.parse(JSON.parse(text));
  } catch {
    throw new Error("The list of resources is not in the expected form.");
  }
}

/** A count that is off means that the format has changed, and a short list would pass for a whole one. */
function counted(items: Item[], declared: string | undefined): Item[] {
  if (declared === undefined || Number(declared) === items.length) return items;
  throw new Error(`The server announced ${Number(declared)} resources, but ${items.length} could be read.`);
}

function parseAquifer(text: string): Item[] {
  const declared = text.match(/Found (\d{1,9}) resource/)?.[1];
  if (declared === undefined && !/^\s*No resources/i.test(text)) {
    throw new Error("The list of resources is not in the expected form.");
  }
  const lines = text.split("\n").map((line) => line.trim());
  const items = lines.flatMap((line, i): Item[] => {
    const [, label, name] = line.match(/^- \*\*(.{1,500})\*\* \(([^()]{1,200})\)$/) ?? [];
    if (!name) return [];
    const pairs = lines[i + 1]?.split("|").map((pair) => pair.trim()) ?? [];
    const field = (key: string) => pairs.find((pair) => pair.startsWith(`${key}:`))?.slice(key.length + 1);
    const articles = Number.parseInt(field("Articles")?.replaceAll(",", "") ?? "", 10);
    const articleCount = Number.isNaN(articles) ? undefined : articles;
    return [{ name, label, subject: subjectOf(field("Type")), organization: publisherOf(name), articleCount }];
  });
  return counted(items, declared);
}

/** In order of preference. */
export const LISTINGS: Listing[] = [
  {
    tool: "list_resources_for_language",
    language: (tag) => tag,
    parse: (text) =>
      Object.entries(parseJson(bySubjectSchema, text).resourcesBySubject).flatMap(([heading, items]) =>
        items.map((item) => ({ ...item, subject: subjectOf(item.subject ?? heading) })),
      ),
  },
  {
    tool: "list_resources",
    language: (tag) => tag,
    parse(text) {
      const start = Math.max(text.indexOf("{"), 0);
      const { available } = parseJson(availableSchema, text.slice(start));
      const items = available.map(({ abbreviation, subject }) => ({ name: abbreviation, subject: subjectOf(subject) }));
      // The line may name the language too, and a tag can hold digits (`es-419`).
      return counted(items, text.slice(0, start).match(/(?<![\w-])\d+\b/)?.[0]);
    },
  },
  { tool: "list", language: aquiferCode, parse: parseAquifer },
];
