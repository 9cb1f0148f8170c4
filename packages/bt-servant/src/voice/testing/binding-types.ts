// Compiled by a test, never run: Cloudflare's own types must fit the bindings that we describe.
import type { Ai, AiModels, R2Bucket } from "@cloudflare/workers-types";
import { r2Blobs } from "../../hosts/cloudflare/r2-blobs.ts";
import { type AiCall, workersAiSpeaker, workersAiTranscriber } from "../../hosts/cloudflare/workers-ai.ts";

declare const env: { BUCKET: R2Bucket; AI: Ai };
r2Blobs(env.BUCKET);
workersAiSpeaker(env.AI);
workersAiTranscriber(env.AI);
// @ts-expect-error A bucket is not an AI binding.
workersAiTranscriber(env.BUCKET);
// @ts-expect-error Nor the other way round.
r2Blobs(env.AI);

type Official = { [Model in keyof AiModels]: [Model, AiModels[Model]["inputs"]] }[AiCall[0]];
declare const call: AiCall;
// Voices are the host's choice, so they are not narrowed to today's names.
type WithAnyVoice<Call> = Call extends [infer Model, infer Inputs] ? [Model, Omit<Inputs, "speaker">] : never;
call satisfies WithAnyVoice<Official>;
