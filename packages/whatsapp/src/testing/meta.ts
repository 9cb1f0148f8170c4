// Meta's side: a strict double of the Graph API on loopback, and webhooks signed as Meta signs them.
import { createHmac } from "node:crypto";
import { EventEmitter, once } from "node:events";
import { z } from "zod";
import { listen } from "../../../bt-servant/src/testing/listen.ts";

const [PHONE_ID, TOKEN, SECRET] = ["1055", "test-access-token", "test-app-secret"];
export const ANA = "255700000001";

const content = (type, shape) =>
  z.strictObject({
    messaging_product: z.literal("whatsapp"),
    recipient_type: z.literal("individual").optional(),
    to: z
      .string()
      .regex(/^\+?\d{5,15}$/)
      .optional(),
    recipient: z
      .string()
      .regex(/^[A-Z]{2}\.[\w.]+$/)
      .optional(),
    type: z.literal(type),
    [type]: z.strictObject(shape),
  });

const outgoing = z
  .discriminatedUnion("type", [
    content("text", {
      body: z
        .string()
        .max(4096)
        .refine((body) => body.trim() && body.isWellFormed()),
    }),
    content("audio", { id: z.string() }),
    content("document", { link: z.url(), filename: z.string() }),
  ])
  .refine(({ to, recipient }) => to || recipient);

export const graphError = (status, code, headers = {}) =>
  Response.json({ error: { message: `(#${code}) Refused`, type: "OAuthException", code } }, { status, headers });

export async function startMeta() {
  const [events, media] = [new EventEmitter(), new Map()];
  const reject = (why, status = 400, code = 100) => meta.rejections.push(why) && graphError(status, code);

  async function send(request) {
    if (request.headers.get("content-type") !== "application/json") return reject("a message must be JSON");
    const { data: message, error } = outgoing.safeParse(await request.json());
    if (error) return reject(error.message);
    if (message.audio && !media.has(message.audio.id)) return reject("unknown media id");
    const fault = await meta.fault("send", message);
    if (fault) return fault;
    meta.sent.push(message);
    events.emit("sent");
    return Response.json({ messaging_product: "whatsapp", messages: [{ id: `wamid.${crypto.randomUUID()}` }] });
  }

  async function upload(request) {
    const form = await request.formData();
    const file = form.get("file");
    const isAudio =
      file?.name && ["audio/ogg", "audio/mpeg", "audio/mp4", "audio/aac", "audio/amr"].includes(file.type);
    if (form.get("messaging_product") !== "whatsapp" || !isAudio || form.get("type") !== file.type)
      return reject("bad upload");
    return (
      (await meta.fault("upload")) ?? Response.json({ id: meta.addMedia(await file.bytes(), { mime_type: file.type }) })
    );
  }

  async function handle(request) {
    const { pathname, searchParams } = new URL(request.url);
    if (request.headers.get("authorization") !== `Bearer ${TOKEN}`) return reject("bad token", 401, 190);
    const route = `${request.method} ${pathname}`;
    if (route === `POST /v25.0/${PHONE_ID}/messages`) return send(request);
    if (route === `POST /v25.0/${PHONE_ID}/media`) return upload(request);
    const file = media.get(searchParams.get("mid") ?? route.replace("GET /v25.0/", ""));
    if (!file) return reject(`unknown route ${route}`);
    if (pathname !== "/attachments") return Response.json(file.info);
    return (
      (await meta.fault("download")) ?? new Response(file.bytes, { headers: { "content-length": file.bytes.length } })
    );
  }

  const server = await listen(handle);
  const meta = {
    close: server.close,
    env: {
      META_PHONE_NUMBER_ID: PHONE_ID,
      META_WHATSAPP_TOKEN: TOKEN,
      META_APP_SECRET: SECRET,
      META_VERIFY_TOKEN: "test-verify-token",
      META_GRAPH_URL: `${server.url}/v25.0`,
    },
    /** Messages that were accepted, and why each request was refused that the real API would refuse. */
    sent: [],
    rejections: [],
    /** Replace it to answer a valid `send`, `upload` or `download` with a failure. Throwing drops the connection. */
    fault: (_kind, _message) => undefined,
    texts: () => meta.sent.flatMap((message) => message.text?.body ?? []),
    bytesOf: (id) => media.get(id).bytes,
    addMedia(bytes, info = {}) {
      const id = String(9000 + media.size);
      const url = `${server.url}/attachments?mid=${id}`;
      media.set(id, { bytes, info: { id, url, mime_type: "audio/ogg", file_size: bytes.length, ...info } });
      return id;
    },
    async untilSent(count) {
      while (meta.sent.length < count) await once(events, "sent");
    },
  };
  return meta;
}

export const incoming = (type, body, fields = {}) => ({
  id: `wamid.${crypto.randomUUID()}`,
  from: ANA,
  timestamp: "1797000000",
  type,
  [type]: body,
  ...fields,
});

export const text = (body, fields) => incoming("text", { body: body.message ?? body }, fields);

/** A webhook's body. Meta escapes whatever is not ASCII, so parsing and writing it again changes its bytes. */
export function payload(messages, value = {}) {
  const metadata = { display_phone_number: "15550001111", phone_number_id: PHONE_ID };
  const changes = [{ field: "messages", value: { messaging_product: "whatsapp", metadata, messages, ...value } }];
  return JSON.stringify({ object: "whatsapp_business_account", entry: [{ id: "77", changes }] }).replace(
    /[\u0080-\uffff]/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

export const signed = (body, secret = SECRET) => ({
  method: "POST",
  body,
  headers: { "x-hub-signature-256": `sha256=${createHmac("sha256", secret).update(body).digest("hex")}` },
});
