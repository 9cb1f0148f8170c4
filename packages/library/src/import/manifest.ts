import { type CollectionDetails, collectionDetails } from "../api.ts";
import { decodeText } from "../formats/decode.ts";
import type { SourceFile } from "../formats/read-file.ts";
import { oneSpace } from "../text/fold.ts";

/** What a project says about itself. */
export interface Manifest {
  name: string | undefined;
  details: CollectionDetails;
}

type Fields = Record<"id" | keyof CollectionDetails, unknown>;

const MAX_MANIFEST_BYTES = 1024 * 1024;

export const isManifest = (path: string, size: number): boolean =>
  size <= MAX_MANIFEST_BYTES && /(?:^|\/)(?:manifest\.ya?ml|metadata\.json|settings\.xml)$/i.test(path);

/** A Door43 resource container. */
async function fromContainer(text: string): Promise<Fields> {
  const core = (await import("yaml")).parse(text, { schema: "failsafe", logLevel: "error" }).dublin_core;
  return {
    id: core.identifier,
    language: core.language?.identifier,
    label: core.title,
    licence: core.rights,
    credit: core.publisher || core.creator,
  };
}

/** A Scripture Burrito, whose names come in several languages. */
function fromBurrito(text: string): Fields {
  const { identification, languages, copyright } = JSON.parse(text);
  const first = (names: object | undefined) => Object.values(names ?? {})[0];
  return {
    id: first(identification.abbreviation),
    language: languages?.[0]?.tag,
    label: first(identification.name),
    licence: copyright?.licenses?.[0]?.url,
    credit: copyright?.shortStatements?.[0]?.statement,
  };
}

function fromParatext(text: string): Fields {
  const entities: Record<string, string> = { "&lt;": "<", "&gt;": ">", "&amp;": "&", "&quot;": '"', "&apos;": "'" };
  const field = (name: string) =>
    new RegExp(`<${name}>([^<]*)<`)
      .exec(text)?.[1]
      ?.replace(/&\w+;/g, (entity) => entities[entity] ?? entity)
      .replace(/<[^<>]*>/g, " ");
  const language = field("LanguageIsoCode")?.split(":")[0];
  return { id: field("Name"), language, label: field("FullName"), licence: undefined, credit: field("Copyright") };
}

/** A manifest only supplies defaults, so one that cannot be read counts as none, and so does a bad field. */
export async function readManifest({ path, bytes }: SourceFile): Promise<Manifest | undefined> {
  let fields: Fields;
  try {
    const text = decodeText(path, bytes);
    fields = /\.json$/i.test(path)
      ? fromBurrito(text)
      : /\.xml$/i.test(path)
        ? fromParatext(text)
        : await fromContainer(text);
  } catch {
    return undefined;
  }
  const tidied = (value: unknown) => (typeof value === "string" ? oneSpace(value) : undefined);
  const details: CollectionDetails = Object.fromEntries(
    Object.entries(collectionDetails.shape).map(([field, rule]) => [
      field,
      rule.safeParse(tidied(fields[field as keyof Fields])).data,
    ]),
  );
  const id = tidied(fields.id);
  return { name: id ? [details.language, id].filter(Boolean).join("_").toLowerCase() : undefined, details };
}
