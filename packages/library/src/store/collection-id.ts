import { rowId } from "@bt-servant/workflows/database";

/** "ULT" and "ult" are one collection. */
export const collectionId = (org: string, name: string): string => rowId(org, name.normalize("NFC").toLowerCase());

/** Maps the ids that chunks carry back to the names. */
export const namesById = (org: string, names: string[]): Map<string, string> =>
  new Map(names.map((name) => [collectionId(org, name), name]));
