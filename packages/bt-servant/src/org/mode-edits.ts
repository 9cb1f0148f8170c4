import { type ErrorCode, ServantError } from "../http/errors.ts";
import { MAX_ALIASES, MAX_MODES, type Mode, type ModeChanges } from "./api.ts";
import { type Edit, withDocument } from "./documents.ts";
import { applyChanges, changedText, modesInForce, type StoredMode, showMode, slugsOf } from "./modes.ts";
import { findMode } from "./selection.ts";

/** An org's modes, from both places that they come from. */
export interface ModeSet {
  inCode: StoredMode[];
  stored: StoredMode[];
}

const invalid = (message: string) => new ServantError("VALIDATION_ERROR", message);
const missing = (name: string) => new ServantError("NOT_FOUND", `There is no mode named "${name}".`);

export function requireMode({ inCode, stored }: ModeSet, nameOrAlias: string): StoredMode {
  const mode = findMode(modesInForce(inCode, stored), nameOrAlias);
  if (!mode) throw missing(nameOrAlias);
  return mode;
}

function refuseLocked({ inCode }: ModeSet, ...names: string[]): void {
  const locked = inCode.find((mode) => names.includes(mode.name));
  if (locked) {
    throw new ServantError("CONFLICT", `The mode "${locked.name}" is given in code, so it cannot be changed here.`);
  }
}

/** Puts `mode` in the place of the one named `replaces`, if the org's rules allow it. */
function place(
  { inCode, stored }: ModeSet,
  mode: StoredMode,
  { replaces, onClash }: { replaces?: string; onClash: ErrorCode },
): Edit<StoredMode, Mode> {
  const rest = stored.filter(({ name }) => name !== replaces);
  for (const slug of slugsOf(mode)) {
    const owner = findMode([...inCode, ...rest], slug);
    if (!owner) continue;
    const use = owner.name === slug ? "the name of a mode" : `an alias of the mode "${owner.name}"`;
    throw new ServantError(onClash, `"${slug}" is already ${use}.`);
  }
  if (mode.aliases.length > MAX_ALIASES) {
    throw invalid(`The mode "${mode.name}" would have ${mode.aliases.length} aliases, and may have ${MAX_ALIASES}.`);
  }
  // A mode that is hidden by one in code cannot be deleted, so it does not count.
  if (rest.length === stored.length && modesInForce(inCode, stored).length - inCode.length >= MAX_MODES) {
    throw invalid(`An org may have ${MAX_MODES} modes. Delete or retire one first.`);
  }
  return { documents: withDocument(stored, mode, replaces), result: showMode(mode) };
}

export function saveMode(set: ModeSet, name: string, changes: ModeChanges): Edit<StoredMode, Mode> {
  refuseLocked(set, name);
  if (changes.aliases?.includes(name)) throw invalid(`aliases: must not hold the mode's own name, "${name}"`);
  const old = modesInForce(set.inCode, set.stored).find((mode) => mode.name === name);
  return place(set, applyChanges(name, old, changes), { replaces: name, onClash: "VALIDATION_ERROR" });
}

export function deleteMode(set: ModeSet, name: string): Edit<StoredMode, Mode[]> {
  refuseLocked(set, name);
  const documents = set.stored.filter((mode) => mode.name !== name);
  if (documents.length === set.stored.length) throw missing(name);
  return { documents, result: modesInForce(set.inCode, documents).map(showMode) };
}

export function renameMode(set: ModeSet, nameOrAlias: string, newName: string): Edit<StoredMode, Mode> {
  const mode = requireMode(set, nameOrAlias);
  refuseLocked(set, mode.name);
  if (newName === mode.name) throw invalid(`The mode is already named "${newName}".`);
  const aliases = [...mode.aliases.filter((alias) => alias !== newName), mode.name];
  return place(set, { ...mode, name: newName, aliases }, { replaces: mode.name, onClash: "CONFLICT" });
}

export function cloneMode(
  set: ModeSet,
  nameOrAlias: string,
  { newName, newLabel }: { newName: string; newLabel?: string | null },
): Edit<StoredMode, Mode> {
  const { locked: _, ...mode } = requireMode(set, nameOrAlias);
  const clone = { ...mode, name: newName, label: changedText(newLabel, mode.label), published: false, aliases: [] };
  return place(set, clone, { onClash: "CONFLICT" });
}

export function retireMode(set: ModeSet, nameOrAlias: string, forwardTo: string): Edit<StoredMode, Mode> {
  const [mode, target] = [requireMode(set, nameOrAlias), requireMode(set, forwardTo)];
  refuseLocked(set, mode.name, target.name);
  if (mode.name === target.name) throw invalid(`The mode "${mode.name}" cannot be forwarded to itself.`);
  return place(
    { ...set, stored: set.stored.filter(({ name }) => name !== mode.name) },
    { ...target, aliases: [...target.aliases, ...slugsOf(mode)] },
    { replaces: target.name, onClash: "CONFLICT" },
  );
}
