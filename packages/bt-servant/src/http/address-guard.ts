import ipaddr from "ipaddr.js";
import type { Settings } from "../settings.ts";
import { ServantError } from "./errors.ts";

const LOCAL_NAME = /^[^.]*$|\.(localhost|local|internal|lan|home\.arpa)$/;

/** Whether an IP address is one that the public internet routes to. */
export const isPublicAddress = (address: string): boolean => ipaddr.process(address).range() === "unicast";

/**
 * Checks a URL that we were given to call, and throws a 400 naming `field`. Callers must also refuse
 * redirects, or a public host could send them on to a private one.
 */
export function checkOutboundUrl(text: string, field: string, settings: Pick<Settings, "allowPrivateUrls">): URL {
  const refuse = (why: string) => new ServantError("VALIDATION_ERROR", `${field}: ${why}`);
  const url = URL.parse(text);
  if (!url || !["http:", "https:"].includes(url.protocol)) throw refuse("must be an http or https URL");
  if (url.username || url.password) throw refuse("must not hold a user name or password");
  const host = url.hostname.replace(/^\[|\]$|\.+$/g, "");
  const isPublic = ipaddr.isValid(host) ? isPublicAddress(host) : !LOCAL_NAME.test(host);
  if (!isPublic && !settings.allowPrivateUrls) {
    throw refuse("must not be a loopback, private or link-local address, unless ALLOW_PRIVATE_URLS is true");
  }
  return url;
}
