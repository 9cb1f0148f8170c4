import { z } from "zod";
import { cleanText } from "../text/clean.ts";

export const SLOT_NAMES = [
  "identity",
  "methodology",
  "tool_guidance",
  "instructions",
  "client_instructions",
  "memory_instructions",
  "closing",
] as const;

export type SlotName = (typeof SLOT_NAMES)[number];

/** Text for some of the seven parts of the system prompt. */
export type Slots = Partial<Record<SlotName, string>>;

export const slotsSchema = z.partialRecord(z.enum(SLOT_NAMES), z.string());

/** A change to slots: a string sets one, `null` clears it, and an absent key leaves it alone. */
export const slotChangesSchema = z.partialRecord(
  z.enum(SLOT_NAMES),
  z.string().max(8000).overwrite(cleanText).nullable(),
);
export type SlotChanges = z.output<typeof slotChangesSchema>;

export function mergeSlots(slots: Slots, changes: SlotChanges): Slots {
  return Object.fromEntries(Object.entries({ ...slots, ...changes }).filter(([, text]) => typeof text === "string"));
}
