import { createHash } from "node:crypto";
import { type ConversationAddress, conversationKey } from "../conversation/address.ts";
import { MOUNT_ROUTE } from "../http/endpoint.ts";
import type { BlobInfo, BlobStore } from "./ports.ts";

export const RECORDINGS = "voice-submissions/";
export const SPEECH = "audio/";

const MAX_SEGMENT_CHARS = 100;

/** Free text as one segment that is safe in a key, a file path and a URL. Different texts can share one. */
function segment(text: string): string {
  const safe = text
    .replace(/[^\w.-]+/g, "-")
    .replace(/^-+/, "")
    .slice(0, MAX_SEGMENT_CHARS)
    .replace(/-+$/, "");
  return /^\.{0,2}$/.test(safe) ? "unknown" : safe;
}

/** As `segment`, with a digest added when something was lost, so that orgs in other scripts stay apart. */
function distinctSegment(text: string): string {
  const safe = segment(text);
  return safe === text ? safe : `${safe}-${createHash("sha256").update(text).digest("hex").slice(0, 12)}`;
}

const chatOf = (address: ConversationAddress) => ("chatId" in address ? address.chatId : address.userId);
const folderOf = (address: ConversationAddress) => `${distinctSegment(address.org)}/${segment(chatOf(address))}/`;

/** A new key for a voice message. It ends in `.ogg` whatever the format; the stored content type tells which. */
export const recordingKey = (address: ConversationAddress, speaker: string): string =>
  `${RECORDINGS}${folderOf(address)}${segment(speaker)}/${crypto.randomUUID()}.ogg`;

/** The key of a turn's spoken answer. It is always the same, so a step that runs again leaves one file. */
export const speechKey = (address: ConversationAddress, messageId: string): string =>
  `${SPEECH}${folderOf(address)}${distinctSegment(messageId)}.opus`;

/** Where a recording or a spoken answer is served. */
export function audioUrl(origin: string, key: string): string {
  const route = key.startsWith(RECORDINGS) ? RECORDINGS : SPEECH;
  return `${origin}${MOUNT_ROUTE}/${route}${key.split("/").map(encodeURIComponent).join("/")}`;
}

/** Every recording and spoken answer of one conversation. A group's does not include its threads'. */
export async function listAudio(blobs: BlobStore, address: ConversationAddress): Promise<BlobInfo[]> {
  const owner = conversationKey(address);
  const owned: BlobInfo[] = [];
  for (const kind of [RECORDINGS, SPEECH]) {
    for await (const info of blobs.list(kind + folderOf(address))) if (info.owner === owner) owned.push(info);
  }
  return owned;
}
