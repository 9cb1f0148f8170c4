import { describe, expect, test } from "vitest";
import { whatsAppFromEnv, whatsAppWebhook } from "../index.ts";
import { ANA, incoming, payload, signed, text } from "../testing/meta.ts";
import { startChannel, WEBHOOK_URL } from "../testing/rig.ts";

const BEN = { from: undefined, from_user_id: "KE.4213ab" };
const asked = async (rig, user = ANA) => (await rig.history(user)).map((entry) => entry.user_message);
const addressees = (rig) =>
  rig.meta.sent.map(({ to, recipient }) => (to ? `to ${to}` : `recipient ${recipient}`)).sort();

describe("who is let in", () => {
  test("the handshake gives the bare challenge, for the right token only", async () => {
    const rig = await startChannel();
    const shake = (mode, token) => rig.hook({}, `?hub.mode=${mode}&hub.verify_token=${token}&hub.challenge=<b>42`);
    const answer = await shake("subscribe", "test-verify-token");
    expect([await answer.text(), answer.headers.get("content-type")]).toEqual(["<b>42", "text/plain; charset=utf-8"]);
    for (const wrong of [shake("subscribe", "x"), shake("subscribe", ""), shake("other", "test-verify-token")]) {
      expect((await wrong).status).toBe(403);
    }
  });

  test("the signature is over the bytes as they came", async () => {
    const rig = await startChannel();
    const body = payload([text("¿Qué es ḥesed? 🙏")]);
    const refused = [
      { method: "POST", body },
      signed(body, "another secret"),
      { ...signed(body), body: JSON.stringify(JSON.parse(body)) },
      { ...signed(body), body: `\ufeff${body}` },
      { ...signed(body), body: "not JSON" },
    ];
    for (const init of refused) expect((await rig.hook(init)).status).toBe(401);
    expect((await rig.hook(signed("not JSON"))).status).toBe(400);
    expect((await rig.hook(signed(" ".repeat(5 << 20)))).status).toBe(413);
    expect(await rig.receipts()).toEqual([]);
    expect((await rig.hook(signed(body))).status).toBe(200);
    await rig.advance();
    expect(await asked(rig)).toEqual(["¿Qué es ḥesed? 🙏"]);
  });

  test("the fragment's own route opens to nobody but the webhook", async () => {
    const rig = await startChannel();
    const { headers, ...init } = signed(JSON.stringify({ id: "1", sender: { to: ANA }, text: "Hello" }));
    for (const tried of [{}, headers, { "x-whatsapp-seal": headers["x-hub-signature-256"] }]) {
      const request = new Request("https://servant.example/api/whatsapp/messages", { ...init, headers: tried });
      expect((await rig.current.whatsApp.fragment.handler(request)).status).toBe(401);
    }
  });

  test("an allow-list takes phone numbers and user ids, and the rest get no answer", async () => {
    const rig = await startChannel({ channel: { allowedSenders: ["+255 700 000 001", BEN.from_user_id] } });
    await rig.say(text("a"), text("b", BEN), text("c", { from: "255700000003" }));
    expect(addressees(rig)).toEqual(["recipient KE.4213ab", `to ${ANA}`]);
    expect(rig.logged("skipped")).toMatchObject([{ reason: "not-allowed" }]);
  });
});

describe("batches", () => {
  test("each message goes to its sender's conversation, with or without a phone number", async () => {
    const rig = await startChannel();
    await rig.say(text("one"), text("two", BEN), { id: 7 }, text("three"));
    expect([await asked(rig), await asked(rig, BEN.from_user_id)]).toEqual([["one", "three"], ["two"]]);
    expect(addressees(rig)).toEqual(["recipient KE.4213ab", `to ${ANA}`, `to ${ANA}`]);
  });

  test("a contact names the sender only when it cannot be someone else's", async () => {
    const rig = await startChannel();
    const contacts = [{ user_id: BEN.from_user_id }];
    await rig.deliver([text("one", { from: undefined })], { contacts });
    await rig.deliver([text("two", { from: undefined }), text("three", BEN)], { contacts });
    await rig.advance();
    expect(await asked(rig, BEN.from_user_id)).toEqual(["one", "three"]);
  });

  test("statuses, reactions, groups and other numbers start nothing", async () => {
    const rig = await startChannel();
    const statuses = [{ status: "read" }, { status: "failed", errors: [{ code: 131047 }] }];
    expect(await rig.deliver(undefined, { statuses })).toBe(200);
    expect(await rig.deliver([text("a")], { metadata: { phone_number_id: "2" } })).toBe(200);
    await rig.say(incoming("reaction", { emoji: "👍" }), text("b", { group_id: "G1" }));
    expect([rig.meta.sent, await rig.receipts()]).toEqual([[], []]);
    expect(rig.logged("undelivered")).toMatchObject([{ code: 131047 }]);
  });

  test("what cannot be read gets one notice a minute, in the user's language", async () => {
    const rig = await startChannel();
    const photo = () => incoming("image", { id: "1", caption: "What is this?" });
    const first = photo();
    await rig.say(first, photo(), incoming("sticker", { id: "2" }));
    await rig.advance(120_000);
    await rig.api.put(rig.user("preferences", ANA), { response_language: "sw" });
    await rig.say(first);
    expect(rig.meta.texts()).toEqual([expect.stringContaining("only read text")]);
    await rig.say(text(" \u0000"));
    expect([rig.meta.texts()[1], await asked(rig)]).toEqual([expect.stringContaining("Samahani"), []]);
  });

  test("a full queue has Meta try again, and nothing is lost, doubled or reordered", async () => {
    const rig = await startChannel({ settings: { maxQueueDepth: 1 } });
    const gate = Promise.withResolvers();
    const slow = rig.script({ hold: gate.promise, text: "Done." });
    const batch = [text(slow), text("two"), text("three"), text("other", BEN)];
    expect(await rig.deliver(batch)).toBe(429);
    expect(await rig.receipts()).toHaveLength(3);
    expect(await rig.deliver(batch.slice(0, 2))).toBe(200);
    gate.resolve();
    await rig.advance();
    await rig.say(...batch);
    expect([await asked(rig), rig.meta.sent.length]).toEqual([[slow.message, "two", "three"], 4]);
  });

  test("a conversation that cannot be reached holds up its own sender only", async () => {
    const { meta } = await startChannel();
    const tried = [];
    async function forward({ userId }, request) {
      tried.push((await request.json()).text);
      return userId === ANA ? Promise.reject(new Error("The object was reset.")) : new Response();
    }
    const webhook = whatsAppWebhook(whatsAppFromEnv(meta.env), { forward, access: { log() {} } });
    const answer = await webhook(new Request(WEBHOOK_URL, signed(payload([text("a"), text("b"), text("c", BEN)]))));
    expect([answer.status, tried.sort()]).toEqual([500, ["a", "c"]]);
  });
});

describe("duplicates", () => {
  test("ten copies at once are one turn", async () => {
    const rig = await startChannel();
    const message = text("one");
    expect(await Promise.all(Array.from({ length: 10 }, () => rig.deliver([message])))).toEqual(Array(10).fill(200));
    await rig.advance();
    expect([await asked(rig), rig.meta.sent.length]).toEqual([["one"], 1]);
  });

  test("a receipt outlasts erasure for Meta's week, names nobody, and then goes", async () => {
    const rig = await startChannel();
    const message = text("A private question");
    await rig.say(message);
    expect((await rig.api.delete(rig.user("", ANA))).status).toBe(200);
    await rig.advance(7 * 86_400_000);
    await rig.say(text("Another", BEN));
    await rig.say(message);
    expect([await asked(rig), rig.meta.sent.length]).toEqual([[], 2]);
    expect(JSON.stringify([await rig.receipts(), rig.logs])).not.toMatch(new RegExp(`private|wamid|${ANA}`));
    await rig.advance(9 * 86_400_000);
    await rig.say(text("Later"));
    expect(await rig.receipts()).toHaveLength(1);
  });
});
