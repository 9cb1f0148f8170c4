import { Lexer, type MarkedToken, type Token } from "marked";

const LINE_TAGS = /<\/?(?:br|p|div|li|tr|h[1-6]|hr|blockquote|summary)(?:\s[^<>=]*=[^<>]*)?\s*\/?>/gi;
const OTHER_TAGS =
  /<\/?(?:a|b|i|u|s|em|strong|span|sup|sub|small|mark|code|pre|img|ul|ol|table|thead|tbody|td|th|details)(?:\s[^<>=]*=[^<>]*)?\s*\/?>|<!--[^<]*?-->/gi;
const ENTITIES: Record<string, string> = {
  "&amp;": "&",
  "&lt;": "<",
  "&gt;": ">",
  "&quot;": '"',
  "&apos;": "'",
  "&nbsp;": " ",
  "&ndash;": "–",
  "&mdash;": "—",
  "&hellip;": "…",
  "&lsquo;": "‘",
  "&rsquo;": "’",
  "&ldquo;": "“",
  "&rdquo;": "”",
};

/** The words of a Markdown text, one block a line, without the markup, pictures and addresses. */
export function plainText(markdown: string): string {
  return (
    wordsOf(Lexer.lex(markdown), "\n")
      // Markdown leaves emphasis marks as text where they touch punctuation in a script without spaces.
      .replace(/\*{2,}/g, "")
      .replace(/[ \t]+/g, " ")
      .split("\n")
      .map((line) => line.trim())
      .filter(Boolean)
      .join("\n")
  );
}

const wordsOf = (tokens: Token[], separator = ""): string =>
  tokens.map((token) => wordsOfToken(token as MarkedToken)).join(separator);

function wordsOfToken(token: MarkedToken): string {
  switch (token.type) {
    case "heading":
    case "paragraph":
    case "strong":
    case "em":
      return wordsOf(token.tokens);
    case "blockquote":
      return wordsOf(token.tokens, "\n");
    case "text":
      return token.tokens ? wordsOf(token.tokens) : decodeEntities(token.text);
    case "code":
    case "codespan":
    case "escape":
      return token.text;
    case "del":
      // Single tildes are more often verse ranges, as in Korean and Japanese, than struck text.
      return token.raw.startsWith("~~") ? wordsOf(token.tokens) : `~${wordsOf(token.tokens)}~`;
    case "link":
      return /^(?:https?:\/\/|www\.)\S+$/i.test(token.text) ? "" : wordsOf(token.tokens);
    case "list":
      // The numbers stay as written: they may be verse numbers.
      return token.items
        .map((item) => `${/^\s*\d+[.)]/.exec(item.raw)?.[0] ?? ""} ${wordsOf(item.tokens, "\n")}`)
        .join("\n");
    case "table":
      return [token.header, ...token.rows]
        .map((row) => row.flatMap((cell) => wordsOf(cell.tokens) || []).join(", "))
        .join("\n");
    case "html":
      // Translators put implied words in angle brackets, so only real tags go.
      return decodeEntities(token.text.replace(LINE_TAGS, "\n").replace(OTHER_TAGS, "").replace(/[<>]/g, " "));
    case "def":
      // A footnote or a gloss such as "[1]: shepherd" reads as a link definition.
      return /^(?:[a-z]+:|[/#])/i.test(token.href) ? "" : token.raw;
    case "br":
      return "\n";
    default:
      return "";
  }
}

/** The lexer decodes only numbered entities. */
const decodeEntities = (text: string): string => text.replace(/&\w+;/g, (entity) => ENTITIES[entity] ?? entity);
