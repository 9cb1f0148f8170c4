import { atom } from "nanostores";
import { Refusal } from "../transport.ts";
import { type ChatError, type ChatTurn, isOpen } from "./turn.ts";

/** What `useChat` shows. */
export interface ChatState {
  /** Oldest first. */
  turns: ChatTurn[];
  /** True until the history has first been loaded, or has failed to load. */
  loading: boolean;
  /** Whether a message is on its way or being answered. More may be sent meanwhile: they queue. */
  busy: boolean;
  /** Whether the server is out of reach. The chat keeps trying by itself. */
  offline: boolean;
  /** Whether `loadEarlier` has more to give. */
  hasEarlier: boolean;
  /** Why the history could not be loaded. A turn's own failure is on the turn. */
  error: ChatError | undefined;
}

export const INITIAL_STATE: ChatState = {
  turns: [],
  loading: true,
  busy: false,
  offline: false,
  hasEarlier: false,
  error: undefined,
};

export const errorOf = (error: unknown): ChatError =>
  error instanceof Refusal
    ? { code: error.code, message: error.message }
    : { code: "NETWORK_ERROR", message: "The server could not be reached." };

export function createChatState() {
  const store = atom(INITIAL_STATE);
  // Reading the store itself would count as showing it, and start the chat.
  let current = INITIAL_STATE;

  function set(changes: Partial<ChatState>): void {
    const next = { ...current, ...changes };
    current = { ...next, busy: next.turns.some(isOpen) };
    store.set(current);
  }

  return {
    store,
    set,
    turns: () => current.turns,
    find: (id: string) => current.turns.find((turn) => turn.id === id),
    update: (id: string, change: (turn: ChatTurn) => Partial<ChatTurn>) =>
      set({ turns: current.turns.map((turn) => (turn.id === id ? { ...turn, ...change(turn) } : turn)) }),
    drop: (id: string) => set({ turns: current.turns.filter((turn) => turn.id !== id) }),
    reached: (yes: boolean) => current.offline === yes && set({ offline: !yes }),
  };
}

export type ChatStateHandle = ReturnType<typeof createChatState>;
