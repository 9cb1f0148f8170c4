import { z } from "zod";
import { applyUpdate, asDocument, capacityPercent, totalBytes } from "../conversation/memory.ts";
import { cleanText } from "../text/clean.ts";
import { builtIn } from "./built-in.ts";

const names = z.array(z.string()).max(50);

export const readMemory = builtIn({
  name: "read_memory",
  description: "Reads the named sections of this conversation's memory, or all of it.",
  input: z.object({ sections: names.optional() }),
  ordered: true,
  async run({ sections: wanted }, { runtime, key }) {
    const [{ sections }] = await runtime.transact(() => [runtime.services.memory.get(key)]);
    const found = wanted?.length ? sections.filter(({ name }) => wanted.includes(name)) : sections;
    return {
      ...(wanted?.length
        ? { sections: Object.fromEntries(found.map(({ name, content }) => [name, content])) }
        : { content: asDocument(found) }),
      total_size_bytes: totalBytes(found),
      capacityPercent: capacityPercent(sections),
    };
  },
});

export const updateMemory = builtIn({
  name: "update_memory",
  description:
    "Writes sections of memory by name: Markdown replaces a section, null deletes it. When memory is full, the stalest unpinned sections are dropped.",
  input: z.object({
    sections: z
      .record(z.string(), z.string().overwrite(cleanText).nullable())
      .refine((sections) => Object.keys(sections).length <= 50, "must hold at most 50 sections"),
    pin: names.optional(),
    unpin: names.optional(),
  }),
  ordered: true,
  async run(update, { runtime, key, tx }) {
    const { memory } = runtime.services;
    // The write commits with the step, after this has returned, so its outcome is worked out here first.
    const [before] = await runtime.transact(() => [memory.get(key)]);
    const { sections, ...changed } = applyUpdate(before.sections, update, runtime.clock.now());
    tx.serviceCalls(() => [memory.update(key, update)]);
    return { ...changed, totalSizeBytes: totalBytes(sections), capacityPercent: capacityPercent(sections) };
  },
});
