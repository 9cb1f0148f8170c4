// Opus in Ogg (RFC 7845). Positions and lengths are in samples at 48 kHz.
import { randomInt } from "node:crypto";
import { FIRST_PAGE, LAST_PAGE, MAX_SEGMENTS, type Page, readPages, segmentCount, writePages } from "./ogg.ts";

const SAMPLES_PER_MS = 48;
/** A page a second keeps seeking fine and overhead low. */
const PAGE_SAMPLES = 1000 * SAMPLES_PER_MS;
const MAX_PACKET_SAMPLES = 120 * SAMPLES_PER_MS;
const MAPPING_FAMILY_AT = 18;
/** A comment header with no vendor and no comments. */
const TAGS = Buffer.from("OpusTags\0\0\0\0\0\0\0\0", "latin1");

/** Encoded sound without its container. */
export interface OpusClip {
  head: Buffer;
  packets: Buffer[];
  /** Samples at the end that only fill up the last packet. */
  padding: number;
}

/** Reads mono or stereo Ogg/Opus. An error's message says what the bytes are instead, such as "is cut short". */
export function readOpus(bytes: Uint8Array): OpusClip {
  const clip: Partial<OpusClip> = {};
  const packets: Buffer[] = [];
  let headersLeft = 2;
  let samples = 0;
  for (const page of readPages(bytes)) {
    // A service may itself chain several streams, each with its own headers and clock.
    if (page.flags & FIRST_PAGE) [headersLeft, samples] = [2, 0];
    for (const packet of page.packets) {
      if (headersLeft === 2) {
        if (packet.toString("latin1", 0, 8) !== "OpusHead" || packet[MAPPING_FAMILY_AT] !== 0) {
          throw new Error("is not mono or stereo Opus");
        }
        clip.head ??= packet;
      }
      if (headersLeft > 0) headersLeft--;
      else if (packet.length > 0) {
        samples += samplesIn(packet);
        packets.push(packet);
      }
    }
    // Streaming encoders often leave the last page unmarked, and then nothing is to be trimmed.
    clip.padding = page.flags & LAST_PAGE && page.granule > 0 ? samples - page.granule : 0;
  }
  const { head, padding = 0 } = clip;
  const last = packets.at(-1);
  if (!head || !last) throw new Error("holds no sound");
  return { head, packets, padding: Math.max(0, Math.min(padding, samplesIn(last) - 1)) };
}

/**
 * Puts clips end to end as one logical stream, without decoding them. Files joined byte to byte would be a
 * chain, of which many players show or play only the first link. A joint gains a few milliseconds of silence,
 * since only a stream's two ends can be trimmed.
 */
export function joinOpus(clips: OpusClip[]): Uint8Array {
  const [first] = clips;
  if (!first) throw new RangeError("There are no clips to join.");
  let page: Page = { flags: 0, granule: 0, packets: [TAGS] };
  const pages = [{ flags: FIRST_PAGE, granule: 0, packets: [first.head] }, page];
  let segmentsLeft = 0;
  let pageStart = 0;
  for (const packet of clips.flatMap((clip) => clip.packets)) {
    if (segmentCount(packet) > segmentsLeft || page.granule - pageStart >= PAGE_SAMPLES) {
      pageStart = page.granule;
      segmentsLeft = MAX_SEGMENTS;
      page = { flags: 0, granule: pageStart, packets: [] };
      pages.push(page);
    }
    page.packets.push(packet);
    page.granule += samplesIn(packet);
    segmentsLeft -= segmentCount(packet);
  }
  page.flags = LAST_PAGE;
  page.granule -= clips.at(-1)?.padding ?? 0;
  return writePages(pages, randomInt(2 ** 31));
}

/** A packet's length of sound, from its first two bytes (RFC 6716, section 3.1). */
function samplesIn(packet: Buffer): number {
  const [toc = 0, count = 0] = packet;
  const config = toc >> 3;
  const frameMs = config < 12 ? [10, 20, 40, 60] : config < 16 ? [10, 20, 10, 20] : [2.5, 5, 10, 20];
  const frames = [1, 2, 2, count & 0x3f];
  const samples = (frameMs[config & 3] as number) * (frames[toc & 3] as number) * SAMPLES_PER_MS;
  if (samples === 0 || samples > MAX_PACKET_SAMPLES || segmentCount(packet) > MAX_SEGMENTS) {
    throw new Error("holds a packet that is not Opus");
  }
  return samples;
}
