import type { CollectionDetails } from "../api.ts";
import { readFile, type SourceFile } from "../formats/read-file.ts";
import { bookName } from "../references/books.ts";
import { destinationOf } from "./destination.ts";
import { type Environment, type Options, readOptions, USAGE } from "./options.ts";
import { connect, Refusal } from "./server.ts";
import { openSource } from "./source.ts";

/** What the command needs from the process. */
export interface Terminal {
  env: Environment;
  cwd: string;
  fetch: typeof fetch;
  print(line: string): void;
  warn(line: string): void;
}

const UNITS = {
  scripture: "verse",
  notes: "note",
  questions: "question",
  word_links: "word link",
  words: "word article",
  documents: "document",
};

const counted = (count: number, unit: string) => `${count.toLocaleString("en")} ${unit}${count === 1 ? "" : "s"}`;

/** The server sees one file at a time, so only here can two files with the same book be noticed. */
function booksIn(file: SourceFile, options: Options): { kind: string; key: string }[] {
  try {
    return readFile(file, options).resources;
  } catch {
    // The server will say what is wrong with it.
    return [];
  }
}

async function importAll(options: Options, { fetch, print, warn }: Terminal): Promise<number> {
  const sources = [];
  for (const target of options.targets) {
    const source = await openSource(target, options.cwd, fetch);
    for (const archive of source.archives) warn(`Left out ${archive}. Name an archive to import it.`);
    if (source.files.length === 0) throw new Error(`${target} holds no USFM, TSV, Markdown or text files.`);
    sources.push(source);
  }
  const files = sources.flatMap((source) =>
    source.files
      .sort((a, b) => a.path.localeCompare(b.path, "en", { numeric: true }))
      .map((file) => ({ source, ...file })),
  );
  const server = connect(options, fetch);
  const before = new Map((await server.list()).collections.map((one) => [one.name.toLowerCase(), one]));
  const totals = new Map<string, Map<string, number>>();
  const origins = new Map<string, string>();
  const tally = { imported: 0, skipped: 0, failed: 0 };

  for (const [i, { source, path, read }] of files.entries()) {
    const step = `[${i + 1}/${files.length}]`;
    try {
      const file = {
        path,
        bytes: await read().catch((error) => Promise.reject(new Refusal(`${path}: ${error.message}`))),
      };
      const destination = destinationOf(source, file);
      const collection = options.collection ?? destination.name;
      const books =
        files.length > 1
          ? booksIn(file, options).map(({ kind, key }) => ({ key, id: `${collection} ${kind} ${key}` }))
          : [];
      const twin = books.find(({ id }) => origins.has(id));
      if (twin)
        throw new Refusal(
          `${path}: ${origins.get(twin.id)} also holds ${bookName(twin.key)}. Import it with another --collection.`,
        );
      // What was worked out from the files fills gaps, but never replaces what an admin wrote.
      const details: CollectionDetails = {};
      for (const field of ["language", "label", "licence", "credit"] as const) {
        details[field] =
          options.details[field] ??
          (before.get(collection.toLowerCase())?.[field] ? undefined : destination.details[field]);
      }
      const answer = await server.upload(collection, file, {
        ...details,
        book: options.book,
        encoding: options.encoding,
      });
      for (const { id } of books) origins.set(id, path);
      const unit = UNITS[answer.files[0]?.kind ?? "documents"];
      const total = totals.get(collection) ?? new Map<string, number>();
      totals.set(collection, total.set(unit, (total.get(unit) ?? 0) + answer.count));
      tally.imported++;
      const replaced = answer.files[0]?.status === "replaced" ? ", replacing what was there" : "";
      if (!options.quiet) print(`${step} ${path}: ${counted(answer.count, unit)} into ${collection}${replaced}`);
      for (const warning of answer.warnings) warn(`  Warning: ${warning}`);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      tally[error.skipped ? "skipped" : "failed"]++;
      warn(`${step} ${error.skipped ? "Skipped" : "Failed"}: ${error.message}`);
    }
  }

  const problems = (["skipped", "failed"] as const).flatMap((outcome) =>
    tally[outcome] ? `, ${tally[outcome]} ${outcome}` : [],
  );
  print(`Imported ${counted(tally.imported, "file")} into the library of ${options.org}${problems.join("")}.`);
  for (const [collection, total] of totals)
    print(`  ${collection}: ${[...total].map(([unit, count]) => counted(count, unit)).join(", ")}`);
  return tally.failed > 0 || tally.imported === 0 ? 1 : 0;
}

/** Runs the command and gives its exit code: 0 when every file went in or was skipped. */
export async function runImport(args: string[], terminal: Terminal): Promise<number> {
  try {
    const options = readOptions(args, terminal.env, terminal.cwd);
    if (options.help || options.targets.length === 0) {
      terminal.print(USAGE);
      return options.help ? 0 : 1;
    }
    if (!options.key)
      throw new Error(
        `There is no key. Pass --key, set ENGINE_API_KEY, or run npm start, which writes ${options.keyFile}.`,
      );
    return await importAll(options, terminal);
  } catch (error) {
    terminal.warn((error as Error).message);
    return 1;
  }
}
