import { ServantError } from "../http/errors.ts";

/** Each format goes by its name, which is also its file extension, and by its MIME types. The first is stored. */
const FORMATS = [
  { name: "ogg", types: ["audio/ogg", "audio/opus", "application/ogg"] },
  { name: "mp3", types: ["audio/mpeg", "audio/mp3"] },
  { name: "wav", types: ["audio/wav", "audio/x-wav", "audio/wave", "audio/vnd.wave"] },
  { name: "webm", types: ["audio/webm"] },
  { name: "flac", types: ["audio/flac", "audio/x-flac"] },
  { name: "m4a", types: ["audio/mp4", "audio/x-m4a", "audio/m4a"] },
] as const;

function findFormat(format: string) {
  const bare = format.replace(/;.*/s, "").trim().toLowerCase();
  const found = FORMATS.find(({ name, types }) => name === bare || types.some((type) => type === bare));
  if (found) return found;
  const names = FORMATS.map(({ name }) => name).join(", ");
  throw new ServantError("AUDIO_TRANSCRIPTION_ERROR", `audio_format: must be one of ${names}, or its MIME type`);
}

/**
 * The content type to store for a request's `audio_format`.
 *
 * @example audioContentType("Audio/Ogg; codecs=opus") // "audio/ogg"
 */
export const audioContentType = (format: string): string => findFormat(format).types[0];

export const audioExtension = (contentType: string): string => findFormat(contentType).name;
