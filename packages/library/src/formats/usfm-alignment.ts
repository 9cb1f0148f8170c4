import type { OriginalWord } from "../api.ts";
import { readAttributes } from "./usfm-tokens.ts";

const ORIGINAL_SCRIPT = /[\p{sc=Greek}\p{sc=Hebrew}]/u;

const describe = (attributes: Map<string, string>): OriginalWord => ({
  lemma: attributes.get("lemma") || undefined,
  strong: attributes.get("strong") || attributes.get("strongs") || undefined,
  morph: attributes.get("morph") || undefined,
});

/** Gathers the original-language words of one verse, from `\zaln` milestones and from tagged `\w` words. */
export class VerseAlignment {
  readonly words: OriginalWord[] = [];
  #open: OriginalWord[] = [];
  #seen = new Map<string, OriginalWord>();
  #lastRendered = new Map<OriginalWord, number>();
  #count = 0;

  start(attributeText: string): void {
    const attributes = readAttributes(attributeText);
    const key = `${attributes.get("content")} ${attributes.get("occurrence") ?? this.words.length}`;
    let word = this.#seen.get(key);
    if (!word) {
      word = { word: attributes.get("content"), ...describe(attributes), rendering: "" };
      this.#seen.set(key, word);
      this.words.push(word);
    }
    // Real texts nest a few deep. The bound keeps unclosed milestones from making this quadratic.
    this.#open = [...this.#open.slice(-30), word];
  }

  end(): void {
    this.#open.pop();
  }

  word(text: string, attributeText: string | undefined): void {
    this.#count++;
    for (const word of new Set(this.#open)) {
      // One original word can be rendered in two places, as in "Now … came".
      const gap = this.#lastRendered.get(word) === this.#count - 1 ? " " : " … ";
      word.rendering += word.rendering ? gap + text : text;
      this.#lastRendered.set(word, this.#count);
    }
    if (this.#open.length > 0 || !attributeText) return;
    const word = describe(readAttributes(attributeText));
    const hasOriginalLemma = ORIGINAL_SCRIPT.test(word.lemma ?? "");
    // Any other lemma is a glossary entry.
    if (!word.strong && !hasOriginalLemma) return;
    this.words.push(ORIGINAL_SCRIPT.test(text) && word.lemma ? { word: text, ...word } : { ...word, rendering: text });
  }
}
