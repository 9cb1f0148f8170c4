import { expect, test } from "vitest";
import { ENGINE_KEY, ORIGIN, startRig } from "../testing/rig.ts";

async function withCredentials() {
  const rig = await startRig();
  const { key, id } = (await rig.api.post(rig.admin("keys"), { label: "Portal" })).json;
  const { token } = (await rig.api.post(rig.user("tokens"), { ttl_seconds: 60 }, { token: key })).json;
  return { rig, id, admin: { token: key }, user: { token } };
}

test("every route in the OpenAPI document refuses strangers, other orgs and other users", async () => {
  const { rig, admin, user } = await withCredentials();
  const { paths } = (await rig.api.get("/api/v1/openapi.json")).json;
  expect(Object.keys(paths).length).toBeGreaterThan(60);
  for (const [template, operations] of Object.entries(paths)) {
    for (const method of Object.keys(operations)) {
      const status = async (org, options) => {
        const path = template.replace("{org}", org).replace(/{\w+}/g, "other");
        return [method, template, (await rig.api.request(method.toUpperCase(), path, undefined, options)).status];
      };
      expect(await status("river", { token: null })).toEqual([method, template, 401]);
      expect(await status("river", { token: `${admin.token.slice(0, -4)}AAAA` })).toEqual([method, template, 401]);
      if (template.includes("{org}")) expect(await status("lake", admin)).toEqual([method, template, 403]);
      if (/admin|{userId}/.test(template)) expect(await status("river", user)).toEqual([method, template, 403]);
    }
  }
});

test("a part of the engine key, or the key twice over, opens nothing", async () => {
  const { api } = await startRig();
  for (const token of [ENGINE_KEY.slice(0, -1), ENGINE_KEY.repeat(2), ENGINE_KEY.toUpperCase()]) {
    expect((await api.get("/api/v1/session", { token })).status).toBe(401);
  }
});

test("an org key opens its org, but not callbacks, keys or workflows, and stops when revoked", async () => {
  const { rig, admin, id } = await withCredentials();
  await rig.ask("Hello", { org: undefined }, admin);
  expect(await rig.history()).toHaveLength(1);
  const refused = [
    await rig.post("Hello", { org: "lake" }, admin),
    await rig.api.post("/api/v1/chat/callback", {}, admin),
    await rig.api.get(rig.admin("keys"), admin),
    await rig.api.get("/api/workflows", admin),
  ];
  expect(refused.map(({ status }) => status)).toEqual([403, 403, 403, 403]);
  expect((await rig.api.get("/api/workflows")).json.workflows).toContain("bt-servant.turn");

  const stored = JSON.stringify([
    await rig.database.rows("org_key_bt-servant"),
    (await rig.api.get(rig.admin("keys"))).json,
  ]);
  expect(stored).not.toContain(admin.token.split(".").at(-1));
  expect((await rig.api.delete(`/api/v1/admin/orgs/lake/keys/${id}`)).status).toBe(404);
  await rig.api.delete(rig.admin(`keys/${id}`));
  expect((await rig.api.get(rig.admin("modes"), admin)).status).toBe(401);
});

test("an org key manages its org, and sees drafts as the admin portal", async () => {
  const { rig, admin } = await withCredentials();
  expect((await rig.api.put(rig.admin("modes/draft"), { document: "## Identity\n<draft>" }, admin)).status).toBe(200);
  const script = rig.script();
  await rig.ask(`#draft ${script.message}`, { client_id: "admin-portal" }, admin);
  expect(script.calls[0].system).toContain("<draft>");
});

test("a user token opens one private chat, sees no drafts, and expires", async () => {
  const { rig, user } = await withCredentials();
  await rig.api.put(rig.admin("modes/draft"), { document: "## Identity\n<draft>" });
  const script = rig.script();
  await rig.ask(`#draft ${script.message}`, { client_id: "admin-portal" }, user);
  expect(script.calls[0].system).not.toContain("<draft>");
  const refused = [
    await rig.post("Hello", { user_id: "other" }, user),
    await rig.post("Hello", { chat_type: "group", chat_id: "1" }, user),
    await rig.api.put(rig.user("prompt-overrides"), {}, user),
    await rig.api.post(rig.user("tokens"), {}, user),
    await rig.api.put(rig.user("mode"), { mode: "draft" }, user),
  ];
  expect(refused.map(({ status }) => status)).toEqual([403, 403, 403, 403, 400]);

  const [prefix, , signature] = user.token.split(".");
  const claims = Buffer.from(JSON.stringify({ org: "river", userId: "other", expiresAt: 9e12 })).toString("base64url");
  expect((await rig.api.get("/api/v1/session", { token: [prefix, claims, signature].join(".") })).status).toBe(401);
  expect((await rig.api.get("/api/v1/session", user)).json).toMatchObject({
    role: "user",
    org: "river",
    user_id: "ana",
  });
  await rig.advance(60_000);
  expect((await rig.api.get(rig.user("history"), user)).json.error).toContain("expired");
});

test("with no key configured only /health answers, unless the host has a login of its own", async () => {
  const closed = await startRig({ engineKey: undefined });
  for (const token of [null, "undefined", ENGINE_KEY])
    expect((await closed.post("Hello", {}, { token })).status).toBe(401);
  expect((await closed.api.get("/health", { token: null })).json.status).toBe("healthy");

  const authenticate = (headers) =>
    headers.get("cookie") === "in" ? { role: "user", org: "river", userId: "ana" } : undefined;
  const hosted = await startRig({ engineKey: undefined, authenticate });
  await hosted.ask("Hello", {}, { token: null, headers: { cookie: "in" } });
  expect((await hosted.post("Hello", {}, { token: null })).status).toBe(401);
});

test("the fragment's own handler checks access too", async () => {
  const { servant } = await startRig();
  expect((await servant.fragment.handler(new Request(`${ORIGIN}/api/v1/admin/orgs/river/modes`))).status).toBe(401);
});

test("CORS answers the origins that are set, and no others", async () => {
  const rig = await startRig({ settings: { corsOrigins: ["https://app.example"] } });
  const allowed = async (method, origin) =>
    (await rig.api.request(method, "/api/v1/chat", undefined, { token: null, headers: { origin } })).headers.get(
      "access-control-allow-origin",
    );
  expect(await allowed("OPTIONS", "https://app.example")).toBe("https://app.example");
  expect(await allowed("POST", "https://app.example")).toBe("https://app.example");
  expect(await allowed("OPTIONS", "https://evil.example")).toBeNull();
});

test("a user can neither read nor erase what an admin has written about them", async () => {
  const { rig, user } = await withCredentials();
  await rig.api.put(rig.user("prompt-overrides"), { closing: "<admin's>" });
  await rig.api.put(rig.user("mode"), { mode: "unpublished" });
  expect((await rig.api.get(rig.user("export"), user)).text).not.toMatch(/admin's|unpublished/);
  const overrides = async () => (await rig.api.get(rig.user("prompt-overrides"))).json;
  await rig.api.delete(rig.user(""), user);
  expect(await overrides()).toEqual({ closing: "<admin's>" });
  await rig.api.delete(rig.user(""));
  expect(await overrides()).toEqual({});
});

test("every write by a key is audited, and a user's own are not", async () => {
  const { rig, admin, user } = await withCredentials();
  for (const options of [admin, user]) await rig.api.put(rig.user("preferences"), { response_language: "sw" }, options);
  await rig.turn();
  const { entries } = (await rig.api.get(rig.admin("audit"))).json;
  expect(entries.map(({ actor, path }) => `${actor} ${path.split("/").at(-1)}`)).toEqual([
    "key Portal preferences",
    "key Portal tokens",
    "engine key keys",
  ]);
  expect((await rig.api.get("/api/workflows/a/b/c/d/e/f")).json).toMatchObject({
    code: "NOT_FOUND",
    message: expect.any(String),
  });
});
