import { Lexer, type MarkedToken, type Token, Tokenizer, type Tokens } from "marked";
import { FENCE, type Run } from "./runs.ts";

const WORD_CHARACTER = /[\p{L}\p{N}]/gu;
const NAMED = new Map(
  Object.entries({ amp: "&", lt: "<", gt: ">", quot: '"', apos: "'", nbsp: "\u00a0", ndash: "–", mdash: "—" }),
);

/** Where in the document a token stands. */
interface Place extends Omit<Run, "text"> {
  indent: string;
}

/** A gloss such as "[1]: shepherd" reads as a link definition, which the lexer would swallow. */
class KeepingDefinitions extends Tokenizer {
  override def() {
    return undefined;
  }
}

/** Reads Markdown into runs. It drops markup, but never a word. */
export function readMarkdown(markdown: string): Run[] {
  try {
    const tokens = new Lexer({ gfm: true, tokenizer: new KeepingDefinitions() }).lex(markdown);
    return blocks(tokens, { marks: [], indent: "" }, "\n\n");
  } catch {
    // Thousands of nested quotes overflow the stack.
    return [{ text: markdown, marks: [] }];
  }
}

const words = (text: string, { indent, ...style }: Place): Run[] => [
  { ...style, text: text.replaceAll("\n", `\n${indent}`) },
];

const marked = (place: Place, mark: string): Place =>
  place.marks.includes(mark) ? place : { ...place, marks: [...place.marks, mark] };

const joined = (parts: Run[][], separator: string, place: Place): Run[] =>
  parts
    .filter((part) => part.length > 0)
    .flatMap((part, i) => (i === 0 ? part : [...words(separator, place), ...part]));

const blocks = (tokens: Token[], place: Place, separator: string): Run[] =>
  joined(
    tokens.map((token) => read(token as MarkedToken, place)),
    separator,
    place,
  );

function inline(tokens: Token[], place: Place): Run[] {
  return tokens.flatMap((token, i) => {
    // The stars of "2*3*4" are not emphasis, and must not turn into underscores.
    const inNumber = token.type === "em" && /\d$/.test(tokens[i - 1]?.raw ?? "");
    return inNumber ? words(token.raw, place) : read(token as MarkedToken, place);
  });
}

function read(token: MarkedToken, place: Place): Run[] {
  switch (token.type) {
    case "space":
    case "checkbox":
      return [];
    case "paragraph":
      return inline(token.tokens, place);
    case "heading":
      return inline(token.tokens, { ...marked(place, "*"), leadsOn: true });
    case "blockquote":
      return blocks(token.tokens, { ...place, quoted: true }, "\n\n");
    case "list":
      return joined(
        token.items.map((item) => listItem(item, place)),
        "\n",
        place,
      );
    case "table":
      return table(token, place);
    case "code":
      return code(token, place);
    case "hr":
      return words("———", place);
    case "strong":
      return inline(token.tokens, marked(place, "*"));
    case "em":
      return inline(token.tokens, marked(place, "_"));
    case "del":
      // In Korean and Japanese a single tilde joins the ends of a verse range.
      if (token.raw.startsWith("~~")) return inline(token.tokens, marked(place, "~"));
      return [...words("~", place), ...inline(token.tokens, place), ...words("~", place)];
    case "codespan":
      return words(token.text, marked(place, "`"));
    case "link":
    case "image":
      return link(token, place);
    case "text":
      if (token.tokens) return inline(token.tokens, place);
      return words(
        token.text.replace(/&(\w+);/g, (entity, name) => NAMED.get(name) ?? entity),
        place,
      );
    case "escape":
      return words(token.text, place);
    case "br":
      return words("\n", place);
    case "html":
      // Angle brackets may hold a translator's implied words, so only the few tags that models write are taken out.
      return words(
        token.raw
          .trimEnd()
          .replace(/<br\s*\/?>/gi, "\n")
          .replace(/<\/sup>/gi, " ")
          .replace(/<\/?(sup|sub|b|i|u|em|strong)>/gi, ""),
        place,
      );
    default:
      return words(token.raw, place);
  }
}

function code({ text, lang = "", codeBlockStyle }: Tokens.Code, place: Place): Run[] {
  // Indented text is more often a line of poetry than code.
  if (codeBlockStyle) return words(text, place);
  // What follows the opening fence may be a title or the first words, and not a language's name.
  const isLanguage = text && /^[a-z]*$/.test(lang);
  return words(isLanguage ? text : `${lang}\n${text}`.trim(), { ...marked(place, FENCE), indent: "" });
}

function listItem(item: Tokens.ListItem, place: Place): Run[] {
  // Markdown would renumber, but these may be verse numbers.
  const bullet = item.raw.match(/^\s*(\d+[.)])/)?.[1] ?? "-";
  const box = item.task ? (item.checked ? "☑ " : "☐ ") : "";
  const inner = { ...place, indent: `${place.indent}  ` };
  return [...words(`${bullet} ${box}`, { ...place, leadsOn: true }), ...blocks(item.tokens, inner, "\n")];
}

function link({ raw, href, title, text, tokens }: Tokens.Link | Tokens.Image, place: Place): Run[] {
  // A mark that touches an address becomes part of it.
  const bare = { ...place, marks: [] };
  if (!/^!?\[/.test(raw)) return words(raw.startsWith("<") && !href.includes("//") ? raw : text, bare);
  const target = [href, title].filter(Boolean).join(" ");
  if (!text || text === href) return words(target, bare);
  return [...inline(tokens, place), ...words(target && ` (${target})`, bare)];
}

/** A phone is too narrow for columns, so each row becomes lines of "heading: cell". */
function table({ raw, header, rows }: Tokens.Table, place: Place): Run[] {
  const count = (text: string) => text.match(WORD_CHARACTER)?.length ?? 0;
  // The lexer drops cells that have no heading.
  const isWhole =
    count(
      [header, ...rows]
        .flat()
        .map(({ text }) => text)
        .join(""),
    ) === count(raw);
  if (!isWhole || rows.length === 0) return words(raw.trim(), place);
  const labels = header.map(({ tokens }) => inline(tokens, { ...marked(place, "*"), leadsOn: true }));
  const line = (cell: Tokens.TableCell, i: number) =>
    joined([labels[i] ?? [], inline(cell.tokens, place)], ": ", { ...place, leadsOn: true });
  return joined(
    rows.map((row) => joined(row.map(line), "\n", place)),
    "\n\n",
    place,
  );
}
