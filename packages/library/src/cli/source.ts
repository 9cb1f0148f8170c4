import { readdir, readFile, stat } from "node:fs/promises";
import { basename, dirname, join, relative, resolve, sep } from "node:path";
import { isResourcePath, type SourceFile } from "../formats/read-file.ts";
import { isArchive, unpack } from "../import/archive.ts";
import { isManifest, type Manifest, readManifest } from "../import/manifest.ts";
import { mebibytes } from "../limits.ts";

/** Archives are unpacked here, with far more room than the server has. */
const ROOM = { bytes: 1024 * 1024 * 1024, files: 100_000 };
const MAX_DOWNLOAD_BYTES = 512 * 1024 * 1024;

/** Files to import, from wherever they came. */
export interface Source {
  /** The names of the folders, or the archive, that the paths start below. Outermost first. */
  folders: string[];
  /** By the folder that each is in. `.` is the top. */
  manifests: Map<string, Manifest>;
  /** Archives inside a folder, which are left for the person to name. */
  archives: string[];
  files: { path: string; read(): Promise<Uint8Array> }[];
}

const inMemory = ({ path, bytes }: SourceFile) => ({ path, read: async () => bytes });

async function addManifest(source: Source, file: SourceFile): Promise<void> {
  const manifest = await readManifest(file);
  if (manifest) source.manifests.set(dirname(file.path), manifest);
}

async function openArchive(archive: SourceFile): Promise<Source> {
  const name = basename(archive.path).replace(/(?:\.tar)?\.\w+$/i, "");
  const source: Source = { folders: [name], manifests: new Map(), archives: [], files: [] };
  for await (const file of unpack(archive, (path, size) => isResourcePath(path) || isManifest(path, size), ROOM)) {
    if (isResourcePath(file.path)) source.files.push(inMemory(file));
    else await addManifest(source, file);
  }
  return source;
}

async function openFile(file: SourceFile, folders: string[]): Promise<Source> {
  if (isArchive(file)) return openArchive(file);
  // An article's folder is part of its id.
  const path = /^(?:kt|names|other)$/.test(folders.at(-1) ?? "") ? `${folders.at(-1)}/${file.path}` : file.path;
  return { folders, manifests: new Map(), archives: [], files: [inMemory({ ...file, path })] };
}

async function download(url: URL, get: typeof fetch): Promise<Source> {
  const response = await get(url, { signal: AbortSignal.timeout(30 * 60_000) }).catch((error) => {
    throw new Error(`Could not download ${url}: ${error.cause?.message ?? error.message}`);
  });
  if (!response.ok) throw new Error(`Could not download ${url}: it answered ${response.status}.`);
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of response.body ?? []) {
    size += chunk.length;
    if (size > MAX_DOWNLOAD_BYTES) throw new Error(`${url} is larger than ${mebibytes(MAX_DOWNLOAD_BYTES)}.`);
    chunks.push(chunk);
  }
  const folders = url.pathname.split("/").filter(Boolean).map(decodeURIComponent);
  const path = folders.pop() ?? url.hostname;
  const source = await openFile({ path, bytes: Buffer.concat(chunks) }, folders);
  return { ...source, folders: [...new Set([...folders, ...source.folders])] };
}

async function addManifestsIn(source: Source, folder: string, as: string): Promise<void> {
  for (const name of await readdir(folder).catch(() => [])) {
    if (!isManifest(name, 0)) continue;
    await addManifest(source, { path: `${as}/${name}`, bytes: await readFile(join(folder, name)) });
  }
}

async function addFolder(source: Source, root: string, folder: string): Promise<void> {
  const pathOf = (absolute: string) => relative(root, absolute).replaceAll(sep, "/") || ".";
  await addManifestsIn(source, folder, pathOf(folder));
  for (const entry of await readdir(folder, { withFileTypes: true })) {
    const absolute = join(folder, entry.name);
    if (!entry.isDirectory()) {
      if (isResourcePath(pathOf(absolute)))
        source.files.push({ path: pathOf(absolute), read: () => readFile(absolute) });
      else if (/\.(?:zip|tgz|tar|gz)$/i.test(entry.name)) source.archives.push(absolute);
    } else if (!/^(?:\.|node_modules$)/.test(entry.name)) await addFolder(source, root, absolute);
  }
}

/** Opens a URL, or a file, archive or folder relative to `cwd`. */
export async function openSource(target: string, cwd: string, get: typeof fetch): Promise<Source> {
  if (/^https?:\/\//i.test(target)) return download(new URL(target), get);
  const path = resolve(cwd, target);
  const found = await stat(path).catch(() => undefined);
  if (!found) throw new Error(`There is no file or folder at ${path}.`);
  if (found.isDirectory()) {
    const source: Source = { folders: path.split(sep), manifests: new Map(), archives: [], files: [] };
    await addFolder(source, path, path);
    return source;
  }
  const file = { path: basename(path), bytes: await readFile(path) };
  const source = await openFile(file, dirname(path).split(sep));
  if (!isArchive(file)) await addManifestsIn(source, dirname(path), ".");
  return source;
}
