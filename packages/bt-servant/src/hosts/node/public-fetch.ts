import { promises as dns, type LookupAddress } from "node:dns";
import { isIP, type LookupFunction } from "node:net";
import { isPublicAddress } from "../../http/address-guard.ts";

/** Options of {@link publicFetch}. */
export interface PublicFetchOptions {
  /** Host names that may be private, such as that of an MCP server given in code. */
  except?: readonly string[];
  /** Finds a name's addresses. The system's resolver unless given. */
  resolve?(hostname: string): Promise<LookupAddress[]>;
}

const systemResolver = (hostname: string) => dns.lookup(hostname, { all: true });

/** The addresses that may be connected to. One private address among public ones refuses them all. */
export async function checkedAddresses(host: string, { except = [], resolve = systemResolver }: PublicFetchOptions) {
  const addresses = isIP(host) ? [{ address: host, family: isIP(host) }] : await resolve(host);
  const [first] = addresses;
  if (!first) throw new Error(`${host} has no address.`);
  if (except.includes(host) || addresses.every(({ address }) => isPublicAddress(address))) return { first, addresses };
  throw new Error(`${host} is at a loopback, private or link-local address.`);
}

/**
 * A `fetch` that connects only to public addresses. A public name can resolve to a private address, or do so on
 * the second look, so the addresses that are checked are the very ones that the socket gets.
 *
 * @example const config = { ...rest, fetch: settings.allowPrivateUrls ? fetch : publicFetch() };
 */
export function publicFetch(options: PublicFetchOptions = {}): typeof fetch {
  const lookup: LookupFunction = (host, { all }, answer) => {
    checkedAddresses(host, options).then(
      ({ first, addresses }) => (all ? answer(null, addresses) : answer(null, first.address, first.family)),
      (error) => answer(error, ""),
    );
  };

  /** Node's own `fetch` takes only an agent of the undici version inside it, so both come from the package. */
  async function load() {
    const undici = await import("undici");
    const connect = undici.buildConnector({ lookup });
    const dispatcher = new undici.Agent({
      connect(target, answer) {
        // A socket does not look up what is already an address.
        if (!isIP(target.hostname)) return connect(target, answer);
        checkedAddresses(target.hostname, options)
          .then(() => connect(target, answer))
          .catch((error) => answer(error, null));
      },
    });
    return { dispatcher, send: undici.fetch as unknown as (url: string, init: object) => Promise<Response> };
  }

  let loaded: ReturnType<typeof load> | undefined;
  return async (input, init) => {
    loaded ??= load();
    const { dispatcher, send } = await loaded;
    const request = new Request(input, init);
    const { url, method, redirect, headers } = request;
    const body = request.body && (await request.arrayBuffer());
    const signal = init?.signal ?? (input instanceof Request ? input.signal : undefined);
    return send(url, { method, redirect, headers: [...headers], body, signal, dispatcher });
  };
}
