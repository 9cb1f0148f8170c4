const PREFIX = "bt-servant:outbox:";

/** A message that the server may not have yet. Its `id` is its idempotency key. This is a stored format. */
export interface Outgoing {
  id: string;
  text: string;
  audio?: { base64: string; format: string };
  createdAt: number;
}

/** Private windows and sandboxed frames throw at the mere mention of storage, and a full one at each write. */
function attempt<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

/**
 * Keeps unsent messages across reloads, one item each so that tabs cannot overwrite one another. Until it is known
 * whose they are they stay with the tab, so that the next person at this browser never sends them.
 */
export function createOutbox(given: Storage | null | undefined) {
  const open = (name: "localStorage" | "sessionStorage") =>
    given === null ? undefined : attempt(() => (name === "localStorage" && given) || window[name]);
  let shelf = { storage: () => open("sessionStorage"), prefix: `${PREFIX}unclaimed:` };
  const unsaved = new Map<string, Outgoing>();
  const warn = (event: Event) => unsaved.size > 0 && event.preventDefault();

  function list(): Outgoing[] {
    const storage = shelf.storage();
    const keys = Array.from({ length: storage?.length ?? 0 }, (_, index) => storage?.key(index) ?? "");
    return keys
      .filter((key) => key.startsWith(shelf.prefix))
      .flatMap((key) => attempt<Outgoing>(() => JSON.parse(storage?.getItem(key) ?? "")) ?? [])
      .sort((a, b) => a.createdAt - b.createdAt);
  }

  function put(message: Outgoing): void {
    const key = shelf.prefix + message.id;
    attempt(() => shelf.storage()?.setItem(key, JSON.stringify(message)));
    if (shelf.storage()?.getItem(key)) return;
    unsaved.set(message.id, message);
    globalThis.addEventListener?.("beforeunload", warn);
  }

  function remove(id: string): void {
    shelf.storage()?.removeItem(shelf.prefix + id);
    unsaved.delete(id);
    if (unsaved.size === 0) globalThis.removeEventListener?.("beforeunload", warn);
  }

  /** Moves to the lasting shelf of one conversation. */
  function claim(owner: string[]): void {
    const prefix = `${PREFIX}${JSON.stringify(owner)}:`;
    if (prefix === shelf.prefix) return;
    const unclaimed = [...list(), ...unsaved.values()];
    for (const { id } of unclaimed) remove(id);
    shelf = { storage: () => open("localStorage"), prefix };
    for (const message of unclaimed) put(message);
  }

  return { list, put, remove, claim };
}
