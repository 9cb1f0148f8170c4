import { tone } from "../voice/testing/tones.ts";

/** Speech providers for tests of the turn: a "recording" is its own transcript, and all speech is one tone. */
export function voiceDoubles() {
  const spoken = [];
  const speak = async (text) => {
    spoken.push(text);
    return tone(500);
  };
  const transcriber = { transcribe: async (file) => new Response(await file.open()).text() };
  return { spoken, config: { transcriber, speakers: [{ maxInputBytes: 4000, speak }] } };
}

/** The fields of a voice message that says `words`. */
export const recording = (words) => ({
  message: undefined,
  message_type: "audio",
  audio_format: "audio/ogg; codecs=opus",
  audio_base64: Buffer.from(words.message ?? words).toString("base64"),
});
