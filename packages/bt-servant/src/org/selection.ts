import type { ActiveMode, LanguageGuide, OrgSnapshot, Viewer } from "./snapshot.ts";

export function visibleModes({ modes }: Pick<OrgSnapshot, "modes">, viewer: Viewer): ActiveMode[] {
  return modes.filter((mode) => viewer.seesDrafts || (mode.published && (viewer.inGroup || !mode.requiresGroup)));
}

export function findMode<TMode extends Pick<ActiveMode, "name" | "aliases">>(
  modes: TMode[],
  nameOrAlias: string,
): TMode | undefined {
  return modes.find(({ name }) => name === nameOrAlias) ?? modes.find(({ aliases }) => aliases.includes(nameOrAlias));
}

export function visibleLanguages({ languages }: Pick<OrgSnapshot, "languages">, viewer: Viewer): LanguageGuide[] {
  return languages.filter((language) => viewer.seesDrafts || language.published);
}
