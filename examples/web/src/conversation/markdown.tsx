import DOMPurify from "dompurify";
import { Marked } from "marked";
import { memo } from "react";

const escapeHtml = (text: string) => text.replace(/[&<>"']/g, (char) => `&#${char.charCodeAt(0)};`);

const markdown = new Marked({
  breaks: true,
  renderer: {
    // HTML is shown as the text that it is, and an image as a link: loading one would tell its host who is reading.
    html: ({ text }) => escapeHtml(text),
    image: ({ href, text }) => `<a href="${escapeHtml(href)}">${escapeHtml(text || href)}</a>`,
    checkbox: ({ checked }) => (checked ? "☑ " : "☐ "),
    // An answer's headings sit below the page's own.
    heading({ tokens }) {
      return `<p><strong>${this.parser.parseInline(tokens)}</strong></p>`;
    },
  },
});

const RULES = {
  ALLOWED_TAGS: "a blockquote br code del em hr li ol p pre strong table tbody td th thead tr ul".split(" "),
  ALLOWED_ATTR: ["href", "start"],
  ADD_URI_SAFE_ATTR: ["start"],
  ALLOWED_URI_REGEXP: /^(?:https?:\/\/|mailto:)/i,
};

DOMPurify.addHook("afterSanitizeAttributes", (node) => {
  // Each block takes its own direction, since one answer may mix Arabic, Hebrew and English.
  if (node.parentNode?.nodeName === "BODY") node.setAttribute("dir", "auto");
  if (node.nodeName === "TABLE") node.setAttribute("tabindex", "0");
  if (node.hasAttribute("href")) {
    node.setAttribute("target", "_blank");
    node.setAttribute("rel", "noopener noreferrer");
  }
});

/** Markdown from a model or an imported file, made safe. */
export const Markdown = memo(({ text }: { text: string }) => {
  const html = DOMPurify.sanitize(markdown.parse(text, { async: false }), RULES);
  // biome-ignore lint/security/noDangerouslySetInnerHtml: sanitised on the line above.
  return <div className="prose" dangerouslySetInnerHTML={{ __html: html }} />;
});
