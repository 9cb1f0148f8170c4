import * as fc from "fast-check";
import { expect, test } from "vitest";
import { startRig } from "../testing/rig.ts";
import { applyUpdate, MAX_MEMORY_BYTES, totalBytes } from "./memory.ts";

const big = (letter) => letter.repeat(50_000);

test("the stalest unpinned section is evicted, and a rewritten one keeps its place and pin", async () => {
  const rig = await startRig();
  const update = (input) => rig.callTool("update_memory", input);
  await update({ sections: { Terms: big("t") }, pin: ["Terms", "Unknown"] });
  await update({ sections: { Old: big("o") } });
  expect(await update({ sections: { New: big("n"), constructor: "x", "a\nb": "x" } })).toEqual({
    updated: ["New"],
    deleted: [],
    evicted: ["Old"],
    totalSizeBytes: 100_000,
    capacityPercent: 76,
  });
  await update({ sections: { Terms: "é" } });
  expect((await rig.api.get(rig.user("memory"))).json.toc.entries).toEqual([
    { name: "Terms", sizeBytes: 2, pinned: true },
    { name: "New", sizeBytes: 50_000, pinned: false },
  ]);
  expect((await rig.turn()).calls[0].system).toContain('- "Terms", 2 bytes, pinned');
});

test("whatever is written, memory fits, holds whole characters, and loses a pinned section only after every other", async () => {
  const name = fc.constantFrom("a", "b", "c", "d", "e");
  const text = fc.tuple(fc.constantFrom("x", "é", "📖"), fc.nat(45_000)).map(([unit, count]) => unit.repeat(count));
  const update = fc.record({
    sections: fc.dictionary(name, fc.option(text)),
    pin: fc.array(name),
    unpin: fc.array(name, { maxLength: 1 }),
  });
  const property = fc.property(fc.array(update, { maxLength: 6 }), (updates) => {
    let sections = [];
    for (const change of updates) {
      const pinned = [...sections.filter((section) => section.pinned).map((section) => section.name), ...change.pin];
      const result = applyUpdate(sections, change, 0);
      sections = result.sections;
      expect(totalBytes(sections)).toBeLessThanOrEqual(MAX_MEMORY_BYTES);
      for (const { content, sizeBytes } of sections)
        expect([content.isWellFormed(), Buffer.byteLength(content)]).toEqual([true, sizeBytes]);
      if (result.evicted.some((lost) => pinned.includes(lost) && !change.unpin.includes(lost))) {
        expect(sections.every((section) => section.pinned)).toBe(true);
      }
    }
  });
  await fc.assert(property, { seed: 11, numRuns: 100 });
});
