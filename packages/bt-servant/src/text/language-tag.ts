import { z } from "zod";

const TAG = /^[a-z]{2,3}(?:[-_][a-z0-9]{1,8}){0,6}$/i;

/** BCP 47 casing. `Intl.getCanonicalLocales` would also swap codes, turning `swh` into `sw`. */
function normalise(tag: string): string {
  const subtags = tag.toLowerCase().split(/[-_]/);
  const extension = subtags.findIndex((subtag) => subtag.length === 1);
  return subtags
    .map((subtag, i) => {
      if (i === 0 || (extension !== -1 && i > extension)) return subtag;
      if (subtag.length === 2) return subtag.toUpperCase();
      return /^[a-z]{4}$/.test(subtag) ? subtag.replace(/^./, (first) => first.toUpperCase()) : subtag;
    })
    .join("-");
}

export const languageTag = z
  .string()
  .regex(TAG, 'must be a language tag such as "fr", "pt-BR" or "tpi"')
  .overwrite(normalise);
