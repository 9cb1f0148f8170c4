import { SLOT_NAMES, type SlotName, type Slots } from "../prompt/slots.ts";

const HEADINGS: Record<SlotName, string> = {
  identity: "## Identity",
  methodology: "## Teaching Methodology",
  tool_guidance: "## Tool Guidance",
  instructions: "## Instructions",
  client_instructions: "## Client Instructions",
  memory_instructions: "## Memory Instructions",
  closing: "## Closing",
};
const SLOT_BY_HEADING = new Map(SLOT_NAMES.map((slot) => [HEADINGS[slot], slot]));

/** The slots that a mode's document sets. Text before the first slot heading belongs to none. */
export function splitDocument(document: string): Slots {
  const sections: { slot: SlotName; lines: string[] }[] = [];
  for (const line of document.split("\n")) {
    const slot = SLOT_BY_HEADING.get(line.trimEnd());
    if (slot) sections.push({ slot, lines: [] });
    else sections.at(-1)?.lines.push(line);
  }
  return Object.fromEntries(
    sections.map(({ slot, lines }) => [slot, lines.join("\n").trim()]).filter(([, body]) => body),
  );
}

/** Slots as a document with all seven headings, for editors that only know documents. */
export function joinSlots(slots: Slots): string {
  return SLOT_NAMES.flatMap((slot) => [HEADINGS[slot], slots[slot]?.trim()])
    .filter(Boolean)
    .map((block) => `${block}\n\n`)
    .join("");
}
