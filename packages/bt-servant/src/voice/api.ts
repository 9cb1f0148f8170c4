import { endpoint } from "../http/endpoint.ts";

export const voiceApi = {
  getSpeech: endpoint({
    method: "GET",
    path: "/audio/**:key",
    access: "user",
    summary: "Fetch a spoken answer, whole or by byte range",
    produces: "audio/ogg",
  }),
  getRecording: endpoint({
    method: "GET",
    path: "/voice-submissions/**:key",
    access: "user",
    summary: "Fetch a voice message as it was sent, whole or by byte range",
    produces: "audio/*",
  }),
};
