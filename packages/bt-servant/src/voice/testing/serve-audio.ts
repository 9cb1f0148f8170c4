import { defineFragment, instantiate } from "@fragno-dev/core";
import type { Caller } from "../../auth/caller.ts";
import { ServantError } from "../../http/errors.ts";
import type { BlobStore } from "../ports.ts";
import { voiceRoutes } from "../routes.ts";

/** The voice routes as a Fragno fragment. A request names its caller in JSON, in an `x-caller` header. */
export function serveAudio(blobs: BlobStore | undefined): (request: Request) => Promise<Response> {
  async function identify(headers: Headers): Promise<Caller> {
    const caller = headers.get("x-caller");
    if (!caller) throw new ServantError("AUTHENTICATION_ERROR", "Who is calling?");
    return JSON.parse(caller);
  }
  const fragment = instantiate(defineFragment("voice").build())
    .withRoutes(voiceRoutes({ identify, log() {} }, blobs))
    .withOptions({ mountRoute: "/api/v1" })
    .build();
  return (request) => fragment.handler(request);
}
