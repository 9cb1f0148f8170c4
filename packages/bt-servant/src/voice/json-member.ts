import { ServantError } from "../http/errors.ts";
import { parseJson } from "../http/json.ts";

/**
 * Takes the string value of one top-level member out of JSON text that arrives in parts, leaving `null` in
 * its place. All other text passes through as it came, so malformed JSON stays malformed.
 */
export class MemberLifter {
  readonly #name: string;
  #depth = 0;
  /** The kind of string that the text so far ends in. */
  #inside: "key" | "wanted" | "other" | undefined;
  /** The last character outside strings and white space, or `"` after a string. */
  #previous = "";
  #key = "";
  #atMember = false;
  #seen = false;
  /** The start of an escape that the next part finishes. */
  #held = "";

  constructor(name: string) {
    this.#name = name;
  }

  /** Splits the next part into JSON text to keep and more of the member's value, unescaped. */
  push(part: string): { kept: string; lifted: string } {
    const text = this.#held + part;
    let kept = "";
    let lifted = "";
    let keptUpTo = 0;
    let at = 0;
    while (at < text.length) {
      if (!this.#inside) {
        if (this.#step(text.charAt(at++)) === "wanted") {
          kept += text.slice(keptUpTo, at - 1);
          keptUpTo = at;
        }
        continue;
      }
      const end = endOfStringText(text, at);
      const closed = text[end] === '"';
      if (this.#inside === "key") this.#key += text.slice(at, end);
      if (this.#inside === "wanted") {
        lifted += parseJson(`"${text.slice(at, end)}"`);
        if (closed) kept += "null";
        keptUpTo = closed ? end + 1 : end;
      }
      at = end;
      if (!closed) break;
      if (this.#inside === "key") this.#closeKey();
      this.#inside = undefined;
      at++;
    }
    this.#held = text.slice(at);
    return { kept: kept + text.slice(keptUpTo, at), lifted };
  }

  /** Whether the text so far stops short, in the middle of a string. */
  get unfinished(): boolean {
    return this.#inside !== undefined;
  }

  /** Follows one character outside strings, and returns the kind of string that it opens. */
  #step(char: string) {
    if (char <= " ") return undefined;
    if (char === "{" || char === "[") this.#depth++;
    else if (char === "}" || char === "]") this.#depth--;
    else if (char === '"') {
      const before = this.#depth === 1 ? this.#previous : "";
      if (before === "{" || before === ",") this.#inside = "key";
      else this.#inside = before === ":" && this.#atMember ? "wanted" : "other";
      this.#key = "";
    }
    this.#previous = char;
    return this.#inside;
  }

  #closeKey(): void {
    this.#atMember = (this.#key.includes("\\") ? parseJson(`"${this.#key}"`) : this.#key) === this.#name;
    if (this.#atMember && this.#seen) throw new ServantError("VALIDATION_ERROR", `${this.#name}: is given twice`);
    this.#seen ||= this.#atMember;
  }
}

const QUOTE_OR_ESCAPE = /["\\]/g;

/** Where a string's text stops: at its closing quote, at an escape that is cut off, or at the end. */
function endOfStringText(text: string, from: number): number {
  QUOTE_OR_ESCAPE.lastIndex = from;
  while (QUOTE_OR_ESCAPE.test(text)) {
    const at = QUOTE_OR_ESCAPE.lastIndex - 1;
    const next = at + (text[at + 1] === "u" ? 6 : 2);
    if (text[at] === '"' || next > text.length) return at;
    QUOTE_OR_ESCAPE.lastIndex = next;
  }
  return text.length;
}
