import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { OggOpusDecoder } from "ogg-opus-decoder";

/**
 * Sine tones encoded by libopus in different modes, none a whole number of packets long. Each is over a second,
 * as the decoder used here does not trim a file with one page of sound.
 */
export const TONES = [
  { hertz: 300, samples: 60_100, channels: 1, flags: "--bitrate 8 --speech --framesize 60" },
  { hertz: 500, samples: 50_200, channels: 1, flags: "--bitrate 24 --speech --framesize 20" },
  { hertz: 700, samples: 50_300, channels: 1, flags: "--bitrate 32 --framesize 2.5" },
  { hertz: 900, samples: 50_400, channels: 2, flags: "--bitrate 102 --hard-cbr --framesize 20" },
  { hertz: 1100, samples: 50_500, channels: 1, flags: "--bitrate 48 --music --framesize 40" },
];

export const toneFile = (hertz: number) => fileURLToPath(new URL(`tone-${hertz}.opus`, import.meta.url));
export const tone = (hertz: number) => readFileSync(toneFile(hertz));

/** Decodes with libopus, and gives the length and the pitches heard, to the nearest 100 Hz and in order. */
export async function listen(audio: Uint8Array) {
  const decoder = new OggOpusDecoder();
  await decoder.ready;
  const { channelData, samplesDecoded, errors } = await decoder.decodeFile(audio);
  const pcm = channelData[0] ?? new Float32Array();
  const pitches: number[] = [];
  const WINDOW = 4800;
  let before = 0;
  for (let start = 0; start + WINDOW <= samplesDecoded; start += WINDOW) {
    let rises = 0;
    for (let at = start + 1; at < start + WINDOW; at++) if (Number(pcm[at - 1]) < 0 && Number(pcm[at]) >= 0) rises++;
    const pitch = Math.round(rises / 10) * 100;
    // A window across a joint hears a mixture, so a pitch counts once two in a row agree.
    if (pitch === before && pitch !== pitches.at(-1)) pitches.push(pitch);
    before = pitch;
  }
  decoder.free();
  return { samples: samplesDecoded, pitches, errors };
}
