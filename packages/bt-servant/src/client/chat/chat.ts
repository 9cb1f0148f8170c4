import { onMount, type ReadableAtom } from "nanostores";
import type { Feedback } from "../../turn/api.ts";
import { backOff, onReturn } from "../connection.ts";
import { type ClientOptions, isPassing, Refusal, type Transport } from "../transport.ts";
import { chatRequests } from "./api.ts";
import { createFollower } from "./follower.ts";
import { createOutbox, type Outgoing } from "./outbox.ts";
import { createSender } from "./sender.ts";
import { type ChatState, createChatState, errorOf, INITIAL_STATE } from "./state.ts";
import { blankTurn, type ChatTurn, isOpen, merge } from "./turn.ts";

/** The options of a client for one user's own conversation. */
export interface ChatClientOptions extends ClientOptions {
  /** By default, the user of the token. */
  userId?: string;
  /** Told to the model, and shown in the console. `"web"` by default. */
  clientId?: string;
  /** Where unsent messages outlast a reload. `localStorage` by default; `null` keeps them in memory only. */
  storage?: Storage | null;
}

/** What `useChat` can do. The actions that return a promise reject if the server refuses or cannot be reached. */
export interface ChatActions {
  /** Shows the message at once, and sends it as soon as the network allows. Blank text is ignored. */
  send(text: string): void;
  /** Sends a recording, such as one from `MediaRecorder`. The answer is spoken too, if the server can speak. */
  sendVoice(recording: Blob): Promise<void>;
  /** Stops every turn that has not ended. What was streamed stays on screen. */
  stop(): Promise<void>;
  /** Asks again in place of a failed or stopped turn. */
  retry(id: string): void;
  /** Gives up a message that the server never took. */
  discard(id: string): void;
  rate(id: string, rating: Feedback["rating"], comment?: string): Promise<void>;
  loadEarlier(): Promise<void>;
  /** Deletes the history on the server. What is remembered about the user stays. */
  clear(): Promise<void>;
  /** Loads a turn's `recordingUrl` or `speechUrl`, or an audio attachment. An `<audio>` tag cannot send the token. */
  fetchAudio(url: string): Promise<Blob>;
}

export interface Chat {
  state: ReadableAtom<ChatState>;
  actions: ChatActions;
}

/** Each field of the state in a framework's own wrapping. */
export const mapFields = <TFields>(wrap: (field: keyof ChatState) => unknown) =>
  Object.fromEntries(Object.keys(INITIAL_STATE).map((field) => [field, wrap(field as keyof ChatState)])) as TFields;

// `crypto.randomUUID` is missing from pages served over plain HTTP.
const newId = () => [...crypto.getRandomValues(new Uint32Array(4))].map((part) => part.toString(36)).join("-");

async function toBase64(blob: Blob): Promise<string> {
  const bytes = new Uint8Array(await blob.arrayBuffer());
  let binary = "";
  for (let at = 0; at < bytes.length; at += 8192) binary += String.fromCharCode(...bytes.subarray(at, at + 8192));
  return btoa(binary);
}

export function createChat(transport: Transport, options: ChatClientOptions, onTurnEnd: () => void): Chat {
  const state = createChatState();
  const requests = chatRequests(transport, options.clientId ?? "web");
  const outbox = createOutbox(options.storage);
  /** This page's messages, for as long as they may need sending again. */
  const messages = new Map<string, Outgoing>();
  let [historyLoaded, latestLoad, lastSentAt] = [0, 0, 0];

  const follow = createFollower(state, requests, ({ id, isVoice }) => {
    if (state.find(id)?.status === "complete") messages.delete(id);
    if (isVoice) load();
    onTurnEnd();
  });
  const flush = createSender(state, requests, messages, (stream) => {
    outbox.remove(stream.id);
    follow(stream);
  });

  function show(message: Outgoing): void {
    const { id, text, audio, createdAt } = message;
    messages.set(id, message);
    state.set({ turns: [...state.turns(), { ...blankTurn(id, text, createdAt), isVoice: Boolean(audio) }] });
  }

  function enqueue(text: string, audio?: Outgoing["audio"], id = newId()): void {
    lastSentAt = Math.max(Date.now(), lastSentAt + 1);
    const message = { id, text, audio, createdAt: lastSentAt };
    outbox.put(message);
    show(message);
    flush();
  }

  function restore(): void {
    for (const message of outbox.list()) if (!state.find(message.id)) show(message);
  }

  const isUnsent = (id: string) => messages.has(id) && !state.find(id)?.messageId;
  const readLatest = () => Promise.all([requests.history(0), requests.turns()]);

  /** Whatever could be one of the `unsent` turns is left out, so that no message shows twice. */
  function showLatest(latest: Awaited<ReturnType<typeof readLatest>>, unsent: ChatTurn[] = []): void {
    const [{ entries, total_count }, { turns }] = latest;
    const isOther = (message: string, isVoice: boolean) =>
      !unsent.some((turn) => (turn.isVoice ? isVoice : turn.message.trim() === message.trim()));
    historyLoaded = Math.max(historyLoaded, entries.length);
    const merged = merge(
      state.turns(),
      entries.filter((entry) => isOther(entry.user_message, entry.inbound_voice_audio_url !== null)),
      turns.filter((turn) => isOther(turn.message, turn.message_type === "audio")),
    );
    const answered = merged.filter(({ status }) => status === "complete").length;
    const hasEarlier = Math.max(historyLoaded, answered) < total_count;
    state.set({ turns: merged, hasEarlier, loading: false, offline: false, error: undefined });
    follow();
  }

  async function load(): Promise<void> {
    const ticket = ++latestLoad;
    for (let failures = 0; ticket === latestLoad; await backOff(++failures)) {
      try {
        outbox.claim([transport.root, await transport.ownOrg(), await transport.ownUserId()]);
        restore();
        flush();
        // Sending can take long, and the first sight of the history does not wait for it.
        if (historyLoaded === 0 && state.turns().some(({ status }) => status === "sending")) {
          const early = await readLatest();
          if (ticket !== latestLoad) return;
          showLatest(
            early,
            state.turns().filter(({ id }) => isUnsent(id)),
          );
        }
        // An unsent message may be on the server after all, and only sending it tells which turn it is.
        await flush();
        const latest = await readLatest();
        await flush();
        if (ticket === latestLoad) showLatest(latest);
        return;
      } catch (error) {
        if (ticket !== latestLoad) return;
        restore();
        state.set({ loading: false, offline: !(error instanceof Refusal), error: errorOf(error) });
        if (!isPassing(error)) return;
      }
    }
  }

  onMount(state.store, () => {
    if (typeof window === "undefined") return;
    const onOffline = () => state.reached(false);
    globalThis.addEventListener?.("offline", onOffline);
    const stop = onReturn(load);
    load();
    return () => {
      latestLoad++;
      globalThis.removeEventListener?.("offline", onOffline);
      stop();
    };
  });

  function forget(id: string): void {
    outbox.remove(id);
    messages.delete(id);
    state.drop(id);
  }

  const actions: ChatActions = {
    send(text) {
      if (text.trim()) enqueue(text);
    },
    async sendVoice(recording) {
      enqueue("", { base64: await toBase64(recording), format: recording.type });
    },
    async stop() {
      // Last first, or stopping one turn would start the next.
      const open = state.turns().filter(isOpen).reverse();
      for (const { id } of open.filter((turn) => !turn.messageId)) {
        outbox.remove(id);
        state.update(id, () => ({ status: "cancelled" }));
      }
      for (const { messageId } of open) if (messageId) await requests.cancel(messageId);
    },
    retry(id) {
      const turn = state.find(id);
      if (turn?.status !== "failed" && turn?.status !== "cancelled") return;
      const { text, audio } = messages.get(id) ?? { text: turn.message };
      if (!text && !audio) return;
      forget(id);
      // The server may have a message that it never confirmed, so that one keeps its key.
      enqueue(text, audio, turn.messageId ? undefined : id);
    },
    discard(id) {
      if (messages.has(id) && !state.find(id)?.messageId) forget(id);
    },
    async rate(id, rating, comment) {
      await requests.rate(state.find(id)?.messageId ?? id, { rating, comment });
      state.update(id, () => ({ rating }));
    },
    async loadEarlier() {
      const offset = historyLoaded;
      const { entries, total_count } = await requests.history(offset);
      historyLoaded = offset + entries.length;
      const before = state.turns().length;
      state.set({ turns: merge(state.turns(), entries, []), hasEarlier: historyLoaded < total_count });
      // Turns answered since the last page push older ones along, so a page may hold nothing new.
      if (state.turns().length === before && historyLoaded < total_count) await actions.loadEarlier();
    },
    async clear() {
      await requests.clear();
      historyLoaded = 0;
      state.set({ turns: state.turns().filter((turn) => isOpen(turn) || isUnsent(turn.id)), hasEarlier: false });
      // This replaces any load that began before the history was deleted.
      load();
    },
    fetchAudio: requests.audio,
  };

  return { state: state.store, actions };
}
