import { z } from "zod";
import { audioUrl, RECORDINGS } from "../voice/keys.ts";
import { builtIn, type ToolContext } from "./built-in.ts";

const input = z.object({ r2_key: z.string().min(1).max(1024) });

async function ownRecording(r2_key: string, { runtime, key, turn }: ToolContext) {
  const file = r2_key.startsWith(RECORDINGS) ? await runtime.config.blobs?.head(r2_key) : undefined;
  return file?.owner === key ? { url: audioUrl(turn.origin, r2_key), r2_key, mime_type: file.contentType } : undefined;
}

const NOT_OURS = { error: "This conversation has no recording with that key." };

export const requestAudio = builtIn({
  name: "request_audio",
  description: "Has your final answer sent as speech too.",
  input: z.object({}),
  run(_, { effects }) {
    effects.speak = true;
    return "Your answer will be spoken. Word it for a listener: plain sentences, with no lists or links.";
  },
});

export const attachAudio = builtIn({
  name: "attach_audio",
  description: "Sends one of this conversation's earlier voice recordings with your answer.",
  input,
  async run({ r2_key }, context) {
    const recording = await ownRecording(r2_key, context);
    if (!recording) return NOT_OURS;
    context.effects.attachments.push({ type: "audio", ...recording });
    return { attached: true, ...recording, note: "It goes out with your answer, so do not write its address." };
  },
});

export const readR2Object = builtIn({
  name: "read_r2_object",
  description: "Gives the address of one of this conversation's voice recordings.",
  input,
  async run({ r2_key }, context) {
    const recording = await ownRecording(r2_key, context);
    return recording ? { url: recording.url, r2_key } : NOT_OURS;
  },
});
