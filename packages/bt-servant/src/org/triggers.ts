import { cutChars } from "../text/cut.ts";
import type { ActiveMode, LanguageGuide } from "./snapshot.ts";

/** What the `#mode` and `@language` tokens at the start of a message ask for. `null` clears a selection. */
export interface Triggers {
  /** The message without the tokens that were understood. */
  text: string;
  mode?: string | null;
  language?: string | null;
  /** The first few tokens that matched nothing, with their signs. They are the user's own text. */
  unmatched: string[];
}

const RESERVED = new Set(["default", "none", "clear"]);
const MAX_TYPOS = 2;
const MAX_UNMATCHED = 10;
const MAX_TOKEN_SHOWN = 80;

export function readTriggers(text: string, choices: { modes: ActiveMode[]; languages: LanguageGuide[] }): Triggers {
  const matchers = { mode: matcher(choices.modes), language: matcher(choices.languages) };
  const picked: Pick<Triggers, "mode" | "language"> = {};
  const kept: string[] = [];
  const tokens = /\s*([#@]\S+)(?:\s+[,;:](?=\s+[#@]\S))?/y;
  let end = 0;

  for (let found = tokens.exec(text); found; found = tokens.exec(text)) {
    const [, token = ""] = found;
    const kind = token.startsWith("#") ? "mode" : "language";
    const word = token.slice(1).toLowerCase();
    const choice = RESERVED.has(word) ? null : matchers[kind](word);
    if (choice === undefined) kept.push(token);
    else if (picked[kind] !== null) picked[kind] = choice;
    end = tokens.lastIndex;
  }

  const unmatched = [...new Set(kept)].slice(0, MAX_UNMATCHED).map((token) => cutChars(token, MAX_TOKEN_SHOWN));
  if (Object.keys(picked).length === 0) return { text, unmatched };
  return { ...picked, text: (kept.join(" ") + text.slice(end)).trimStart(), unmatched };
}

function matcher(choices: { name: string; aliases?: string[] }[]): (word: string) => string | undefined {
  const names = choices.map(({ name }) => name);
  const exact = new Map([
    ...choices.flatMap(({ name, aliases = [] }) => aliases.map((alias) => [alias, name] as const)),
    ...names.map((name) => [name, name] as const),
  ]);
  const only = (matches: string[]) => (matches.length === 1 ? matches[0] : undefined);
  const nearest = (word: string) => {
    for (let typos = 1; typos <= MAX_TYPOS; typos++) {
      const matches = names.filter((name) => withinEdits(word, name, typos));
      if (matches.length > 0) return only(matches);
    }
    return undefined;
  };
  return (word) => exact.get(word) ?? only(names.filter((name) => name.startsWith(word))) ?? nearest(word);
}

/** Whether the edit distance is at most `edits`. With so few allowed, trying each is cheaper than the usual table. */
function withinEdits(a: string, b: string, edits: number): boolean {
  if (Math.abs(a.length - b.length) > edits) return false;
  if (a === b) return true;
  if (edits === 0) return false;
  let same = 0;
  while (a[same] === b[same]) same++;
  const skipping = (inA: number, inB: number) => withinEdits(a.slice(same + inA), b.slice(same + inB), edits - 1);
  return skipping(1, 1) || skipping(1, 0) || skipping(0, 1);
}
