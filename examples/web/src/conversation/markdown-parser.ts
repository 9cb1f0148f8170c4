import { Marked } from "marked";

const escapeHtml = (text: string) => text.replace(/[&<>"']/g, (char) => `&#${char.charCodeAt(0)};`);
const countLetters = (text: string) => text.match(/[\p{L}\p{N}]/gu)?.length ?? 0;

/** Reads Markdown without losing a word or changing a number. Its HTML still has to be sanitised. */
export const markdown = new Marked({
  breaks: true,
  // From these and the renderers, `false` asks for the usual behaviour.
  tokenizer: {
    // A gloss such as "[1]: shepherd" reads as a link definition, which is never shown.
    def: () => undefined,
    // In Korean and Japanese a single tilde joins the ends of a verse range.
    del: (source) => (source.startsWith("~~") ? false : undefined),
  },
  renderer: {
    // HTML is shown as the text that it is, and an image as a link: loading one would tell its host who is reading.
    image: ({ href, text }) => `<a href="${escapeHtml(href)}">${escapeHtml(text || href)}</a>`,
    // Only the tag that models put round verse numbers is kept.
    html: ({ text }) => escapeHtml(text).replace(/&#60;(\/?sup)&#62;/gi, "<$1>"),
    // Markdown would renumber, but these may be verse numbers.
    listitem({ raw, tokens }) {
      const number = /^\s*(\d+)[.)]/.exec(raw)?.[1];
      return number ? `<li value="${number}">${this.parser.parse(tokens)}</li>` : false;
    },
    // Cells that have no heading would be dropped, so such a table is shown as it was written.
    table({ raw, header, rows }) {
      const cells = [header, ...rows].flat().map(({ text }) => text);
      if (countLetters(cells.join("")) === countLetters(raw)) return false;
      return `<p>${escapeHtml(raw.trim()).replaceAll("\n", "<br>")}</p>`;
    },
    checkbox: ({ checked }) => (checked ? "☑ " : "☐ "),
    // An answer's headings sit below the page's own.
    heading({ tokens }) {
      return `<p><strong>${this.parser.parseInline(tokens)}</strong></p>`;
    },
  },
});
