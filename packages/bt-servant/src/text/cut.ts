/** The first `max` UTF-16 units of `text`, or one fewer where that would split a character. */
export function cutChars(text: string, max: number): string {
  if (text.length <= max) return text;
  return text.slice(0, (text.codePointAt(max - 1) ?? 0) > 0xffff ? max - 1 : max);
}

export const byteLength = (text: string): number => Buffer.byteLength(text);

/** The longest start of `text` that fits `max` UTF-8 bytes. */
export function cutBytes(text: string, max: number): string {
  return text.slice(0, new TextEncoder().encodeInto(text, new Uint8Array(Math.max(max, 0))).read);
}
