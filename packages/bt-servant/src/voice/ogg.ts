// The Ogg container (RFC 3533): packets, cut into segments of up to 255 bytes, carried in checksummed pages.

export const FIRST_PAGE = 2;
export const LAST_PAGE = 4;
export const MAX_SEGMENTS = 255;

const FULL_SEGMENT = 255;
const HEADER_BYTES = 27;
const AT = { flags: 5, granule: 6, serial: 14, sequence: 18, checksum: 22, segments: 26 };

/** A page, with the packets that end on it. */
export interface Page {
  flags: number;
  granule: number;
  packets: Buffer[];
}

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  let crc = byte << 24;
  for (let bit = 0; bit < 8; bit++) crc = crc < 0 ? (crc << 1) ^ 0x04c11db7 : crc << 1;
  return crc;
});

/** Ogg's own CRC-32, which is not zlib's, of a page whose checksum field counts as zero. */
function checksum(page: Buffer): number {
  let crc = 0;
  for (let at = 0; at < page.length; at++) {
    const byte = at >= AT.checksum && at < AT.segments ? 0 : (page[at] as number);
    crc = (crc << 8) ^ (CRC_TABLE[(crc >>> 24) ^ byte] as number);
  }
  return crc >>> 0;
}

export const segmentCount = (packet: Uint8Array): number => Math.floor(packet.length / FULL_SEGMENT) + 1;

/** Throws where the bytes are not Ogg, are damaged, or stop in the middle of a page or packet. */
export function* readPages(bytes: Uint8Array): Generator<Page> {
  let rest = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  let unfinished: Buffer | undefined;
  while (rest.length > 0) {
    if (rest.length < HEADER_BYTES || rest.toString("latin1", 0, 4) !== "OggS") throw new Error("is not Ogg");
    let start = HEADER_BYTES + rest.readUInt8(AT.segments);
    const sizes = [...rest.subarray(HEADER_BYTES, start)];
    const length = sizes.reduce((sum, size) => sum + size, start);
    if (length > rest.length) throw new Error("is cut short");
    if (checksum(rest.subarray(0, length)) !== rest.readUInt32LE(AT.checksum)) throw new Error("is damaged");

    const packets: Buffer[] = [];
    let end = start;
    const packetSoFar = () =>
      unfinished ? Buffer.concat([unfinished, rest.subarray(start, end)]) : rest.subarray(start, end);
    for (const size of sizes) {
      end += size;
      if (size === FULL_SEGMENT) continue;
      packets.push(packetSoFar());
      unfinished = undefined;
      start = end;
    }
    if (start < end) unfinished = packetSoFar();
    yield { flags: rest.readUInt8(AT.flags), granule: Number(rest.readBigInt64LE(AT.granule)), packets };
    rest = rest.subarray(length);
  }
  if (unfinished) throw new Error("is cut short");
}

/** Writes one logical stream. The packets of each page must fit in `MAX_SEGMENTS`. */
export function writePages(pages: Page[], serial: number): Uint8Array {
  let size = pages.length * HEADER_BYTES;
  for (const { packets } of pages) for (const packet of packets) size += segmentCount(packet) + packet.length;
  const bytes = Buffer.alloc(size);
  let rest = bytes;
  for (const [sequence, { flags, granule, packets }] of pages.entries()) {
    rest.write("OggS", "latin1");
    rest.writeUInt8(flags, AT.flags);
    rest.writeBigInt64LE(BigInt(granule), AT.granule);
    rest.writeUInt32LE(serial, AT.serial);
    rest.writeUInt32LE(sequence, AT.sequence);
    let at = HEADER_BYTES;
    for (const packet of packets) {
      for (let left = packet.length; left >= 0; left -= FULL_SEGMENT) rest[at++] = Math.min(left, FULL_SEGMENT);
    }
    rest.writeUInt8(at - HEADER_BYTES, AT.segments);
    for (const packet of packets) at += packet.copy(rest, at);
    rest.writeUInt32LE(checksum(rest.subarray(0, at)), AT.checksum);
    rest = rest.subarray(at);
  }
  return bytes;
}
