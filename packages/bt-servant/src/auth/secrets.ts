import { createHash, createHmac, randomBytes } from "node:crypto";
import { z } from "zod";

export const hashSecret = (secret: string): string => createHash("sha256").update(secret).digest("base64url");

/** Takes a time that depends only on the length of what was `given`. */
export function sameSecret(given: string, secret: string): boolean {
  let difference = given.length ^ secret.length;
  for (let i = 0; i < given.length; i++) difference |= given.charCodeAt(i) ^ secret.charCodeAt(i % secret.length);
  return difference === 0;
}

const encode = (text: string) => Buffer.from(text).toString("base64url");
const decode = (text: string) => Buffer.from(text, "base64url").toString();

/** An org key names its org and its id, so that one look-up finds the hash to compare it with. */
export function newOrgKey(org: string): { id: string; key: string } {
  const id = randomBytes(9).toString("hex");
  return { id, key: `bto.${encode(org)}.${id}.${randomBytes(32).toString("base64url")}` };
}

export function readOrgKey(key: string): { org: string; id: string } | undefined {
  const [, org, id] = /^bto\.([\w-]{1,1400})\.([0-9a-f]{18})\.[\w-]{43}$/.exec(key) ?? [];
  return org && id ? { org: decode(org), id } : undefined;
}

const claimsSchema = z.object({ org: z.string(), userId: z.string(), expiresAt: z.number() });
type Claims = z.infer<typeof claimsSchema>;

const sign = (payload: string, secret: string) =>
  createHmac("sha256", secret).update(`user-token.${payload}`).digest("base64url");

export function signUserToken(claims: Claims, secret: string): string {
  const payload = encode(JSON.stringify(claims));
  return `btu.${payload}.${sign(payload, secret)}`;
}

export function readUserToken(token: string, secret: string): Claims | undefined {
  const [, payload, signature] = /^btu\.([\w-]+)\.([\w-]+)$/.exec(token) ?? [];
  if (!payload || !signature || !sameSecret(signature, sign(payload, secret))) return undefined;
  return claimsSchema.parse(JSON.parse(decode(payload)));
}
