import type { Collection } from "../api.ts";
import { bookName, listBooks } from "../references/books.ts";
import { excerpt, oneSpace } from "../text/fold.ts";
import type { Findings } from "./script.ts";

type One<TKey extends keyof Findings> = NonNullable<Findings[TKey]> extends (infer TItem)[] ? TItem : never;

export const EXAMPLES = `Send me one of these:

- **Titus 1:1** for a passage, in every translation or one that you name
- **notes on Titus 1:1**, **questions on Titus 1** or **key terms in Titus 1:1**
- **Greek behind Titus 1:1** for the original words
- **how is faith translated** or **lemma G4102** to check a term for consistency
- **define grace** for a word article
- **search eternal life**
- **what resources are there**`;

/** Links between resources lead nowhere in a chat. */
const withoutLinks = (text: string) =>
  text
    .replace(/ ?\([^()\n]{0,40}\[\[rc:\/\/[^()]*\)/g, "")
    .replace(/\[\[rc:\/\/[^\]]*\/([^\]/]*)\]\]/g, "$1")
    .replace(/\[([^[\]]*)\]\((?:rc:|\.)[^()]*\)/g, "$1")
    .replace(/^#+ *(.+)$/gm, "**$1**");

const quotation = (lines: string[], reference: string, collection: string) =>
  [...lines, `— ${reference} (${collection})`].map((line) => `> ${line}`).join("\n");

function passage({ collection, verses }: One<"passages">): string[] {
  // One quotation for each run of verses, so that its reference names exactly what it shows.
  const runs: (typeof verses)[] = [];
  for (const verse of verses) {
    const before = runs.at(-1)?.at(-1);
    const follows = Number(/\d+(?=\D*$)/.exec(before?.verse ?? "")) + 1 === Number.parseInt(verse.verse, 10);
    if (follows && before?.chapter === verse.chapter && before.text && verse.text) runs.at(-1)?.push(verse);
    else runs.push([verse]);
  }
  return runs.flatMap(([first, ...rest]) => {
    if (!first) return [];
    const last = rest.at(-1)?.verse.replace(/^.*\D(?=\d)/, "");
    const reference = `${bookName(first.book)} ${first.chapter}:${last ? `${Number.parseInt(first.verse, 10)}-${last}` : first.verse}`;
    if (first.text) return quotation([first.text, ...rest.map(({ text }) => text)], reference, collection);
    return `${reference} has no text in ${collection}.${(first.footnotes ?? []).map((note) => ` Its footnote: ${note}`).join("")}`;
  });
}

function collection({ name, label, language, licence, credit, holds }: Collection): string {
  const { alignment, words, documents, ...byBook } = holds;
  const parts = Object.entries(byBook).map(([kind, { books }]) => `${kind.replace("_", " ")} for ${listBooks(books)}`);
  if (alignment) parts.push("original-language words");
  if (words) parts.push(`word articles (${words.count})`);
  if (documents) parts.push(`documents (${documents.count})`);
  const about = [label, language, licence, credit].filter(Boolean).join(", ");
  return `- **${name}**${about && ` (${about})`}: ${parts.join("; ") || "empty"}`;
}

function originalWords({ collection, reference, words }: One<"verses">): string {
  const lines = words.map(({ word, lemma, strong, rendering }) => {
    const [name, ...details] = [word, lemma, strong].filter(Boolean);
    return `- ${name}${details.length > 0 ? ` (${details.join(", ")})` : ""}${rendering ? `: ${rendering}` : ""}`;
  });
  return [`**Original words of ${reference}** in ${collection}`, ...lines].join("\n");
}

function usage({ collection, lemma, strong, count, renderings }: One<"lemmas">): string {
  const lines = renderings.map(
    ({ text, count, references }) =>
      `- ${text || "(not rendered)"} (${count}×): ${references.join("; ")}${count > references.length ? "; …" : ""}`,
  );
  return [
    `**${[lemma, strong].filter(Boolean).join(", ")}** occurs ${count === 1 ? "once" : `${count} times`} in ${collection}`,
    ...lines,
  ].join("\n");
}

function hit({ collection, kind, reference, title, text }: One<"hits">): string {
  if (kind === "scripture") return quotation([text], reference ?? "", collection);
  const what = title ?? `${kind === "notes" ? "Note" : "Question"} on ${reference}`;
  return `**${what}** in ${collection}\n${excerpt(oneSpace(withoutLinks(text)), 400)}`;
}

const list = (lines: string[] | undefined) => (lines?.length ? [lines.join("\n")] : []);

/** The findings as paragraphs of Markdown. */
export function paragraphsOf(found: Findings): string[] {
  if (found.empty) return ["The library is empty. An admin can fill it with `npm run import -- PATH_OR_URL`."];
  const paragraphs = [
    list(found.collections?.map(collection)),
    found.passages?.flatMap(passage),
    found.notes?.map(
      ({ collection, reference, quote, note }) =>
        `**Note on ${reference}** in ${collection}${quote && `: ${quote}`}\n${withoutLinks(note)}`,
    ),
    found.questions?.map(
      ({ collection, reference, question, response }) =>
        `**${oneSpace(question)}** (on ${reference}, in ${collection})\n${response}`,
    ),
    list(found.links?.map(({ reference, quote, article }) => `- ${reference}: ${quote} (${article})`)),
    found.verses?.map(originalWords),
    found.lemmas?.map(usage),
    found.words?.map(({ collection, text }) => `${withoutLinks(text)}\n\nFrom ${collection}.`),
    found.hits?.[0]?.match === "some" ? ["Nothing has all of those words. These have some:"] : [],
    found.hits?.map(hit),
    found.notice ? [found.notice] : [],
    found.cut ? ["There is more than fits here. Ask for a shorter passage, or name one collection."] : [],
    found.passages?.some((one) => one.collection === "sample")
      ? ["That is sample text, not a translation. Import a real one with `npm run import`."]
      : [],
  ].flatMap((some) => some ?? []);
  return paragraphs.length > 0 ? paragraphs : ["I found nothing in the library for that.", EXAMPLES];
}
