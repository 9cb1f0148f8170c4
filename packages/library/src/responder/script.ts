import type { LibraryAnswer } from "../api.ts";
import type { LookUpRequest } from "./request.ts";

/** What the script leaves in `__result__`: parts of the tools' answers, cut to fit one tool result. */
export type Findings = Partial<
  LibraryAnswer<"resources"> &
    LibraryAnswer<"passage"> &
    LibraryAnswer<"notes"> &
    LibraryAnswer<"questions"> &
    LibraryAnswer<"words"> &
    LibraryAnswer<"wordLinks"> &
    LibraryAnswer<"originalWords"> &
    LibraryAnswer<"lemma"> &
    LibraryAnswer<"search">
> & { empty?: true; cut?: true };

// This runs in the sandbox. It is text, not a function, because bundlers rewrite functions.
const BODY = String.raw`
const { intent, message, subject } = request;
const absent = (tool) => typeof globalThis[tool] !== "function";

async function call(tool, input, noun) {
  if (absent(tool)) return { notice: "No " + noun + " have been imported." };
  try {
    return await globalThis[tool](input);
  } catch (error) {
    if (/is not a Bible reference/.test(error.message)) return undefined;
    return { notice: error.message.replace(/^(\w+: )+/, "") };
  }
}

async function answer() {
  if (absent("library_resources")) return { empty: true };
  const { collections } = await library_resources({});
  if (intent === "resources") return { collections };

  const said = message.toLowerCase().split(/[\s,;()?!]+/).map((word) => word.replace(/[.:]$/, ""));
  const namesOf = ({ name }) => [name.toLowerCase(), ...(/_.{3,}$/.test(name) ? [name.toLowerCase().split("_").pop()] : [])];
  const named = collections.filter((one) => namesOf(one).some((name) => said.includes(name)));
  const topic = subject.split(" ").filter((word) => !named.flatMap(namesOf).includes(word.toLowerCase())).join(" ") || subject;
  const from = (kind) => named.filter(({ holds }) => holds[kind]).map(({ name }) => name);
  const at = async (tool, kind, noun) =>
    (await call(tool, { reference: message, collection: from(kind) }, noun)) ??
    (await call(tool, { reference: topic, collection: from(kind) }, noun));
  const numbered = /\p{Nd}|[章篇]/u.test(topic) && !/\b[GH]\d+/i.test(topic);
  const passage = () => at("library_passage", "scripture", "books of Scripture");
  const notes = () => at("library_notes", "notes", "notes");
  const search = () => call("library_search", { q: topic, limit: 5, collection: named.map(({ name }) => name) });
  const isOriginal = (text) => /[\u0370-\u03ff\u1f00-\u1fff\u05d0-\u05ea]|^[GH]\d+[a-z]?$/i.test(text);

  // A word of a translation leads to its lemma through a verse that has it.
  async function lemmaOf(term) {
    if (isOriginal(term) || absent("library_original_words")) return term;
    const aligned = collections.filter(({ holds }) => holds.alignment).map(({ name }) => name);
    const { hits } = await library_search({ q: term, kind: "scripture", collection: aligned, limit: 3 });
    const parts = (text) => " " + text.toLowerCase().split(/[^\p{L}\p{M}\u200c\u200d]+/u).join(" ") + " ";
    for (const { reference, collection } of hits) {
      const { verses } = await library_original_words({ reference, collection });
      const words = verses.flatMap((verse) => verse.words).filter((word) => parts(word.rendering ?? "").includes(parts(term)));
      // Several words can share one rendering, and then the longest is rarely the article or the preposition.
      const [word] = words.sort((a, b) => (b.lemma ?? "").length - (a.lemma ?? "").length);
      if (word) return word.lemma ?? word.strong;
    }
    return term;
  }
  async function lemma() {
    const [term, ...place] = topic.split(" ");
    const first = topic.split(" ").find(isOriginal) ?? term;
    const input = { lemma: await lemmaOf(first), collection: from("alignment") };
    const reference = first === term ? place.join(" ") : "";
    return (reference && (await call("library_lemma", { ...input, reference }, "aligned texts"))) || call("library_lemma", input, "aligned texts");
  }

  if (intent === "search") return search();
  if (intent === "lemma") return (numbered && /^\P{L}*\p{L}+\P{L}*$/u.test(topic) && (await passage())) || lemma();
  const ask = { notice: "Name a passage too, such as Titus 1:1." };
  if (intent === "notes") return (await notes()) ?? search();
  if (intent === "questions") return (await at("library_questions", "questions", "questions")) ?? ask;
  if (intent === "links") return (await at("library_word_links", "word_links", "word links")) ?? ask;
  if (intent === "original") return (await at("library_original_words", "alignment", "aligned texts")) ?? lemma();

  const found = numbered || intent === "passage" ? await passage() : undefined;
  if (found?.passages?.length) {
    const explained = intent === "word" && /mean|signifi/i.test(message) ? await notes() : undefined;
    return { ...found, notes: explained?.notes };
  }
  if (found && numbered) return found;
  if (isOriginal(topic) && !topic.includes(" ")) {
    const usage = await lemma();
    if (usage.lemmas?.length) return usage;
  }
  const { words } = await call("library_word", { term: topic, collection: from("words") }, "word articles");
  if (words?.length && intent === "word") return { words };
  const hits = await search();
  return hits.hits?.length ? hits : words?.length ? { words } : { ...hits, notice: found?.passages && found.notice };
}

const result = await answer();
const cut = (owner, key, length) => {
  if (owner[key]?.length > length) [owner[key], result.cut] = [owner[key].slice(0, length), true];
};
const isSource = ({ language }) => /^(?:hbo|grc|el-x-koine)$/.test(language);
result.passages?.sort((a, b) => isSource(a) - isSource(b));
for (const passage of result.passages ?? []) {
  cut(passage, "verses", result.passages.length > 2 ? 10 : 30);
}
for (const usage of result.lemmas ?? []) {
  cut(usage, "renderings", 15);
  for (const rendering of usage.renderings) rendering.references = rendering.references.slice(0, 6);
}
for (const item of [...(result.notes ?? []), ...(result.words ?? [])]) cut(item, item.note ? "note" : "text", 4000);
for (const [key, length] of Object.entries({ notes: 12, questions: 20, links: 60, verses: 4, words: 3 })) cut(result, key, length);
while (JSON.stringify(result).length > 24000) {
  const key = Object.keys(result).filter((key) => Array.isArray(result[key]) && result[key].length > 0).pop();
  if (!key) break;
  if (key === "passages" && result.passages.length === 1 && result.passages[0].verses.length > 1) {
    cut(result.passages[0], "verses", result.passages[0].verses.length - 1);
  } else cut(result, key, result[key].length - 1);
}
__result__ = result;
`;

/** The person's words enter the code only as one JSON literal. */
export const scriptFor = (request: LookUpRequest): string => `const request = ${JSON.stringify(request)};${BODY}`;
