import { ServantError } from "bt-servant/kit";
import type { CollectionDetails, ImportedFile, LibraryAnswer } from "../api.ts";
import { fileTooLarge, isResourcePath, type ReadOptions, readFile, type SourceFile } from "../formats/read-file.ts";
import { fileError } from "../formats/resource.ts";
import { LIMITS } from "../limits.ts";
import { pause } from "../pause.ts";
import { bookName } from "../references/books.ts";
import { type PackedResource, pack } from "../store/chunks.ts";
import type { Description } from "../store/services.ts";
import type { Shelves } from "../store/shelves.ts";
import { excerpt } from "../text/fold.ts";
import { isArchive, unpack } from "./archive.ts";
import { isManifest, readManifest } from "./manifest.ts";

type Result = LibraryAnswer<"importFile">;

const MAX_WARNINGS = 50;
const ARCHIVE_LIMITS = { bytes: LIMITS.archiveBytes, files: LIMITS.archiveFiles };
const NOTHING = "it holds no verses, rows or text to import.";

/** One request's import into one collection. Each file is a transaction of its own. */
class Import {
  readonly files: ImportedFile[] = [];
  readonly warnings: string[] = [];
  readonly description: Description;
  readonly #sources = new Map<string, string>();
  readonly #shelves: Shelves;
  readonly #collection: string;
  readonly #options: ReadOptions;

  constructor(shelves: Shelves, collection: string, options: ReadOptions, given: CollectionDetails) {
    this.#shelves = shelves;
    this.#collection = collection;
    this.#options = options;
    this.description = { given };
  }

  async add(file: SourceFile): Promise<void> {
    const filename = file.path;
    if (filename.length > 500 || /\p{Cc}/u.test(filename))
      throw fileError(excerpt(filename), undefined, "the name is too long or not text.");
    const reading = readFile(file, this.#options);
    const resources: PackedResource[] = [];
    for (const resource of reading.resources) resources.push(await pack(filename, resource));
    const counted = resources.flatMap(({ kind, key, count }) => (kind === "alignment" ? [] : [{ kind, key, count }]));
    if (!counted[0]) {
      this.files.push({ filename, status: "skipped", count: 0, message: `${filename}: ${NOTHING}` });
      return;
    }
    for (const { kind, key } of counted) {
      const earlier = this.#sources.get(`${kind}:${key}`);
      if (earlier)
        throw fileError(
          filename,
          undefined,
          `${earlier} also holds ${bookName(key)}. Give each a collection of its own.`,
        );
    }
    await pause();
    const { org, run } = this.#shelves;
    const { replaced } = await run((store) => store.save(org, this.#collection, { ...this.description, resources }));
    for (const { kind, key } of counted) this.#sources.set(`${kind}:${key}`, filename);
    const count = counted.reduce((sum, resource) => sum + resource.count, 0);
    this.files.push({ filename, status: replaced.includes(true) ? "replaced" : "added", kind: counted[0].kind, count });
    for (const warning of reading.warnings) this.warnings.push(warning);
  }

  /** A bad file in an archive is reported, and the others go in. */
  async addAll(archive: SourceFile): Promise<void> {
    const fail = (filename: string, { message }: Error) =>
      this.files.push({ filename, status: "failed", count: 0, message });
    // A first pass finds the manifest, and refuses a damaged or oversized archive before anything is stored.
    for await (const file of unpack(archive, isManifest, ARCHIVE_LIMITS)) {
      this.description.found ??= (await readManifest(file))?.details;
    }
    const choose = (path: string, size: number) => {
      if (isResourcePath(path) && size > LIMITS.fileBytes) fail(path, fileTooLarge(path));
      return isResourcePath(path) && size <= LIMITS.fileBytes;
    };
    for await (const file of unpack(archive, choose, ARCHIVE_LIMITS)) {
      await pause();
      await this.add(file).catch((error) =>
        error instanceof ServantError ? fail(file.path, error) : Promise.reject(error),
      );
    }
  }
}

export async function importUpload(
  shelves: Shelves,
  collection: string,
  upload: SourceFile,
  { book, encoding, ...given }: ReadOptions & CollectionDetails,
): Promise<Result> {
  const job = new Import(shelves, collection, { book, encoding }, given);
  const archive = isArchive(upload);
  if (archive) await job.addAll(upload);
  else await job.add(upload);

  const { files } = job;
  const problems = files.toSorted((a, b) => a.status.localeCompare(b.status)).flatMap(({ message }) => message ?? []);
  const kind = files.find((file) => file.kind)?.kind;
  if (!kind) {
    const message = problems.slice(0, 3).join(" ") || `${upload.path}: it holds no USFM, TSV, Markdown or text files.`;
    throw new ServantError("VALIDATION_ERROR", message, { details: { files } });
  }
  const warnings = [...problems, ...job.warnings];
  if (warnings.length > MAX_WARNINGS) {
    warnings.splice(MAX_WARNINGS, warnings.length, `There are ${warnings.length - MAX_WARNINGS} more warnings.`);
  }
  return { kind: archive ? "archive" : kind, count: files.reduce((sum, file) => sum + file.count, 0), warnings, files };
}
