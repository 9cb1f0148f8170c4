// A Durable Object's row holds 2 MB. A step has a row to itself; params, events and output share one.
export const MAX_BYTES = { step: 1_500_000, params: 1_000_000, events: 400_000, output: 400_000 };

/** The most that JSON makes of one UTF-16 unit, and of a number or other leaf with its punctuation. */
const [CHAR_BYTES, LEAF_BYTES] = [6, 32];
const MAX_DEPTH = 32;
const UNSURE = Symbol();

/** Copies plain data that surely fits, sharing its strings. A prompt's trip through JSON took several times as long. */
function copyPlain(value: unknown, room: { bytes: number }, depth: number): unknown {
  room.bytes -= LEAF_BYTES + (typeof value === "string" ? value.length * CHAR_BYTES : 0);
  if (room.bytes < 0 || depth > MAX_DEPTH) return UNSURE;
  if (typeof value === "string" || typeof value === "boolean" || value === null) return value;
  // Adding zero turns -0 into 0, as JSON does.
  if (typeof value === "number") return Number.isFinite(value) ? value + 0 : UNSURE;
  if (typeof value !== "object" || "toJSON" in value) return UNSURE;

  if (Array.isArray(value)) {
    const items: unknown[] = [];
    for (const item of value) {
      const copy = copyPlain(item, room, depth + 1);
      if (copy === UNSURE) return UNSURE;
      items.push(copy);
    }
    return items;
  }
  if (Object.getPrototypeOf(value) !== Object.prototype) return UNSURE;
  const members: Record<string, unknown> = {};
  for (const key of Object.keys(value)) {
    const member = (value as Record<string, unknown>)[key];
    if (member === undefined) continue;
    room.bytes -= key.length * CHAR_BYTES;
    const copy = copyPlain(member, room, depth + 1);
    if (copy === UNSURE || key === "__proto__") return UNSURE;
    members[key] = copy;
  }
  return members;
}

/** `value` as it will read after being stored. */
export function asStored<T>(value: T, subject: string, maxBytes: number): T {
  const copy = copyPlain(value, { bytes: maxBytes }, 0);
  if (copy !== UNSURE) return copy as T;
  const json = JSON.stringify(value);
  if (json === undefined) return undefined as T;
  if (json.length * 3 > maxBytes && Buffer.byteLength(json) > maxBytes) {
    throw new RangeError(`${subject} is over ${maxBytes} bytes. Store it elsewhere and keep a key.`);
  }
  return JSON.parse(json);
}
