// The voice parts behind a few paths, for tests inside workerd.
import { type R2Binding, r2Blobs } from "../../hosts/cloudflare/r2-blobs.ts";
import { ServantError } from "../../http/errors.ts";
import { readChatBody } from "../intake.ts";
import { openAiSpeaker, openAiTranscriber } from "../openai.ts";
import { speakAnswer } from "../speak.ts";
import { blobBehaviours, keysUnder } from "./blob-behaviours.ts";
import { serveAudio } from "./serve-audio.ts";

async function answer(request: Request, env: { BUCKET: R2Binding; OPENAI_BASE_URL: string }): Promise<Response> {
  const blobs = r2Blobs(env.BUCKET);
  const openAi = { apiKey: "key", baseUrl: env.OPENAI_BASE_URL };
  const { signal } = request;
  switch (new URL(request.url).pathname) {
    case "/behaviour": {
      const passed = blobBehaviours[await request.text()]?.(blobs).then(() => "passed");
      return new Response(await passed);
    }
    case "/incoming":
      return Response.json(await keysUnder(blobs, "incoming/"));
    case "/intake": {
      const { json, audio } = await readChatBody(request, { blobs, maxBodyBytes: 40_000_000 });
      await audio?.save(JSON.parse(json).key, { contentType: "audio/ogg", owner: "user:org:1" });
      return new Response(json);
    }
    case "/transcribe": {
      const key = await request.text();
      const recording = { ...(await blobs.head(key)), open: () => blobs.get(key) };
      return new Response(await openAiTranscriber(openAi).transcribe(recording as never, { signal }));
    }
    case "/speak": {
      const options = { speakers: [openAiSpeaker(openAi)], language: "th", signal, wait: async () => {} };
      return new Response((await speakAnswer(await request.text(), options)) as BodyInit);
    }
    default:
      return serveAudio(blobs)(request);
  }
}

export default {
  fetch: (...call: Parameters<typeof answer>) =>
    answer(...call).catch((error) =>
      error instanceof ServantError ? error.toResponse() : new Response(error.stack, { status: 500 }),
    ),
};
