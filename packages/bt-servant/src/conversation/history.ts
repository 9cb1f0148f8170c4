import { rowId } from "@bt-servant/workflows/database";
import type { Attachment, Citation } from "../chat/api.ts";
import type { Uow } from "../schema.ts";
import type { Feedback } from "../turn/api.ts";
import { audioUrl, RECORDINGS } from "../voice/keys.ts";
import type { HistoryEntry } from "./api.ts";
import type { ConversationState } from "./row.ts";

export const MAX_STORED_HISTORY = 100;

/** An entry as it is stored. Audio is held by key, so that its URL can follow the host. */
export interface StoredEntry {
  message_id?: string;
  user_message: string;
  assistant_response: string;
  timestamp: number;
  speaker?: string;
  voice_audio_key?: string;
  inbound_voice_audio_key?: string;
  attachments?: Attachment[];
  citations?: Citation[];
  rating?: Feedback["rating"];
}

type Bounds = Pick<ConversationState, "historyFirst" | "historyNext">;

export const historyId = (key: string, position: number) => rowId(key, position);

export const findHistory = <T extends unknown[]>(uow: Uow<T>, key: string, newest: number) =>
  uow.find("history", (b) =>
    b
      .whereIndex("idx_history_conversation", (eb) => eb("conversation", "=", key))
      .orderByIndex("idx_history_conversation", "desc")
      .select(["entry", "rating"])
      .pageSize(newest),
  );

/** Rows from `findHistory`, oldest first. */
export const toEntries = (rows: { entry: unknown; rating: string | null }[]): StoredEntry[] =>
  rows.map(({ entry, rating }) => ({ ...(entry as StoredEntry), ...(rating && { rating }) }) as StoredEntry).reverse();

/** Adds entries and drops the oldest beyond `keep`. Returns the new bounds, for the conversation's row. */
export function appendHistory(uow: Uow, key: string, bounds: Bounds, entries: StoredEntry[], keep: number): Bounds {
  const historyNext = bounds.historyNext + entries.length;
  const historyFirst = Math.max(bounds.historyFirst, historyNext - keep);
  for (let position = bounds.historyFirst; position < Math.min(historyFirst, bounds.historyNext); position++) {
    uow.delete("history", historyId(key, position));
  }
  for (const [i, { rating = null, ...entry }] of entries.entries()) {
    const position = bounds.historyNext + i;
    if (position < historyFirst) continue;
    uow.create("history", { id: historyId(key, position), conversation: key, position, entry, rating });
  }
  return { historyFirst, historyNext };
}

export const clearHistory = (uow: Uow, key: string, bounds: Bounds): Bounds => appendHistory(uow, key, bounds, [], 0);

export const withOrigin = (attachments: Attachment[] | undefined, origin: string) =>
  attachments?.map((file) =>
    file.type === "audio" && file.r2_key.startsWith(RECORDINGS)
      ? { ...file, url: audioUrl(origin, file.r2_key) }
      : file,
  );

export const showEntry = (entry: StoredEntry, origin: string): HistoryEntry => ({
  ...entry,
  created_at: new Date(entry.timestamp).toISOString(),
  voice_audio_url: entry.voice_audio_key ? audioUrl(origin, entry.voice_audio_key) : null,
  inbound_voice_audio_url: entry.inbound_voice_audio_key ? audioUrl(origin, entry.inbound_voice_audio_key) : null,
  attachments: withOrigin(entry.attachments, origin),
});
