import { existsSync, mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import { marked } from "marked";
import { onTestFinished } from "vitest";
import { PACKAGES, ROOT, read } from "./workspace.ts";

export const PAGES = [
  "README.md",
  ...readdirSync(join(ROOT, "docs")).map((name) => `docs/${name}`),
  ...PACKAGES.map(({ folder }) => relative(ROOT, join(folder, "README.md"))),
].filter((page) => page.endsWith(".md") && existsSync(join(ROOT, page)));

/** A page's Markdown tokens of some types, at any depth and in order. */
export function tokensOf(page, ...types) {
  const found = [];
  marked.walkTokens(marked.lexer(read(page)), (token) => void (types.includes(token.type) && found.push(token)));
  return found;
}

/** The code blocks in one language between a heading and the next. */
export function blocksUnder(page, heading, language) {
  let current: string | undefined;
  return tokensOf(page, "heading", "code").flatMap(({ type, text, lang }) => {
    if (type === "heading") current = text;
    return type === "code" && current === heading && lang === language ? text : [];
  });
}

/** Writes modules where they can import what this workspace installs, until the test ends. Gives their paths. */
export function writeModules(modules) {
  const parent = join(import.meta.dirname, "../.data");
  mkdirSync(parent, { recursive: true });
  const folder = mkdtempSync(join(parent, "samples-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return modules.map(({ name, text }) => {
    writeFileSync(join(folder, name), text);
    return join(folder, name);
  });
}
