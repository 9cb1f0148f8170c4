import { Badge } from "../ui/status.tsx";

/** The parts of the prompt, by the headings that a mode's document gives them. */
export const SLOTS = [
  ["identity", "Identity"],
  ["methodology", "Teaching Methodology"],
  ["tool_guidance", "Tool Guidance"],
  ["instructions", "Instructions"],
  ["client_instructions", "Client Instructions"],
  ["memory_instructions", "Memory Instructions"],
  ["closing", "Closing"],
] as const;

const TIERS = {
  user: <Badge tone="warn">Conversation</Badge>,
  mode: <Badge tone="warn">Mode</Badge>,
  org: <Badge tone="good">Org</Badge>,
  default: <Badge>Built in</Badge>,
};

export const Tier = ({ tier }: { tier: keyof typeof TIERS }) => TIERS[tier];
