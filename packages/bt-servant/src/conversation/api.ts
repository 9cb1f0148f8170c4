import { z } from "zod";
import { attachmentSchema, citationSchema } from "../chat/api.ts";
import { ADMIN, endpoint, ORG } from "../http/endpoint.ts";
import { slotChangesSchema, slotsSchema } from "../prompt/slots.ts";
import { languageTag } from "../text/language-tag.ts";
import { slug } from "../text/slug.ts";
import { feedbackSchema, turnSchema } from "../turn/api.ts";

export const USER = `${ORG}/users/:userId` as const;

/** The four paths at which a conversation's routes are served, and who may use each. */
export const CONVERSATION_BASES = [
  [USER, "user"],
  [`${ADMIN}/users/:userId`, "admin"],
  [`${ADMIN}/groups/:chatId`, "admin"],
  [`${ADMIN}/groups/:chatId/threads/:threadId`, "admin"],
] as const;

export const HISTORY_PAGE = 50;

const done = z.object({ message: z.string() });
const preferencesSchema = z.object({ response_language: z.string() });

const historyEntrySchema = z.object({
  message_id: z.string().optional(),
  user_message: z.string(),
  assistant_response: z.string(),
  timestamp: z.number(),
  created_at: z.string(),
  speaker: z.string().optional(),
  voice_audio_url: z.string().nullable(),
  voice_audio_key: z.string().optional(),
  inbound_voice_audio_url: z.string().nullable(),
  inbound_voice_audio_key: z.string().optional(),
  attachments: z.array(attachmentSchema).optional(),
  citations: z.array(citationSchema).optional(),
  rating: feedbackSchema.shape.rating.optional(),
});
/** One question and its answer. */
export type HistoryEntry = z.infer<typeof historyEntrySchema>;

const time = z.number().int().min(0).max(8e12);
const sectionSchema = z.object({ content: z.string(), createdAt: time, updatedAt: time, pinned: z.boolean() });

const memorySchema = z.object({
  content: z.string(),
  toc: z.object({
    entries: z.array(z.object({ name: z.string(), sizeBytes: z.number(), pinned: z.boolean() })),
    totalSizeBytes: z.number(),
    maxSizeBytes: z.number(),
  }),
  entries: z.record(z.string(), sectionSchema),
});
export type Memory = z.infer<typeof memorySchema>;

/** The parts of an export that can be loaded again. A part that is left out stays as it was. */
export const importSchema = z.object({
  history: z
    .array(
      z.object({
        message_id: z.string().max(64).optional(),
        speaker: z.string().max(1000).optional(),
        user_message: z.string().max(200_000),
        assistant_response: z.string().max(200_000),
        timestamp: time,
      }),
    )
    .max(100)
    .optional(),
  memory: z.object({ entries: z.record(z.string(), sectionSchema) }).optional(),
  preferences: z.object({ response_language: languageTag }).optional(),
  mode: slug.nullable().optional(),
  prompt_overrides: slotChangesSchema.optional(),
});
export type ConversationImport = z.output<typeof importSchema>;

const pathId = z.string().regex(/^[\w.:-]{1,256}$/, "must be 1 to 256 letters, digits or _ . : -");
/** The original worker's rule. A chat may have any id, so export, erasure and the turn routes take any. */
const plainIds = z.object({ chatId: pathId.optional(), threadId: pathId.optional() });

// Existing clients send numbers that are no numbers, and expect the default.
const lenientCount = (fallback: number, min: number) => z.coerce.number().int().min(min).catch(fallback);

/** The state routes of the conversation at `base`. */
export const conversationApi = <const TBase extends string>(base: TBase, access: "user" | "admin") => {
  const at = <const TSuffix extends string>(suffix: TSuffix) => ({
    path: `${base}${suffix}` as const,
    access,
    params: ["", "/export"].includes(suffix) ? undefined : plainIds,
  });
  const modeSchema = z.object({ mode: z.string().nullable() });
  return {
    getHistory: endpoint({
      method: "GET",
      ...at("/history"),
      summary: "A page of history, oldest first unless order=desc",
      query: z.object({
        limit: lenientCount(HISTORY_PAGE, 1),
        offset: lenientCount(0, 0),
        order: z.enum(["asc", "desc"]).default("asc"),
      }),
      response: z.object({
        user_id: z.string(),
        entries: z.array(historyEntrySchema),
        total_count: z.number(),
        limit: z.number(),
        offset: z.number(),
      }),
    }),
    deleteHistory: endpoint({
      method: "DELETE",
      ...at("/history"),
      summary: "Delete history, with its turn records and audio",
      response: done,
    }),
    getPreferences: endpoint({
      method: "GET",
      ...at("/preferences"),
      summary: "Preferences",
      response: preferencesSchema,
    }),
    putPreferences: endpoint({
      method: "PUT",
      ...at("/preferences"),
      summary: "Set the response language",
      body: z.object({ response_language: languageTag.optional() }),
      response: preferencesSchema,
    }),
    getMemory: endpoint({ method: "GET", ...at("/memory"), summary: "What is remembered", response: memorySchema }),
    deleteMemory: endpoint({ method: "DELETE", ...at("/memory"), summary: "Forget everything", response: done }),
    getMode: endpoint({ method: "GET", ...at("/mode"), summary: "The selected mode", response: modeSchema }),
    putMode: endpoint({
      method: "PUT",
      ...at("/mode"),
      summary: "Select a mode. Users may select published ones only",
      body: z.object({ mode: slug }),
      response: modeSchema.extend(done.shape),
    }),
    deleteMode: endpoint({
      method: "DELETE",
      ...at("/mode"),
      summary: "Select no mode",
      response: modeSchema.extend(done.shape),
    }),
    getOverrides: endpoint({
      method: "GET",
      ...at("/prompt-overrides"),
      access: "admin",
      summary: "This conversation's own prompt slots",
      response: slotsSchema,
    }),
    putOverrides: endpoint({
      method: "PUT",
      ...at("/prompt-overrides"),
      access: "admin",
      summary: "Set or clear this conversation's own prompt slots",
      body: slotChangesSchema,
      response: slotsSchema,
    }),
    deleteOverrides: endpoint({
      method: "DELETE",
      ...at("/prompt-overrides"),
      access: "admin",
      summary: "Clear this conversation's own prompt slots",
      response: done,
    }),
    exportAll: endpoint({
      method: "GET",
      ...at("/export"),
      summary: "Everything held on this conversation",
      response: z.object({
        conversation: z.string(),
        exported_at: z.string(),
        preferences: preferencesSchema,
        mode: z.string().nullable(),
        language: z.string().nullable(),
        prompt_overrides: slotsSchema,
        history: z.array(historyEntrySchema),
        memory: memorySchema,
        turns: z.array(turnSchema),
        audio: z.array(z.object({ key: z.string(), url: z.string() })),
      }),
    }),
    importAll: endpoint({
      method: "POST",
      ...at("/import"),
      access: "admin",
      summary: "Load history, memory and preferences. It merges, so it is safe to repeat",
      body: importSchema,
      response: z.object({ history_added: z.number(), memory_added: z.number() }),
      maxBodyBytes: 8 * 1024 * 1024,
    }),
    erase: endpoint({
      method: "DELETE",
      ...at(""),
      summary: "Erase this conversation, audio included, stopping any turn",
      response: done,
    }),
  };
};
