import { onTestFinished, vi } from "vitest";
import { ORIGIN } from "../../testing/rig.ts";

function memoryStorage() {
  const items = new Map();
  return {
    items,
    get length() {
      return items.size;
    },
    key: (index) => [...items.keys()][index],
    getItem: (key) => items.get(key) ?? null,
    setItem: (key, value) => items.set(key, value),
    removeItem: (key) => items.delete(key),
  };
}

/** The little of a browser that the hooks touch, and a network to the rig that a test can break. */
export function openBrowser(rig) {
  const events = new EventTarget();
  const window = {
    localStorage: memoryStorage(),
    sessionStorage: memoryStorage(),
    addEventListener: events.addEventListener.bind(events),
    removeEventListener: events.removeEventListener.bind(events),
  };
  for (const [name, value] of Object.entries({ window, ...window })) vi.stubGlobal(name, value);
  let isClosed = false;
  onTestFinished(() => {
    isClosed = true;
    vi.unstubAllGlobals();
  });

  /** One load of a page. Once it is left, nothing that it sends is heard. */
  function page() {
    const streams = new Set();
    const network = {
      requests: [],
      isDown: false,
      isLeft: false,
      /** May answer in the server's place, or throw after `pass()` as if the answer were lost. */
      intercept: (_request, pass) => pass(),
      cutStreams() {
        for (const stream of streams) stream.error(new TypeError("The connection was cut."));
        streams.clear();
      },
      comeBack() {
        network.isDown = false;
        events.dispatchEvent(new Event("online"));
      },
      leave() {
        network.isLeft = true;
      },
    };
    async function fetcher(url, init) {
      if (isClosed || network.isLeft) return new Promise(() => {});
      if (network.isDown) throw new TypeError("Failed to fetch");
      const request = new Request(url, init);
      network.requests.push(request);
      const response = await network.intercept(request, () => rig.servant.handler(request));
      if (!response.headers.has("x-message-id")) return response;
      const cuttable = new TransformStream({ start: (controller) => void streams.add(controller) });
      return new Response(response.body.pipeThrough(cuttable), response);
    }
    return { network, options: { baseUrl: ORIGIN, fetcherConfig: { type: "function", fetcher } } };
  }

  return { page, window };
}

/** Subscribes for the rest of the test. `until` resolves with the first state that passes. */
export function watch(store) {
  const seen = [];
  let onChange = () => {};
  const stop = store.subscribe((state) => {
    seen.push(state);
    onChange();
  });
  onTestFinished(stop);
  async function until(passes) {
    while (!passes(seen.at(-1))) await new Promise((resolve) => (onChange = resolve));
    return seen.at(-1);
  }
  return { seen, until };
}

export const tokenFor = async (rig, userId = "ana", org = rig.org, body = {}) =>
  (await rig.api.post(`/api/v1/orgs/${encodeURIComponent(org)}/users/${encodeURIComponent(userId)}/tokens`, body)).json
    .token;
