import { rowId, type ServiceContext } from "@bt-servant/workflows/database";
import type { ServiceDeps } from "../runtime.ts";
import { servantSchema, type Uow } from "../schema.ts";
import { cleanText } from "../text/clean.ts";
import type { Memory } from "./api.ts";
import {
  applyUpdate,
  fit,
  type Heading,
  isSectionName,
  type MemoryUpdate,
  type Section,
  withContent,
} from "./memory.ts";

type Row = { id: { internalId?: bigint }; heading: unknown };

const inCreationOrder = <T extends Row>(rows: T[]) =>
  rows.toSorted((a, b) => Number(a.id.internalId) - Number(b.id.internalId));

export const findHeadings = <T extends unknown[]>(uow: Uow<T>, key: string) =>
  uow.find("memory", (b) =>
    b.whereIndex("idx_memory_conversation", (eb) => eb("conversation", "=", key)).select(["id", "heading"]),
  );

export const toHeadings = (rows: Row[]): Heading[] => inCreationOrder(rows).map((row) => row.heading as Heading);

export function memoryServices({ clock }: ServiceDeps) {
  const read = (context: ServiceContext, key: string) =>
    context
      .serviceTx(servantSchema)
      .retrieve((uow) =>
        uow.find("memory", (b) => b.whereIndex("idx_memory_conversation", (eb) => eb("conversation", "=", key))),
      )
      .transformRetrieve(([found]) => {
        const rows = inCreationOrder(found);
        const sections = rows.map(({ heading, body }) => ({
          ...(heading as Heading),
          ...(body as { content: string }),
        }));
        return { sections, ids: rows.map((row) => row.id) };
      });

  /** Writes only the sections that `change` added, replaced or left out. */
  const rewrite = <T extends { sections: Section[] }>(
    context: ServiceContext,
    key: string,
    change: (before: Section[]) => T,
  ) =>
    read(context, key)
      .mutate(({ uow, retrieveResult: { sections: before, ids } }) => {
        const result = change(before);
        const rest = new Map(before.map((section, i) => [section.name, { section, id: ids[i] ?? "" }]));
        for (const section of result.sections) {
          const { content, ...heading } = section;
          const [old, set] = [rest.get(section.name), { heading, body: { content } }];
          rest.delete(section.name);
          if (!old) uow.create("memory", { id: rowId(key, section.name), conversation: key, ...set });
          else if (old.section !== section) uow.update("memory", old.id, (b) => b.set(set).check());
        }
        for (const { id } of rest.values()) uow.delete("memory", id);
        return result;
      })
      .build();

  return {
    get(this: ServiceContext, key: string) {
      return read(this, key).build();
    },

    update(this: ServiceContext, key: string, update: MemoryUpdate) {
      return rewrite(this, key, (before) => applyUpdate(before, update, clock.now()));
    },

    /** Adds sections from elsewhere. One that is here already is replaced only by a newer one. */
    merge(this: ServiceContext, key: string, entries: Memory["entries"]) {
      return rewrite(this, key, (before) => {
        const byName = new Map(before.map((section) => [section.name, section]));
        const newer = Object.entries(entries).filter(
          ([name, { updatedAt }]) => isSectionName(name) && updatedAt > (byName.get(name)?.updatedAt ?? -1),
        );
        for (const [name, entry] of newer) byName.set(name, withContent({ name, ...entry }, cleanText(entry.content)));
        return { ...fit([...byName.values()]), added: newer.length };
      });
    },

    clear(this: ServiceContext, key: string) {
      return rewrite(this, key, () => ({ sections: [] }));
    },
  };
}
