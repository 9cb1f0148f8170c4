import type { Attachment, ChatResponse, Citation, TurnEvent } from "../../chat/api.ts";
import type { HistoryEntry } from "../../conversation/api.ts";
import type { Feedback, Turn } from "../../turn/api.ts";

/** Why something failed. `code` is the server's, or `NETWORK_ERROR`. */
export interface ChatError {
  code: string;
  message: string;
}

/** One message and its answer. */
export interface ChatTurn {
  /** Stays the same from `send` onwards, so it suits a list's key. The actions take it. */
  id: string;
  /** The server's name for the turn, once the server has it. */
  messageId?: string;
  /** `sending` lasts until the server has the message, however long the network is away. */
  status: "sending" | "queued" | "running" | "complete" | "failed" | "cancelled";
  /** What was asked. For a voice message, its transcript once the turn has ended. */
  message: string;
  isVoice: boolean;
  /** Markdown, which grows as it streams. Sanitise it before showing it as HTML. */
  answer: string;
  /** What the assistant is doing now, such as "Looking that up…". */
  activity?: string;
  /** The tool calls that this page saw being made. */
  tools: { name: string; input: unknown; done: boolean }[];
  citations: Citation[];
  attachments: Attachment[];
  /** The voice message and the spoken answer. Load them with `fetchAudio`. */
  recordingUrl?: string;
  speechUrl?: string;
  rating?: Feedback["rating"];
  error?: ChatError;
  createdAt: number;
}

export const isOpen = ({ status }: ChatTurn): boolean =>
  status === "sending" || status === "queued" || status === "running";

export const blankTurn = (id: string, message: string, createdAt: number): ChatTurn => ({
  id,
  status: "sending",
  message,
  isVoice: false,
  answer: "",
  tools: [],
  citations: [],
  attachments: [],
  createdAt,
});

const answerOf = ({ responses, citations = [], attachments = [], voice_audio_url }: ChatResponse) => ({
  answer: responses.join("\n"),
  citations,
  attachments,
  speechUrl: voice_audio_url ?? undefined,
});

export function applyEvent(turn: ChatTurn, event: TurnEvent): ChatTurn {
  const ended = () => ({ ...turn, activity: undefined, tools: turn.tools.map((tool) => ({ ...tool, done: true })) });
  switch (event.type) {
    case "status":
      return { ...turn, status: "running", activity: event.message };
    case "progress":
      return { ...turn, status: "running", activity: undefined, answer: turn.answer + event.text };
    case "reset":
      return { ...turn, answer: event.text };
    case "tool_use":
      return { ...turn, tools: [...turn.tools, { name: event.tool, input: event.input, done: false }] };
    case "tool_result": {
      const index = turn.tools.findIndex(({ name, done }) => name === event.tool && !done);
      return { ...turn, tools: turn.tools.map((tool, i) => (i === index ? { ...tool, done: true } : tool)) };
    }
    case "complete":
      return { ...ended(), status: "complete", ...answerOf(event.response) };
    case "error":
      return event.code === "TURN_CANCELLED"
        ? { ...ended(), status: "cancelled" }
        : { ...ended(), status: "failed", error: { code: event.code, message: event.error } };
    default:
      return turn;
  }
}

const fromRecord = (record: Turn): ChatTurn => ({
  ...blankTurn(record.message_id, record.message, Date.parse(record.created_at)),
  ...(record.response && answerOf(record.response)),
  messageId: record.message_id,
  status: record.status,
  isVoice: record.message_type === "audio",
  rating: record.feedback?.rating,
  error: record.status === "failed" ? record.error : undefined,
});

const fromEntry = (entry: HistoryEntry, id: string): ChatTurn => ({
  ...blankTurn(id, entry.user_message, entry.timestamp),
  messageId: entry.message_id,
  status: "complete",
  isVoice: entry.inbound_voice_audio_url !== null,
  answer: entry.assistant_response,
  citations: entry.citations ?? [],
  attachments: entry.attachments ?? [],
  recordingUrl: entry.inbound_voice_audio_url ?? undefined,
  speechUrl: entry.voice_audio_url ?? undefined,
  rating: entry.rating,
});

/**
 * What is on screen, joined with what the server holds (newest first, as its routes give it). History has the
 * answered turns, and the records also have those that are waiting, running or failed.
 */
export function merge(shown: ChatTurn[], entries: HistoryEntry[], records: Turn[]): ChatTurn[] {
  const stored = new Map(records.toReversed().map((record) => [record.message_id, fromRecord(record)]));
  for (const entry of entries.toReversed()) {
    // Imported history has no ids.
    const id = entry.message_id ?? `${entry.timestamp}:${entry.user_message}`;
    stored.set(id, { ...fromEntry(entry, id), createdAt: stored.get(id)?.createdAt ?? entry.timestamp });
  }
  const wasAskedAgain = ({ id, status, message }: ChatTurn) =>
    (status === "failed" || status === "cancelled") &&
    records.find((record) => record.message === message)?.message_id !== id;

  const updated = shown.map((turn) => {
    const key = turn.messageId ?? turn.id;
    const latest = stored.get(key);
    stored.delete(key);
    if (!latest) return turn;
    // An open turn belongs to its stream, and the server's word on a running one may already be old.
    if (isOpen(turn) || isOpen(latest)) return { ...turn, createdAt: latest.createdAt };
    const { id, tools, answer, rating } = turn;
    return { ...latest, id, tools, answer: latest.answer || answer, rating: rating ?? latest.rating };
  });

  // A phone's clock may be wrong, so what is on screen keeps its order, and only the rest is placed by time.
  for (const turn of stored.values()) {
    if (wasAskedAgain(turn)) continue;
    const isLater = (other: ChatTurn) => other.status === "sending" || other.createdAt > turn.createdAt;
    const index = updated.findIndex(isLater);
    updated.splice(index === -1 ? updated.length : index, 0, turn);
  }
  return updated;
}
