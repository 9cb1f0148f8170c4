/** Names one conversation: a user's private chat, a group, or a thread of a group. */
export type ConversationAddress = { org: string; userId: string } | { org: string; chatId: string; threadId?: string };

/**
 * The key that a conversation's rows and its Durable Object go by. Each part is escaped, so no two collide.
 *
 * @example conversationKey({ org: "River Team", userId: "a:b" }) // "user:River%20Team:a%3Ab"
 */
export function conversationKey(address: ConversationAddress): string {
  const parts =
    "chatId" in address
      ? ["group", address.org, address.chatId, ...(address.threadId === undefined ? [] : [address.threadId])]
      : ["user", address.org, address.userId];
  return parts.map(encodeURIComponent).join(":");
}

export function parseConversationKey(key: string): ConversationAddress {
  const [kind, org = "", id = "", threadId] = key.split(":").map(decodeURIComponent);
  if (kind === "user") return { org, userId: id };
  return threadId === undefined ? { org, chatId: id } : { org, chatId: id, threadId };
}

/** The key of the conversation that a conversation route's path names. */
export function keyInPath(params: { org?: string; userId?: string; chatId?: string; threadId?: string }): string {
  const { org = "", userId = "", chatId, threadId } = params;
  return conversationKey(chatId === undefined ? { org, userId } : { org, chatId, threadId });
}
