import { posix } from "node:path";
import type { CollectionDetails } from "../api.ts";
import type { SourceFile } from "../formats/read-file.ts";
import type { Source } from "./source.ts";

/** The collection that a file goes to unless told otherwise, and what is known about it. */
export interface Destination {
  name: string;
  details: CollectionDetails;
}

const LANGUAGE = "[a-z]{2,3}(?:-x-[a-z\\d]+|-[A-Z]{2}|-[A-Z][a-z]{3}|-\\d{3})?";
const PROJECT_FOLDER = new RegExp(`^(${LANGUAGE})($|[_-].*)`);
const INNER_FOLDER = /^(?:kt|names|other|bible|content|ingredients|payload|\d*)$/i;
const languageNames = new Intl.DisplayNames("en", { type: "language", fallback: "none" });

/** The language in a folder's name, such as `fr`, `fr_lsg` or `eng-web`, but not `my-drafts`. */
function languageOf(folder: string): string | undefined {
  const [, tag = "", rest = ""] = PROJECT_FOLDER.exec(folder) ?? [];
  // Intl knows few of the world's three-letter codes, but the start of "abc_reg" is plainly one.
  if (/^_(?:reg|ulb|udb|ult|ust|glt|gst|uhb|ugnt|tn|tq|tw|twl)\b/.test(rest)) return tag;
  const likely = tag && /^(?:[_-][a-z]{2,4}\d*)?$/i.test(rest) && !/^(?:my|new|to|no)$/.test(tag);
  return likely && languageNames.of(tag.replace(/-.*/, "")) ? tag : undefined;
}

const asName = (text: string) =>
  [
    ...text
      .toLowerCase()
      .replace(/[^\p{L}\p{M}\p{N}._-]+/gu, "-")
      .replace(/^[^\p{L}\p{N}]+|-+$/gu, ""),
  ]
    .slice(0, 64)
    .join("") || "library";

function typeOf(path: string): string {
  if (/\.(?:md|markdown|txt|text)$/i.test(path)) return /(?:^|\/)(?:kt|names|other)\//.test(path) ? "tw" : "docs";
  return /\.(?:tsv|csv|tab)$/i.test(path)
    ? (/(?<![a-z])(twl|tq|sq|sn)(?![a-z])/i.exec(posix.basename(path))?.[1] ?? "tn")
    : "bible";
}

/**
 * A manifest decides, or else the folders: `en_ult/57-TIT.usfm` goes to `en_ult`, and `en/tn_TIT.tsv` to `en_tn`.
 * So translations in folders of their own do not replace one another.
 */
export function destinationOf({ folders, manifests }: Source, { path, bytes }: SourceFile): Destination {
  let top = posix.dirname(path);
  while (top !== "." && top !== "/" && !manifests.has(top)) top = posix.dirname(top);
  const manifest = manifests.get(top);
  const inside = (manifest ? top : posix.dirname(path)).split("/").filter((name) => name !== ".");
  const names = [...folders, ...inside].filter((name) => !INNER_FOLDER.test(name));
  // In a Door43 or GitHub address, the repository comes before the branch.
  const repository = names.findLastIndex((name, i) => i > 0 && /^(?:raw|archive)$/.test(name) && i < names.length - 1);
  const branch = /^(?:master|main)$/.test(names.at(-1) ?? "") ? names.length - 1 : names.length;
  const folder = names[(repository === -1 ? branch : repository) - 1]?.replace(/-(?:master|main)$/, "") ?? "";
  // translationCore writes the language in the \id line, as in "es-419_Español_ltr".
  const stated = new RegExp(`^\\W*\\\\id .* (${LANGUAGE})_\\S+_(?:ltr|rtl)\\b`).exec(
    Buffer.from(bytes.subarray(0, 400)).toString(),
  );
  const language = manifest?.details.language ?? stated?.[1] ?? languageOf(folder);
  const name = manifest?.name ?? (languageOf(folder) === folder ? `${folder}_${typeOf(path)}` : folder);
  return { name: asName(name), details: { ...manifest?.details, language } };
}
