export {
  type CloudflareHost,
  type CloudflareSetup,
  createCloudflareHost,
  type ObjectNamespace,
  type ServantObjectClass,
} from "./host.ts";
export { type R2Binding, r2Blobs } from "./r2-blobs.ts";
export { type AiBinding, workersAiSpeaker, workersAiTranscriber } from "./workers-ai.ts";
