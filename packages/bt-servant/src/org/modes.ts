import type { ServantConfig } from "../config.ts";
import { ServantError } from "../http/errors.ts";
import { mergeSlots, type Slots } from "../prompt/slots.ts";
import { slug } from "../text/slug.ts";
import { type Mode, type ModeChanges, modeChangesSchema } from "./api.ts";
import { joinSlots, splitDocument } from "./mode-document.ts";
import type { ActiveMode } from "./snapshot.ts";

/** A mode as it is kept: in the form that it was saved in, so that a document comes back unchanged. */
export interface StoredMode {
  name: string;
  label?: string;
  description?: string;
  published: boolean;
  requires_group?: boolean;
  aliases: string[];
  content: { document: string } | { slots: Slots };
  locked?: true;
}

export const slugsOf = (mode: { name: string; aliases: string[] }) => [mode.name, ...mode.aliases];

/** An absent or `null` text keeps the old one, and an empty one clears it. */
export const changedText = (given: string | null | undefined, old: string | undefined) => (given ?? old) || undefined;

export function applyChanges(name: string, old: StoredMode | undefined, changes: ModeChanges): StoredMode {
  const { document, overrides = {} } = changes;
  const oldSlots = old && "slots" in old.content ? old.content.slots : {};
  return {
    name,
    label: changedText(changes.label, old?.label),
    description: changedText(changes.description, old?.description),
    // Clients that save slots know of no drafts, and those that save documents expect to start with one.
    published: changes.published ?? old?.published ?? document === undefined,
    requires_group: changes.requires_group ?? old?.requires_group,
    aliases: changes.aliases ?? old?.aliases ?? [],
    content: document === undefined ? { slots: mergeSlots(oldSlots, overrides) } : { document },
  };
}

const codeModeSchema = modeChangesSchema.safeExtend({ name: slug });

/** The modes that the host gives an org in code. They follow the same rules as saved ones. */
export function modesInCode({ modes = [] }: Pick<ServantConfig, "modes">, org: string): StoredMode[] {
  const taken = new Set<string>();
  return (typeof modes === "function" ? modes(org) : modes).map((input) => {
    const refuse = (why: string) => new ServantError("INTERNAL_ERROR", `Mode "${input.name}", given in code: ${why}`);
    const { data, error } = codeModeSchema.safeParse(input);
    if (!data) throw refuse(error.issues.map(({ path, message }) => `${path.join(".")} ${message}`.trim()).join("; "));
    const mode = applyChanges(data.name, undefined, { ...data, published: data.published ?? true });
    for (const name of slugsOf(mode)) {
      if (taken.has(name)) throw refuse(`"${name}" is used twice`);
      taken.add(name);
    }
    return { ...mode, locked: true };
  });
}

/** The modes in force. Where one given in code has a stored mode's name or alias, it wins. */
export function modesInForce(inCode: StoredMode[], stored: StoredMode[]): StoredMode[] {
  const taken = new Set(inCode.flatMap(slugsOf));
  const rest = stored
    .filter(({ name }) => !taken.has(name))
    .map((mode) => ({ ...mode, aliases: mode.aliases.filter((alias) => !taken.has(alias)) }));
  return [...inCode, ...rest];
}

export function showMode({ content, aliases, ...mode }: StoredMode): Mode {
  return {
    ...mode,
    ...(aliases.length > 0 && { aliases }),
    format: "markdown",
    ...("slots" in content
      ? { document: joinSlots(content.slots), overrides: content.slots, originalSlots: content.slots }
      : content),
  };
}

export function activateMode(mode: StoredMode): ActiveMode {
  const { name, label, description, aliases, published, content } = mode;
  const slots = "slots" in content ? content.slots : splitDocument(content.document);
  return { name, label, description, aliases, published, requiresGroup: mode.requires_group === true, slots };
}
