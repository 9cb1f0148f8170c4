import { readdirSync, readFileSync } from "node:fs";
import { join, relative } from "node:path";
import { API } from "typescript/sync";
import { onTestFinished } from "vitest";

export const ROOT = join(import.meta.dirname, "../../..");
export const read = (...path) => readFileSync(join(ROOT, ...path), "utf8");

export const PACKAGES = readdirSync(join(ROOT, "packages")).map((folder) => ({
  folder: join(ROOT, "packages", folder),
  manifest: JSON.parse(read("packages", folder, "package.json")),
}));

/** Each thing that can be imported, with its source file and its built declarations. */
export const ENTRY_POINTS = PACKAGES.flatMap(({ folder, manifest }) =>
  Object.entries(manifest.exports).map(([path, targets]) => ({
    name: manifest.name + path.slice(1),
    source: join(folder, targets["@bt-servant/source"]),
    types: join(folder, targets.types),
  })),
);

/** Compiles files as a strict consumer would: against what was built. Call it inside a test. */
export function compile(files, options = {}) {
  const api = new API({ cwd: join(import.meta.dirname, "..") });
  onTestFinished(() => api.close());
  const { options: parsed } = api.parseJsonConfigFileContent(
    {
      files,
      compilerOptions: {
        target: "es2023",
        lib: ["esnext", "dom"],
        module: "nodenext",
        moduleDetection: "force",
        jsx: "react-jsx",
        types: ["node"],
        strict: true,
        noUncheckedIndexedAccess: true,
        noEmit: true,
        ...options,
      },
    },
    { configDirectory: join(import.meta.dirname, "..") },
  );
  return api.createProgram(files, parsed);
}

/** The type errors in some of a program's files, as lines to read. */
export const errorsIn = (program, files) =>
  [
    ...program.getProgramDiagnostics(),
    ...program.getSyntacticDiagnostics(files),
    ...program.getSemanticDiagnostics(files),
  ].map(({ fileName = "", startPosition, text }) => `${relative(ROOT, fileName)}:${startPosition?.line + 1}: ${text}`);
