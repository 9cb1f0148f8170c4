import { roleOf } from "./usfm-markers.ts";

/** A marker and the text up to the next one. */
export interface Token {
  /** Lower case, without `\`, `+` or `*`. Empty for text before the first marker and for a milestone's `\*`. */
  marker: string;
  closing: boolean;
  text: string;
  /** What follows `|` when the next marker closes this one, or when this is a milestone. */
  attributes: string | undefined;
  line: number;
}

const isInline = (marker: string) => roleOf(marker) === "style" && !/^z|^ts$|-/.test(marker);

/** Splits USFM at its markers, without judging them. */
export function* usfmTokens(source: string): Generator<Token> {
  // Digits after \c and \v are the number itself, typed without its space.
  const markers = /\\\+?([cv](?=\d)|[a-z]+\d*(?:-(?:[se](?![a-z])|\d+))?|(?=\*))(\*?)/gi;
  let open: RegExpExecArray | null = null;
  let [start, line] = [0, 1];
  do {
    const next = markers.exec(source);
    const marker = open?.[1]?.toLowerCase() ?? "";
    const closing = Boolean(open?.[2]);
    const raw = source.slice(start, next?.index);
    // The white space after an opening marker only ends its name.
    let text = closing || !open ? raw : raw.replace(isInline(marker) ? /^\s/ : /^[^\S\n]/, "");
    let attributes: string | undefined;
    const bar = text.indexOf("|");
    if (bar !== -1 && next?.[2] && !/^(?:f|fe|ef|x|ex|wj|add|qt)$/i.test(next[1] ?? "")) {
      [text, attributes] = [text.slice(0, bar), text.slice(bar + 1)];
    } else if (bar !== -1 && marker.endsWith("-s")) {
      // Early aligned files end a milestone with the line instead of `\*`.
      const end = text.includes("\n", bar) ? text.indexOf("\n", bar) : text.length;
      [text, attributes] = [text.slice(end + 1), text.slice(bar + 1, end)];
    }
    if (next?.[1] === "" && !closing) text = "";
    yield { marker, closing, text, attributes, line };
    for (let at = raw.indexOf("\n"); at !== -1; at = raw.indexOf("\n", at + 1)) line++;
    [open, start] = [next, markers.lastIndex];
  } while (open);
}

/** Reads `lemma="…" x-strong="…"`, dropping the `x-`. A bare value is the lemma. */
export function readAttributes(text: string): Map<string, string> {
  if (!text.includes("=")) return new Map([["lemma", text.trim()]]);
  const pairs = text.matchAll(/(?<![\w-])(?:x-)?([\w-]+) *= *"([^"]*)"/g);
  return new Map([...pairs].map(([, name = "", value = ""]) => [name, value.trim()]));
}
