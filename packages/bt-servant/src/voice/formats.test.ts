import { expect, test } from "vitest";
import { audioContentType } from "./formats.ts";

test.each([
  ["audio/ogg", ["ogg", "OGG", "audio/ogg", " Audio/Ogg ; codecs=opus"]],
  ["audio/mpeg", ["mp3", "audio/mpeg", "audio/mp3"]],
  ["audio/wav", ["wav", "audio/wav", "audio/x-wav", "audio/wave"]],
  ["audio/webm", ["webm", "audio/webm;codecs=opus"]],
  ["audio/flac", ["flac", "audio/flac", "audio/x-flac"]],
  ["audio/mp4", ["m4a", "audio/mp4", "audio/x-m4a"]],
])("%s goes by each of its names", (type, names) => {
  expect(names.map(audioContentType)).toEqual(names.map(() => type));
});

test.each(["aiff", "", "text/html", "constructor", ";ogg"])("refuses %j, naming the field", (format) => {
  expect(() => audioContentType(format)).toThrow(
    expect.objectContaining({ code: "AUDIO_TRANSCRIPTION_ERROR", message: expect.stringMatching(/^audio_format:/) }),
  );
});
