import type { ServiceContext } from "@bt-servant/workflows/database";
import { ServantError } from "../http/errors.ts";
import type { Runtime, ServiceDeps } from "../runtime.ts";
import { servantSchema, type Uow } from "../schema.ts";
import { hashSecret, newOrgKey } from "./secrets.ts";

const MAX_KEYS = 100;

const findKeys = (uow: Uow, org: string) =>
  uow.find("org_key", (b) =>
    b.whereIndex("idx_org_key_org", (eb) => eb("org", "=", org)).orderByIndex("idx_org_key_org", "asc"),
  );

export const keyServices = ({ clock }: ServiceDeps) => ({
  list(this: ServiceContext, org: string) {
    return this.serviceTx(servantSchema)
      .retrieve((uow) => findKeys(uow, org))
      .transformRetrieve(([rows]) => ({
        keys: rows.map(({ id, hash, label, createdAt }) => ({ id: id.externalId, hash, label, createdAt })),
      }))
      .build();
  },

  create(this: ServiceContext, org: string, label: string) {
    return this.serviceTx(servantSchema)
      .retrieve((uow) => findKeys(uow, org))
      .mutate(({ uow, retrieveResult: [rows] }) => {
        if (rows.length >= MAX_KEYS) {
          throw new ServantError("VALIDATION_ERROR", `An org can have ${MAX_KEYS} keys. Revoke one first.`);
        }
        const { id, key } = newOrgKey(org);
        const createdAt = clock.now();
        uow.create("org_key", { id, org, label, createdAt, hash: hashSecret(key) });
        return { id, key, label, createdAt };
      })
      .build();
  },

  revoke(this: ServiceContext, org: string, id: string) {
    return this.serviceTx(servantSchema)
      .retrieve((uow) => findKeys(uow, org))
      .mutate(({ uow, retrieveResult: [rows] }) => {
        const row = rows.find((candidate) => candidate.id.externalId === id);
        if (!row) throw new ServantError("NOT_FOUND", "This org has no key with that id.");
        uow.delete("org_key", row.id);
      })
      .build();
  },
});

export async function findKey(
  { transact, services }: Runtime,
  org: string,
  id: string,
): Promise<{ hash: string; label: string } | undefined> {
  const [{ keys }] = await transact(() => [services.keys.list(org)]);
  return keys.find((key) => key.id === id);
}
