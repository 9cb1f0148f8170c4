import * as fc from "fast-check";
import { expect, test } from "vitest";
import { FIRST_PAGE, LAST_PAGE, readPages, writePages } from "./ogg.ts";
import { joinOpus, readOpus } from "./opus.ts";
import { listen, TONES, tone } from "./testing/tones.ts";

const join = (...files) => Buffer.from(joinOpus(files.map(readOpus)));
const PRE_SKIP = 312;

test.each(TONES)("one clip keeps its exact length: $flags", async ({ hertz, samples }) => {
  const joined = join(tone(hertz));
  expect(await listen(joined)).toEqual({ samples, pitches: [hertz], errors: [] });
  expect([...readPages(joined)].at(-1).granule).toBe(samples + PRE_SKIP);
});

test("clips in different modes play in order as one stream, as long as its last page says", async () => {
  const joined = join(...TONES.map(({ hertz }) => tone(hertz)));
  const pages = [...readPages(joined)];
  const heard = await listen(joined);
  expect(heard).toEqual({
    samples: pages.at(-1).granule - PRE_SKIP,
    pitches: TONES.map(({ hertz }) => hertz),
    errors: [],
  });
  const added = heard.samples - TONES.reduce((sum, { samples }) => sum + samples, 0);
  expect(added).toBeGreaterThan(0);
  expect(added).toBeLessThan(4 * 48 * 30);

  expect(pages.map(({ flags }) => flags)).toEqual([FIRST_PAGE, ...Array(pages.length - 2).fill(0), LAST_PAGE]);
  const starts = [...joined.toString("latin1").matchAll(/OggS/g)].map(({ index }) => index);
  expect(new Set(starts.map((at) => joined.readUInt32LE(at + 14))).size).toBe(1);
  expect(starts.map((at) => joined.readUInt32LE(at + 18))).toEqual([...pages.keys()]);
});

test.each(TONES)("pages are written byte for byte as libogg writes them: $flags", ({ hertz }) => {
  const file = tone(hertz);
  expect(Buffer.from(writePages([...readPages(file)], file.readUInt32LE(14)))).toEqual(file);
});

test("a chained stream and one with no last page are both mended", async () => {
  const open = [...readPages(tone(700))].map((page) => ({ ...page, flags: page.flags & ~LAST_PAGE }));
  const joined = join(Buffer.concat([tone(300), tone(500)]), writePages(open, 1));
  expect(await listen(joined)).toMatchObject({ pitches: [300, 500, 700], errors: [] });
  expect(joined.toString("latin1").match(/Opus(Head|Tags)/g)).toEqual(["OpusHead", "OpusTags"]);
});

test("a packet that runs over two pages is read whole", () => {
  const packet = Buffer.from(Array.from({ length: 255 * 255 + 9 }, (_, at) => at));
  const [first, second] = [packet.subarray(0, -9), packet.subarray(-9)];
  const page = (lacing, body) => {
    const bytes = Buffer.concat([Buffer.from("OggS"), Buffer.alloc(22), Buffer.from([lacing.length, ...lacing]), body]);
    const shift = (crc) => (crc < 0 ? (crc << 1) ^ 0x04c11db7 : crc << 1);
    bytes.writeInt32LE(
      bytes.reduce(
        (crc, byte) =>
          Array(8)
            .fill(0)
            .reduce(shift, crc ^ (byte << 24)),
        0,
      ),
      22,
    );
    return bytes;
  };
  const pages = [page(Array(255).fill(255), first), page([9], second)];
  expect([...readPages(Buffer.concat(pages))].flatMap(({ packets }) => packets)).toEqual([packet]);
  expect(() => [...readPages(pages[0])]).toThrow("is cut short");
});

test("refuses what is not whole Ogg/Opus", async () => {
  const file = tone(500);
  const [head, tags] = readPages(file);
  expect(() => readOpus(Buffer.from(`ID3${"x".repeat(99)}`))).toThrow("is not Ogg");
  expect(() => readOpus(file.subarray(0, -1))).toThrow("is cut short");
  expect(() => readOpus(writePages([head, tags], 1))).toThrow("holds no sound");
  expect(() => readOpus(writePages([{ ...head, packets: [Buffer.from("\x01vorbis")] }], 1))).toThrow(
    "not mono or stereo",
  );
  const flipped = fc.property(fc.nat(file.length - 1), fc.nat(7), (at, bit) => {
    expect(() => readOpus(file.with(at, file[at] ^ (1 << bit)))).toThrow(/^is /);
  });
  await fc.assert(flipped, { seed: 1 });
});
