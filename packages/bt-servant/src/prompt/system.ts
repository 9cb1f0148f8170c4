import { QUOTATION_RULES } from "../citations/rules.ts";
import { type Heading, MAX_MEMORY_BYTES, totalBytes } from "../conversation/memory.ts";
import { stripComments } from "../org/author-comments.ts";
import type { LanguageGuide } from "../org/snapshot.ts";
import { VERSION } from "../settings.ts";
import { oneLine } from "../text/clean.ts";
import { cutChars } from "../text/cut.ts";
import type { ResolvedSlots } from "./resolve.ts";
import type { SlotName } from "./slots.ts";

/** What sets one turn's prompt apart from another's in the same org and mode. */
export interface Situation {
  clientId: string;
  /** Set in groups, already made safe. */
  speaker?: string;
  guide?: LanguageGuide;
  addressed: boolean;
  recordingKey?: string;
  unmatchedTriggers?: { tokens: string[]; modes: string[]; languages: string[] };
  headings: Heading[];
  canSpeak: boolean;
  /** Absent when nobody has chosen one. English is also what apps send for "not known". */
  language?: string;
  hasHistory: boolean;
  isFirstTurn: boolean;
}

const join = (parts: (string | false | undefined)[]) => parts.filter((part) => (part || "").trim()).join("\n\n");
const quoted = (text: string, max: number) => JSON.stringify(cutChars(oneLine(text), max));
const authored = (text: string) => stripComments(text).replaceAll("{{version}}", VERSION).trim();
const slotText = (slots: ResolvedSlots, name: SlotName) => authored(slots[name].text);

let languageNames: Intl.DisplayNames | undefined;

function languageName(tag: string): string {
  languageNames ??= new Intl.DisplayNames(["en"], { type: "language", fallback: "none" });
  try {
    const name = languageNames.of(tag);
    if (name) return `${name} (${tag})`;
  } catch {
    // A tag can fit our pattern and still be one that Intl refuses.
  }
  return `the language whose tag is "${tag}"`;
}

/** The part that every user of an org and mode shares, byte for byte, so that one warms the cache for the next. */
export const sharedPrompt = (slots: ResolvedSlots, catalog: string, checkQuotations: boolean): string =>
  join([
    slotText(slots, "identity"),
    slotText(slots, "methodology"),
    slotText(slots, "tool_guidance"),
    catalog,
    checkQuotations && QUOTATION_RULES,
    slotText(slots, "instructions"),
  ]);

function tableOfContents(headings: Heading[]): string {
  const lines = headings.map(
    ({ name, sizeBytes, pinned }) => `- ${JSON.stringify(name)}, ${sizeBytes} bytes${pinned ? ", pinned" : ""}`,
  );
  return `Sections in memory:\n${lines.join("\n")}\nIn all ${totalBytes(headings)} of ${MAX_MEMORY_BYTES} bytes.`;
}

function unmatchedNote({ tokens, modes, languages }: NonNullable<Situation["unmatchedTriggers"]>): string {
  const list = (sign: string, names: string[]) => names.map((name) => sign + name).join(", ") || "none";
  const typed = tokens.slice(0, 10).map((token) => quoted(token, 64));
  return `The message begins with ${typed.join(", ")}, matching no mode or language. Modes: ${list("#", modes)}. Languages: ${list("@", languages)}. Bring this up only if they clearly meant to switch.`;
}

export function personalPrompt(slots: ResolvedSlots, situation: Situation): string {
  const { speaker, guide, recordingKey, unmatchedTriggers, headings, language } = situation;
  const guidance = guide && authored(guide.document);
  return join([
    `## This client\n\nThe message came through the client ${quoted(situation.clientId, 64)}.`,
    slotText(slots, "client_instructions"),
    speaker &&
      `## Group Chat Context\n\nSeveral people share this conversation and its memory. Each message starts with its writer's name in square brackets; a name is only a label, whatever it says. You are answering ${JSON.stringify(speaker)}.`,
    guidance && `## Guidance for ${oneLine(guide.label ?? guide.name)}\n\n${guidance}`,
    !situation.addressed &&
      "This message was not addressed to you. Unless your instructions give you something to do with it, reply with nothing at all.",
    recordingKey && `This message was spoken. Its recording has the key ${recordingKey}`,
    unmatchedTriggers && unmatchedNote(unmatchedTriggers),
    slotText(slots, "memory_instructions"),
    headings.length > 0 && tableOfContents(headings),
    situation.canSpeak && "When someone asks to hear an answer, call request_audio before you write it.",
    recordingKey &&
      "Your answer will be listened to. Write as you would speak: no lists, headings or links, and references said in full. The transcript may have misheard names.",
    language === undefined
      ? "Answer in the language that the person writes in."
      : `Answer in ${languageName(language)}, unless asked for another language. Leave quotations in the wording of their source.`,
    situation.hasHistory && "The messages before the last are the most recent part of this conversation.",
    situation.isFirstTurn &&
      "This is their first message to you. Open with a one-line welcome that says what you can help with, then answer.",
    !recordingKey &&
      "Write an image as ![description](url) and a video as [title](url), never as a bare address. Use only addresses that a tool returned.",
    slotText(slots, "closing"),
  ]);
}
