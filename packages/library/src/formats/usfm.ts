import { LIMITS } from "../limits.ts";
import { bookOfCode, hasOneChapter } from "../references/books.ts";
import { LAST, position } from "../references/span.ts";
import { asciiDigits, excerpt, oneSpace } from "../text/fold.ts";
import { atLine, type Entries, fileError, type Reading, type Resource, type Verse } from "./resource.ts";
import { VerseAlignment } from "./usfm-alignment.ts";
import { roleOf } from "./usfm-markers.ts";
import { type Token, usfmTokens } from "./usfm-tokens.ts";

const PERIPHERAL = /^(?:FRT|BAK|OTH|INT|CNC|GLO|TDX|NDX|XX[A-G])$/i;
const VERSE_NUMBER =
  /^\s*(\p{Nd}+[a-z]?(?:\p{Cf}?[-–,]\p{Cf}?\p{Nd}+[a-z]?)*)(?![\p{Nd}a-z])\p{Cf}?\.?(?:\s|$|(?=\P{N}))/u;

/** `~` is a space that does not break, and `//` a place where a line may. */
const tidy = (text: string) => oneSpace(text.replace(/~|(?<!:)\/\//g, " "));

interface Draft extends Verse {
  alignment: VerseAlignment;
}

/** Takes the tokens of one book in order, and sends each piece of text to where it belongs. */
class BookReader {
  readonly #filename: string;
  readonly #book: string;
  readonly #warnings: string[];
  readonly #names = new Set<string>();
  readonly #drafts: Draft[] = [];
  readonly #places = new Set<string>();
  readonly #unknown = new Set<string>();
  #chapter: number | undefined;
  #alternateChapter: string | undefined;
  #verse: Draft | undefined;
  #paragraph: "scripture" | "heading" | "aside" = "aside";
  #heading = "";
  /** An open footnote, sidebar or other stretch that is not Scripture. */
  #inset: { opener: Token; text: string } | undefined;

  constructor(filename: string, book: string, warnings: string[]) {
    this.#filename = filename;
    this.#book = book;
    this.#warnings = warnings;
  }

  take(token: Token): void {
    const { marker, closing, text } = token;
    if (this.#inset) this.#takeInInset(token, this.#inset);
    else if (closing) {
      if (marker === "zaln-e") this.#verse?.alignment.end();
      this.#write(token);
    } else if (marker === "c") this.#startChapter(token);
    else if (marker === "v") this.#startVerse(token);
    else if (marker === "esb") this.#inset = { opener: token, text };
    else if (marker !== "") this.#open(token);
  }

  finish(): Resource[] {
    if (this.#inset) throw this.#unclosed(this.#inset.opener);
    const verses: Verse[] = [];
    const aligned: Entries["alignment"][] = [];
    for (const { alignment, ...verse } of this.#drafts) {
      verses.push({ ...verse, text: tidy(verse.text) });
      if (alignment.words.length > 0) aligned.push({ place: verse.place, spans: verse.spans, words: alignment.words });
    }
    if (verses.length === 0) return [];
    return [
      { kind: "scripture", key: this.#book, entries: verses, names: [...this.#names] },
      { kind: "alignment", key: this.#book, entries: aligned },
    ];
  }

  #open(token: Token): void {
    const { marker, text, attributes, line } = token;
    // A bare \s5 marks a chunk for translation tools, and no heading follows it.
    const role = marker === "s5" && /^[ \t]*(?:\n|$)/.test(text) ? "paragraph" : roleOf(marker);
    if (role === "note" || role === "hidden") {
      this.#inset = { opener: token, text };
    } else if (role === "line") {
      const [value = "", ...after] = text.split("\n");
      if (/^(?:h|toca?)\d?$/.test(marker) && tidy(value) && value.length <= 120) this.#names.add(tidy(value));
      this.#write({ ...token, text: ` ${after.join(" ")}` });
    } else if (role === "paragraph" || role === "heading" || role === "aside") {
      this.#paragraph = role === "paragraph" ? "scripture" : role;
      if (role === "heading") this.#heading += "\n";
      this.#write({ ...token, text: ` ${text}` });
    } else {
      if (!role && !this.#unknown.has(marker)) {
        this.#unknown.add(marker);
        this.#warn(line, `\\${excerpt(marker)} is not a USFM marker. The text after it was kept.`);
      }
      if (marker === "zaln-s" && this.#paragraph === "scripture") this.#verse?.alignment.start(attributes ?? "");
      if (marker === "zaln-e") this.#verse?.alignment.end();
      if (marker === "w" && this.#paragraph === "scripture") this.#verse?.alignment.word(tidy(text), attributes);
      this.#write(token);
    }
  }

  #write({ text, line }: Token): void {
    if (/\|\s*[\w-]+="/.test(text))
      throw this.#error(line, `"${excerpt(oneSpace(text))}" lacks its end marker, such as \\w*.`);
    if (this.#paragraph === "heading") this.#heading += text.replaceAll("\n", " ");
    else if (this.#paragraph === "aside") return;
    else if (this.#verse) this.#verse.text += text;
    else if (this.#chapter !== undefined && /\p{L}/u.test(text)) {
      this.#warn(
        line,
        `"${excerpt(oneSpace(text))}" stands before the chapter's first verse, and was kept as a heading.`,
      );
      this.#heading += "\n";
      this.#paragraph = "heading";
      this.#heading += oneSpace(text);
    }
  }

  #takeInInset(token: Token, inset: { opener: Token; text: string }): void {
    const { opener } = inset;
    const ends = opener.marker === "esb" ? token.marker === "esbe" : token.closing && token.marker === opener.marker;
    if (!ends) {
      // Where it should have ended cannot be known, and a guess would drop Scripture or add to it.
      const reopened = token.marker === opener.marker;
      if (token.marker === "v" || token.marker === "c" || reopened) throw this.#unclosed(opener);
      if (token.closing || !/^(?:fr|cat)$/.test(token.marker)) inset.text += token.text;
      return;
    }
    this.#inset = undefined;
    const value = tidy(inset.text);
    if (opener.marker === "ca") this.#alternateChapter = value;
    if (this.#verse && opener.marker === "va")
      this.#verse.alternate = `${this.#alternateChapter ?? this.#chapter}:${value}`;
    if (this.#verse && this.#paragraph === "scripture" && roleOf(opener.marker) === "note") {
      this.#verse.footnotes ??= [];
      // The first character is the note's caller.
      this.#verse.footnotes.push(value.replace(/^\S(?: |$)/, ""));
    }
    this.#write(token);
  }

  #startChapter({ text, line }: Token): void {
    const [, digits = "", rest = ""] = /^\s*(\p{Nd}+)\p{Cf}?\.?(\s.*)?$/su.exec(text) ?? [];
    const chapter = Number(asciiDigits(digits));
    if (!(chapter >= 1 && chapter < LAST))
      throw this.#error(line, `"\\c ${excerpt(oneSpace(text))}" has no chapter number from 1 to 998.`);
    this.#chapter = chapter;
    this.#alternateChapter = this.#verse = undefined;
    this.#paragraph = "scripture";
    this.#write({ marker: "c", closing: false, attributes: undefined, text: rest, line });
  }

  #startVerse(token: Token): void {
    const { text, line } = token;
    this.#chapter ??= hasOneChapter(this.#book) ? 1 : undefined;
    if (this.#chapter === undefined)
      throw this.#error(line, "this verse comes before any \\c, so its chapter is unknown.");
    const match = VERSE_NUMBER.exec(text) ?? /^\s*(\d+)(?=[a-z]{2})/.exec(text);
    const label = asciiDigits(match?.[1] ?? "")
      .replace(/\p{Cf}/gu, "")
      .replaceAll("–", "-")
      .replace(/\b0+(?=\d)/g, "");
    const numbers = label.match(/\d+/g)?.map(Number) ?? [];
    const [first = -1, last = first] = [numbers[0], numbers.at(-1)];
    if (!match || last < first || last >= LAST) {
      throw this.#error(line, `"\\v ${excerpt(oneSpace(text), 20)}" has no verse number such as 7 or 7-8.`);
    }
    if (this.#drafts.length === LIMITS.bookVerses) {
      throw this.#error(line, `a book may have at most ${LIMITS.bookVerses.toLocaleString("en")} verses.`);
    }
    const place = `${this.#chapter}:${label}`;
    if (this.#places.has(place)) this.#warn(line, `verse ${place} appears again. Both were kept.`);
    this.#places.add(place);
    this.#verse = {
      place,
      spans: [[position(this.#chapter, first), position(this.#chapter, last)]],
      text: "",
      heading: this.#heading.split("\n").map(tidy).filter(Boolean).join("\n") || undefined,
      alignment: new VerseAlignment(),
    };
    this.#drafts.push(this.#verse);
    this.#heading = "";
    this.#paragraph = "scripture";
    this.#write({ ...token, text: text.slice(match[0].length) });
  }

  #unclosed({ marker, line }: Token) {
    return this.#error(line, `\\${marker} is never closed with ${marker === "esb" ? "\\esbe" : `\\${marker}*`}.`);
  }

  #error(line: number, cause: string) {
    return fileError(this.#filename, line, cause);
  }

  #warn(line: number, cause: string): void {
    this.#warnings.push(atLine(this.#filename, line, cause));
  }
}

/**
 * Reads USFM 2 or 3. `fallbackBook` is asked only when there is no `\id`. Front matter, glossaries and books
 * without verses give no resources.
 */
export function readUsfm(filename: string, source: string, fallbackBook: () => string): Reading {
  const reading: Reading = { resources: [], warnings: [] };
  const hasId = /\\id\s/i.test(source);
  let reader = hasId ? undefined : new BookReader(filename, fallbackBook(), reading.warnings);
  const books = new Set<string>();
  for (const token of usfmTokens(source)) {
    if (token.marker !== "id") {
      if (token.marker === "v" && books.size === 0 && hasId)
        throw fileError(filename, token.line, "this verse comes before \\id.");
      reader?.take(token);
      continue;
    }
    reading.resources.push(...(reader?.finish() ?? []));
    const code = /^\s*([^\s,;:_.-]*)/.exec(token.text)?.[1] ?? "";
    const book = bookOfCode(code);
    if (!book && !PERIPHERAL.test(code)) {
      throw fileError(
        filename,
        token.line,
        `"${excerpt(code)}" after \\id is not a USFM book code such as GEN or TIT.`,
      );
    }
    if (book && books.has(book)) throw fileError(filename, token.line, `${book} starts here for a second time.`);
    books.add(book ?? code);
    reader = book ? new BookReader(filename, book, reading.warnings) : undefined;
  }
  reading.resources.push(...(reader?.finish() ?? []));
  return reading;
}
