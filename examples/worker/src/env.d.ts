declare namespace Cloudflare {
  interface Env {
    CONVERSATIONS: DurableObjectNamespace<import("./index.ts").Conversation>;
    ORGS: DurableObjectNamespace<import("./index.ts").Org>;
    LIBRARIES: DurableObjectNamespace<import("./index.ts").Library>;
    AUDIO_BUCKET: R2Bucket;
    /** Absent in local runs, since Workers AI has no local form. */
    AI?: Ai;
    ALARMS_THROUGH_FETCH?: string;
  }
}

declare module "*.wasm" {
  const module: WebAssembly.Module;
  export default module;
}
