// Encodes the `.opus` files in this folder again: `node make-tones.ts`, with `opusenc` from opus-tools.
import { execFileSync } from "node:child_process";
import { TONES, toneFile } from "./tones.ts";

for (const { hertz, samples, channels, flags } of TONES) {
  const input = Int16Array.from(
    { length: samples * channels },
    (_, at) => 12_000 * Math.sin((2 * Math.PI * hertz * Math.floor(at / channels)) / 48_000),
  );
  const raw = ["--raw", "--raw-rate", "48000", "--raw-chan", String(channels)];
  execFileSync("opusenc", ["--quiet", "--padding", "0", ...raw, ...flags.split(" "), "-", toneFile(hertz)], { input });
}
