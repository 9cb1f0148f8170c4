import { crc32, createGunzip } from "node:zlib";
import { ServantError } from "bt-servant/kit";
import { type UnzipFileInfo, unzipSync } from "fflate";
import { createTarDecoder } from "modern-tar";
import { fileTooLarge, type SourceFile } from "../formats/read-file.ts";
import { fileError, tooLarge } from "../formats/resource.ts";
import { LIMITS, mebibytes } from "../limits.ts";

export interface ArchiveLimits {
  bytes: number;
  files: number;
}

/** Says which files to unpack. It is asked about each file once, in order, with the size that it claims. */
type Choose = (path: string, size: number) => boolean;

const ZIP_BATCH_BYTES = 4 * 1024 * 1024;

const startsWith = (bytes: Uint8Array, text: string, offset = 0) =>
  [...text].every((character, i) => bytes[offset + i] === character.charCodeAt(0));
const isZip = (bytes: Uint8Array) => startsWith(bytes, "PK\x03\x04") || startsWith(bytes, "PK\x05\x06");
const isGzip = (bytes: Uint8Array) => startsWith(bytes, "\x1f\x8b");
const isTar = (bytes: Uint8Array) => startsWith(bytes, "ustar", 257);

/** Office documents are zips too, but not of resources. */
export const isArchive = ({ path, bytes }: SourceFile): boolean =>
  (isZip(bytes) || isGzip(bytes) || isTar(bytes)) && !/\.(?:docx|xlsx|od[ts]|epub)$/i.test(path);

/** The CRC-32 of each entry, in the order of the zip's directory. fflate neither checks nor reports them. */
function* checksums(bytes: Uint8Array): Generator<number, undefined> {
  const zip = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const end = zip.lastIndexOf("PK\x05\x06", -22);
  let at = zip.readUInt32LE(end + 16);
  if (end >= 20 && startsWith(zip, "PK\x06\x07", end - 20)) {
    const end64 = Number(zip.readBigUInt64LE(end - 12));
    if (startsWith(zip, "PK\x06\x06", end64)) at = Number(zip.readBigUInt64LE(end64 + 48));
  }
  while (startsWith(zip, "PK\x01\x02", at)) {
    yield zip.readUInt32LE(at + 16);
    at += 46 + zip.readUInt16LE(at + 28) + zip.readUInt16LE(at + 30) + zip.readUInt16LE(at + 32);
  }
}

function* unzip(bytes: Uint8Array, choose: Choose): Generator<SourceFile> {
  const batches: Set<string>[] = [];
  let size = Number.POSITIVE_INFINITY;
  const listed = checksums(bytes);
  const expected = new Map<string, number | undefined>();
  const plan = ({ name, originalSize }: UnzipFileInfo) => {
    expected.set(name, listed.next().value);
    if (/[/\\]$/.test(name) || !choose(name, originalSize)) return false;
    if (size + originalSize > ZIP_BATCH_BYTES) [size] = [0, batches.push(new Set())];
    size += originalSize;
    batches.at(-1)?.add(name);
    return false;
  };
  unzipSync(bytes, { filter: plan });
  for (const batch of batches) {
    const files = unzipSync(bytes, { filter: ({ name }) => batch.has(name) });
    for (const [path, bytes] of Object.entries(files)) {
      if (crc32(bytes) !== expected.get(path)) throw new Error(`${path} does not match its checksum`);
      yield { path, bytes };
    }
  }
}

async function* gunzip(bytes: Uint8Array, count: (size: number) => void): AsyncGenerator<Uint8Array> {
  const stream = createGunzip({ chunkSize: 65_536 });
  stream.end(bytes);
  for await (const chunk of stream) {
    count(chunk.length);
    yield chunk;
  }
}

async function* untar(
  chunks: Iterator<Uint8Array> | AsyncIterator<Uint8Array>,
  choose: Choose,
): AsyncGenerator<SourceFile> {
  let failure: unknown;
  const source = new ReadableStream<Uint8Array>({
    async pull(controller) {
      try {
        const { done, value } = await chunks.next();
        if (done) controller.close();
        else controller.enqueue(value);
      } catch (error) {
        // Thrown from here it would reach the caller as an aborted stream, without its cause.
        failure = error;
        controller.close();
      }
    },
  });
  try {
    for await (const { header, body } of source.pipeThrough(createTarDecoder({ strict: true }))) {
      if (header.type !== "file" || !choose(header.name, header.size)) await body.cancel();
      else yield { path: header.name, bytes: Buffer.concat(await Array.fromAsync(body)) };
    }
  } catch (error) {
    failure ??= error;
  }
  if (failure) throw failure;
}

async function* entries({ path, bytes }: SourceFile, choose: Choose, count: (size: number) => void) {
  if (isZip(bytes)) return yield* unzip(bytes, (name, size) => choose(name, size) && (count(size) ?? true));
  if (isTar(bytes)) return yield* untar([bytes].values(), choose);
  for await (const start of gunzip(bytes, () => {})) {
    if (isTar(start)) return yield* untar(gunzip(bytes, count), choose);
    break;
  }
  const name = path.replace(/\.gz$/i, "");
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of gunzip(bytes, count)) {
    size += chunk.length;
    if (size > LIMITS.fileBytes) throw fileTooLarge(name);
    chunks.push(chunk);
  }
  if (choose(name, size)) yield { path: name, bytes: Buffer.concat(chunks) };
}

/** Unpacks a zip, tar, tar.gz or gz a few files at a time, so that the whole of it is never in memory. */
export async function* unpack(archive: SourceFile, choose: Choose, limits: ArchiveLimits): AsyncGenerator<SourceFile> {
  const plain = (path: string) => path.replaceAll("\\", "/").replace(/^(?:\.?\/)+/, "");
  const refuse = (limit: string) => tooLarge(archive.path, `an archive may hold at most ${limit}.`);
  let [bytes, files] = [0, 0];
  const count = (size: number) => {
    bytes += size;
    if (bytes > limits.bytes) throw refuse(`${mebibytes(limits.bytes)} once unpacked`);
  };
  const counted: Choose = (path, size) => {
    if (++files > limits.files) throw refuse(`${limits.files.toLocaleString("en")} files`);
    return choose(plain(path), size);
  };
  try {
    for await (const file of entries(archive, counted, count)) yield { ...file, path: plain(file.path) };
  } catch (error) {
    if (error instanceof ServantError) throw error;
    throw fileError(
      archive.path,
      undefined,
      `the archive is damaged, incomplete or encrypted (${(error as Error).message}).`,
    );
  }
}
