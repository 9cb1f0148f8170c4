import type { Runtime } from "../runtime.ts";
import { parseConversationKey } from "./address.ts";

/** The mode that a conversation has selected, which for a thread may be its group's. */
export async function selectedMode(
  { conversations }: Pick<Runtime, "conversations">,
  key: string,
  own: string | null,
): Promise<string | null> {
  const address = parseConversationKey(key);
  if (own !== null || !("threadId" in address)) return own || null;
  return conversations.modeOf(key.slice(0, key.lastIndexOf(":")));
}
