import { expect, onTestFinished, test } from "vitest";
import { listen } from "../../testing/listen.ts";
import { startMcpRig } from "../../testing/mcp-rig.ts";
import { checkedAddresses, publicFetch } from "./public-fetch.ts";

const resolvingTo = (...addresses) => ({
  resolve: async () => addresses.map((address) => ({ address, family: address.includes(":") ? 6 : 4 })),
});

async function receiver(answer = async (request) => new Response(`${request.method} ${await request.text()}`)) {
  const requests = [];
  const server = await listen((request) => requests.push(request) && answer(request));
  onTestFinished(server.close);
  return { ...server, requests };
}

test.each(["127.0.0.1", "10.0.0.5", "192.168.1.1", "169.254.1.1", "100.64.0.1", "::1", "fd00::1", "::ffff:10.0.0.5"])(
  "a name that resolves to %s is refused, even beside a public address",
  async (address) => {
    await expect(checkedAddresses("a.example", resolvingTo(address))).rejects.toThrow(/private/);
    await expect(checkedAddresses("a.example", resolvingTo("93.184.216.34", address))).rejects.toThrow(/private/);
    await expect(checkedAddresses(address, resolvingTo("93.184.216.34"))).rejects.toThrow(/private/);
  },
);

test("public addresses pass, and a name with none fails", async () => {
  const { addresses } = await checkedAddresses("a.example", resolvingTo("93.184.216.34", "2606:2800:220:1::1"));
  expect(addresses).toHaveLength(2);
  await expect(checkedAddresses("a.example", resolvingTo())).rejects.toThrow(/no address/);
});

test("nothing reaches a loopback server, by name or by address", async () => {
  const { port, url, requests } = await receiver();
  const send = publicFetch(resolvingTo("127.0.0.1"));
  for (const target of [`http://hook.example:${port}/`, url]) {
    await expect(send(target)).rejects.toMatchObject({ cause: { message: expect.stringMatching(/private/) } });
  }
  expect(requests).toEqual([]);
});

test("an excepted name is reached at the address that was checked", async () => {
  const { port, requests } = await receiver();
  const send = publicFetch({ ...resolvingTo("127.0.0.1"), except: ["helps.example"] });
  const init = { method: "POST", body: "ping", headers: { "x-key": "k" } };
  expect(await (await send(`http://helps.example:${port}/`, init)).text()).toBe("POST ping");
  expect(await (await send(new Request(`http://helps.example:${port}/`, init))).text()).toBe("POST ping");
  expect(requests.map(({ headers }) => headers.get("x-key"))).toEqual(["k", "k"]);
  await expect(send(`http://helps.example:${port}/`, { signal: AbortSignal.abort() })).rejects.toThrow(/abort/);
});

test("a redirect is held to the same rule", async () => {
  const inner = await receiver();
  const outer = await receiver(async () => Response.redirect(inner.url));
  const send = publicFetch({ ...resolvingTo("127.0.0.1"), except: ["helps.example"] });
  await expect(send(`http://helps.example:${outer.port}/`)).rejects.toThrow();
  expect((await send(`http://helps.example:${outer.port}/`, { redirect: "manual" })).status).toBe(302);
  expect(inner.requests).toEqual([]);
});

test("as the assistant's fetch, it carries MCP calls and webhooks to the hosts that it allows", async () => {
  const rig = await startMcpRig({ fetch: publicFetch({ ...resolvingTo("127.0.0.1"), except: ["127.0.0.1"] }) });
  await rig.addServer({ tools: [{ name: "echo", reply: () => "heard" }] });
  expect(await rig.call("echo", {})).toBe("heard");
  const { url, port } = await receiver(rig.sink.handle);
  await rig.callback("Hello", { progress_callback_url: `http://hook.example:${port}/`, user_id: "ben" });
  await rig.callback("Hello", { progress_callback_url: url });
  await rig.advance();
  expect(new Set(rig.sink.events().map((event) => event.user_id))).toEqual(new Set(["ana"]));
});
