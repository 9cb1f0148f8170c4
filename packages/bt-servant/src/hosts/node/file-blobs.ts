import { createHash } from "node:crypto";
import { type FileHandle, mkdir, open, readdir, rename, rm, stat } from "node:fs/promises";
import { dirname, join, resolve } from "node:path";
import type { BlobBody, BlobInfo, BlobStore } from "../../voice/ports.ts";
import { streamOf } from "../../voice/streams.ts";

/** Folders follow a key's first segments (kind, org, chat), so listing a conversation reads only its own. */
const FOLDER_DEPTH = 3;
const LENGTH_BYTES = 4;
const READ_BYTES = 64 * 1024;
const ABANDONED_AFTER_MS = 24 * 60 * 60 * 1000;

/**
 * Keeps audio in files under `directory`. A write is all or nothing, and is on disk when it resolves.
 *
 * Names on disk are digests, so no key can leave the directory, be too long, or differ from another only by
 * case. A file is a 4-byte length, that much JSON describing it, and then the audio.
 *
 * @example const blobs = fileBlobs("./data/audio");
 */
export function fileBlobs(directory: string): BlobStore {
  const root = resolve(directory);
  const drafts = join(root, "drafts");
  const folderOf = (key: string) =>
    join(root, "blobs", ...key.split("/").slice(0, -1).slice(0, FOLDER_DEPTH).map(digest));
  const pathOf = (key: string) => join(folderOf(key), `${digest(key)}.blob`);
  let tidied: Promise<void> | undefined;

  return {
    async put(key, body, { contentType, owner }) {
      await makeFolder(drafts);
      tidied ??= removeAbandoned(drafts).catch(() => {});
      await tidied;
      const size = body instanceof Uint8Array ? body.length : body.size;
      const draft = join(drafts, crypto.randomUUID());
      try {
        await writeBlob(draft, { key, size, contentType, owner, storedAt: Date.now() }, body);
        await makeFolder(folderOf(key));
        await rename(draft, pathOf(key));
      } catch (error) {
        await rm(draft, { force: true });
        throw error;
      }
      await syncFolder(folderOf(key));
    },
    head: (key) => readInfo(pathOf(key)),
    async get(key, range) {
      // The stream opens the file when it is first read, so one that is dropped unread holds no handle.
      return (await stat(pathOf(key)).catch(ifMissing)) && streamOf(readBytes(pathOf(key), range));
    },
    async *list(prefix) {
      const folder = folderOf(prefix);
      for (const name of (await readdir(folder, { recursive: true }).catch(ifMissing)) ?? []) {
        const info = name.endsWith(".blob") ? await readInfo(join(folder, name)) : undefined;
        if (info?.key.startsWith(prefix)) yield info;
      }
    },
    async delete(keys) {
      for (const key of keys) await rm(pathOf(key), { force: true });
      for (const folder of new Set(keys.map(folderOf))) await syncFolder(folder).catch(ifMissing);
    },
  };
}

const digest = (text: string) => createHash("sha256").update(text).digest("hex").slice(0, 32);

function ifMissing(error: NodeJS.ErrnoException): undefined {
  if (error.code !== "ENOENT") throw error;
}

async function writeBlob(path: string, info: BlobInfo, body: Uint8Array | BlobBody): Promise<void> {
  const description = Buffer.from(JSON.stringify(info));
  const length = Buffer.alloc(LENGTH_BYTES);
  length.writeUInt32BE(description.length);
  const file = await open(path, "ax", 0o600);
  try {
    await file.appendFile(Buffer.concat([length, description]));
    let written = 0;
    for await (const chunk of body instanceof Uint8Array ? [body] : body.stream) {
      written += chunk.length;
      if (written > info.size) break;
      await file.appendFile(chunk);
    }
    if (written !== info.size) throw new Error(`The stream does not hold the ${info.size} bytes that it declared.`);
    await file.sync();
  } finally {
    await file.close();
  }
}

async function readAt(file: FileHandle, position: number, length: number): Promise<Buffer> {
  const { buffer, bytesRead } = await file.read(Buffer.alloc(length), 0, length, position);
  if (bytesRead < length) throw new Error("A stored file is cut short.");
  return buffer;
}

async function readHeader(file: FileHandle): Promise<{ info: BlobInfo; start: number }> {
  const length = (await readAt(file, 0, LENGTH_BYTES)).readUInt32BE();
  return { info: JSON.parse(String(await readAt(file, LENGTH_BYTES, length))), start: LENGTH_BYTES + length };
}

async function readInfo(path: string): Promise<BlobInfo | undefined> {
  const file = await open(path).catch(ifMissing);
  try {
    return file && (await readHeader(file)).info;
  } finally {
    await file?.close();
  }
}

async function* readBytes(path: string, { offset = 0, length = Infinity } = {}): AsyncGenerator<Uint8Array, void> {
  const file = await open(path);
  try {
    const { info, start } = await readHeader(file);
    const end = Math.min(offset + length, info.size);
    for (let at = offset; at < end; at += READ_BYTES)
      yield await readAt(file, start + at, Math.min(READ_BYTES, end - at));
  } finally {
    await file.close();
  }
}

/** A new folder outlasts a power cut only once its parent is synced. */
async function makeFolder(folder: string): Promise<void> {
  const firstMade = await mkdir(folder, { recursive: true });
  if (firstMade === undefined) return;
  for (let made = folder; made.length >= firstMade.length; made = dirname(made)) await syncFolder(dirname(made));
}

async function syncFolder(folder: string): Promise<void> {
  // Windows cannot sync a folder.
  if (process.platform === "win32") return;
  const handle = await open(folder);
  await handle.sync().finally(() => handle.close());
}

/** Removes the drafts that a crash left. Recent ones may belong to another process. */
async function removeAbandoned(drafts: string): Promise<void> {
  for (const name of await readdir(drafts)) {
    const { mtimeMs } = await stat(join(drafts, name));
    if (mtimeMs < Date.now() - ABANDONED_AFTER_MS) await rm(join(drafts, name), { force: true });
  }
}
