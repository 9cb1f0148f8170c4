import type { Recording } from "../ports.ts";

export const recordingOf = (bytes: Uint8Array<ArrayBuffer>, contentType = "audio/ogg"): Recording => ({
  size: bytes.length,
  contentType,
  open: async () => new Blob([bytes]).stream(),
});
