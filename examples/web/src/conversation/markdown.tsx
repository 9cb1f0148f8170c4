import DOMPurify from "dompurify";
import { memo } from "react";
import { markdown } from "./markdown-parser.ts";

const RULES = {
  ALLOWED_TAGS: "a blockquote br code del em hr li ol p pre strong sup table tbody td th thead tr ul".split(" "),
  ALLOWED_ATTR: ["href", "start", "value"],
  ADD_URI_SAFE_ATTR: ["start", "value"],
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
