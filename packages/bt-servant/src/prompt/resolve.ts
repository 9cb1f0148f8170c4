import { DEFAULT_SLOTS } from "./defaults.ts";
import { SLOT_NAMES, type SlotName, type Slots } from "./slots.ts";

const TIERS = ["user", "mode", "org"] as const;
type Tier = (typeof TIERS)[number];

export type ResolvedSlots = Record<SlotName, { text: string; tier: Tier | "default" }>;

/** Each slot comes whole from the first tier in which it is not blank. */
export function resolveSlots(tiers: Partial<Record<Tier, Slots>>): ResolvedSlots {
  const resolve = (slot: SlotName) => {
    const tier = TIERS.find((name) => tiers[name]?.[slot]?.trim());
    return { text: (tier && tiers[tier]?.[slot]) ?? DEFAULT_SLOTS[slot], tier: tier ?? "default" };
  };
  return Object.fromEntries(SLOT_NAMES.map((slot) => [slot, resolve(slot)])) as ResolvedSlots;
}
