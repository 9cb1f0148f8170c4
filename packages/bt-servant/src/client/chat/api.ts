import type { ChatRequest } from "../../chat/api.ts";
import type { conversationApi, HistoryEntry, USER } from "../../conversation/api.ts";
import type { Feedback, Turn, turnApi } from "../../turn/api.ts";
import type { Transport } from "../transport.ts";
import type { Outgoing } from "./outbox.ts";

const PAGE = 20;
const TIMEOUT_MS = 30_000;

type Api = ReturnType<typeof conversationApi<typeof USER>> & ReturnType<typeof turnApi<typeof USER>>;
type Suffix<TName extends keyof Api> = Api[TName]["path"] extends `${typeof USER}${infer TRest}` ? TRest : never;

/** The requests of a chat. The compiler holds each to a route of the server. */
export function chatRequests(transport: Transport, clientId: string) {
  function call<TName extends keyof Api>(
    method: Api[TName]["method"],
    suffix: Suffix<TName>,
    { messageId = "", query = "", ...init }: RequestInit & { messageId?: string; query?: string } = {},
  ) {
    const path = `/orgs/{org}/users/{userId}${suffix.replace(":messageId", encodeURIComponent(messageId))}${query}`;
    return transport.request(path, { method, signal: AbortSignal.timeout(TIMEOUT_MS), ...init });
  }

  return {
    async send({ id, text, audio }: Outgoing, signal: AbortSignal): Promise<Response> {
      const body: Partial<ChatRequest> = {
        client_id: clientId,
        org: await transport.ownOrg(),
        user_id: await transport.ownUserId(),
        message: text || undefined,
        ...(audio && { message_type: "audio", audio_base64: audio.base64, audio_format: audio.format }),
      };
      const headers = { "idempotency-key": id };
      return transport.request("/chat/stream", { method: "POST", body: JSON.stringify(body), headers, signal });
    },
    async history(offset: number): Promise<{ entries: HistoryEntry[]; total_count: number }> {
      const query = `?order=desc&limit=${PAGE}&offset=${offset}`;
      return (await call<"getHistory">("GET", "/history", { query })).json();
    },
    async turns(): Promise<{ turns: Turn[] }> {
      return (await call<"list">("GET", "/turns", { query: `?limit=${PAGE}` })).json();
    },
    events(messageId: string, lastEventId: string | undefined, signal: AbortSignal) {
      const headers: HeadersInit = lastEventId ? { "last-event-id": lastEventId } : {};
      return call<"events">("GET", "/turns/:messageId/events", { messageId, headers, signal });
    },
    cancel: (messageId: string) => call<"cancel">("POST", "/turns/:messageId/cancel", { messageId }),
    rate: (messageId: string, feedback: Feedback) =>
      call<"rate">("POST", "/turns/:messageId/feedback", { messageId, body: JSON.stringify(feedback) }),
    clear: () => call<"deleteHistory">("DELETE", "/history"),
    /** Only the path of `url` is used, so the token goes to this client's server and to no other. */
    async audio(url: string): Promise<Blob> {
      const [, path] = /\/api\/v1(\/(?:audio|voice-submissions)\/.+)/.exec(url) ?? [];
      if (!path) throw new Error("fetchAudio takes the address of a recording or a spoken answer.");
      return (await transport.request(path)).blob();
    },
  };
}

export type ChatRequests = ReturnType<typeof chatRequests>;
