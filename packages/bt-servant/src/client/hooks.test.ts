import { expect, test } from "vitest";
import { ENGINE_KEY, startRig } from "../testing/rig.ts";
import { adminHooks } from "./admin-hooks.ts";
import { chatHooks } from "./chat-hooks.ts";
import { openBrowser, tokenFor, watch } from "./testing/page.ts";
import { createAdminClient, createChatClient } from "./vanilla.ts";

async function setUp() {
  const rig = await startRig();
  return { rig, ...openBrowser(rig).page() };
}

const loaded = async (store) => (await watch(store).until((state) => state.data || state.error)).data;

test("every hook calls a route that the server has", async () => {
  const { rig, options, network } = await setUp();
  const identity = { ...options, token: ENGINE_KEY, org: "river", userId: "ana" };
  const hooks = [chatHooks(identity).hooks, adminHooks(identity)].flatMap(Object.values).filter((hook) => hook.route);
  const conversation = "/api/v1/admin/orgs/river/groups/g";
  const path = { name: "a", serverId: "a", id: "a", messageId: "a", userId: "ben", conversation };
  for (const hook of hooks) {
    const outcome = await (hook.query ?? hook.mutateQuery)({ path }).catch((error) => error);
    expect(outcome.message ?? "", hook.route.path).not.toMatch(/no such route|Network|Missing value/);
  }
  expect(network.requests).toHaveLength(hooks.length);
  expect((await rig.api.get("/api/v1/nowhere")).json.message).toMatch(/no such route/);
});

test("orgs and users may be any text", async () => {
  const { rig, options } = await setUp();
  const [org, userId] = ["r/ü {userId}?", "+1 $& #5/é"];
  const user = createChatClient({ ...options, token: await tokenFor(rig, userId, org) });
  const chat = user.useChat();
  chat.send("hello");
  await watch(chat).until((state) => !state.busy);
  await rig.advance(60_000);

  const admin = createAdminClient({ ...options, token: ENGINE_KEY, org });
  const [link] = (await loaded(admin.useConversations())).conversations;
  expect(link.user_id).toBe(userId);
  const { turns } = await loaded(admin.useTurns({ path: { conversation: link.path } }));
  expect(turns).toMatchObject([{ message: "hello" }]);
  const { token } = await admin.useCreateToken().mutate({ path: { userId } });
  expect(await loaded(createChatClient({ ...options, token }).useSession())).toMatchObject({ org, user_id: userId });
});

test("a write refreshes what is on screen, without blanking it", async () => {
  const { options } = await setUp();
  const admin = createAdminClient({ ...options, token: ENGINE_KEY });
  const modes = watch(admin.useModes());
  await modes.until((state) => state.data);
  modes.seen.splice(0, modes.seen.length - 1);
  await admin.useSaveMode().mutate({ path: { name: "coach" }, body: { document: "## Identity\n\nA coach." } });
  await modes.until((state) => state.data?.modes.length === 1);
  expect(modes.seen.every((state) => state.data)).toBe(true);
});

test("a first read shows what is cached, and fetches nothing until it is listened to", async () => {
  const { options, network } = await setUp();
  const admin = createAdminClient({ ...options, token: ENGINE_KEY, org: "river" });
  const usage = (days) => admin.useUsage({ query: { days } });
  await loaded(usage("2"));
  expect(usage("2").get()).toMatchObject({ loading: false, data: { days: { length: 2 } } });
  expect(usage("3").get()).toEqual({ loading: true, data: undefined });
  await loaded(admin.useKeys());
  expect(network.requests.map(({ url }) => url.split("/").at(-1))).toEqual(["usage?days=2", "keys"]);
});

test("a write is not missed by a read that was already under way", async () => {
  const { options, network } = await setUp();
  const admin = createAdminClient({ ...options, token: ENGINE_KEY, org: "river" });
  const [read, written] = [Promise.withResolvers(), Promise.withResolvers()];
  network.intercept = async (request, pass) => {
    const response = await pass();
    read.resolve();
    if (request.method === "GET") await written.promise;
    return response;
  };
  const keys = watch(admin.useKeys());
  await read.promise;
  await admin.useCreateKey().mutate({ body: { label: "Portal" } });
  written.resolve();
  expect((await keys.until((state) => state.data?.keys.length)).data.keys).toMatchObject([{ label: "Portal" }]);
});

test("a turn refreshes what its tools changed", async () => {
  const { rig, options } = await setUp();
  await rig.api.put(rig.admin("modes/coach"), { overrides: { identity: "A coach." } });
  const user = createChatClient({ ...options, token: await tokenFor(rig) });
  const mode = watch(user.useSelectedMode());
  expect((await mode.until((state) => state.data)).data.mode).toBeNull();
  user.useChat().send("#coach hello");
  expect((await mode.until((state) => state.data.mode)).data.mode).toBe("coach");
});

test("an expired token is renewed once for all the requests that met it", async () => {
  const { rig, options } = await setUp();
  let made = 0;
  const token = () => tokenFor(rig, "ana", rig.org, { ttl_seconds: 60 }).finally(() => made++);
  const user = createChatClient({ ...options, token });
  await loaded(user.useSession());
  await rig.advance(61_000);
  const answers = await Promise.all([user.useMemory(), user.usePreferences(), user.useModes()].map(loaded));
  expect([answers.every(Boolean), made]).toEqual([true, 2]);
});

test("a refusal carries the server's code and sentence", async () => {
  const { options } = await setUp();
  const user = createChatClient({ ...options, token: () => "wrong" });
  const { error } = await watch(user.useMemory()).until((state) => state.error);
  expect(error).toMatchObject({ code: "AUTHENTICATION_ERROR", status: 401 });

  const unnamed = createChatClient({ ...options, token: ENGINE_KEY }).useChat();
  expect((await watch(unnamed).until((state) => state.error)).error.message).toMatch(/^userId: is required/);
});
