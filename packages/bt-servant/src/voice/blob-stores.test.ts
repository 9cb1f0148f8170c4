import { mkdir, mkdtemp, readdir, rm, utimes, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { fileBlobs } from "../hosts/node/file-blobs.ts";
import { memoryBlobs } from "../testing/memory-blobs.ts";
import { blobBehaviours } from "./testing/blob-behaviours.ts";

const behaviours = Object.entries(blobBehaviours);
const info = { contentType: "audio/ogg", owner: "o" };

async function scratch() {
  const directory = await mkdtemp(join(tmpdir(), "blobs-"));
  onTestFinished(() => rm(directory, { recursive: true }));
  return directory;
}

describe("memory", () => {
  test.each(behaviours)("%s", (_, check) => check(memoryBlobs()));
});

describe("files", () => {
  test.each(behaviours)("%s", async (_, check) => {
    const parent = await scratch();
    await check(fileBlobs(join(parent, "audio")));
    const written = await readdir(parent, { recursive: true });
    expect(written.filter((path) => !/^audio(\/drafts|\/blobs.*)?$/.test(path))).toEqual([]);
  });

  test("a restart finds the files, and removes only the drafts that a crash left long ago", async () => {
    const directory = await scratch();
    await fileBlobs(directory).put("a/b", Buffer.from("one"), info);
    const drafts = join(directory, "drafts");
    await mkdir(drafts, { recursive: true });
    for (const name of ["old", "recent"]) await writeFile(join(drafts, name), "half");
    await utimes(join(drafts, "old"), 0, 0);

    const restarted = fileBlobs(directory);
    await restarted.put("a/c", Buffer.from("two"), info);
    expect(await new Response(await restarted.get("a/b")).text()).toBe("one");
    expect(await readdir(drafts)).toEqual(["recent"]);
  });

  test("of writes that race, one wins whole", async () => {
    const blobs = fileBlobs(await scratch());
    await Promise.all([..."abcd"].map((owner) => blobs.put("a/b", Buffer.alloc(300_000, owner), { ...info, owner })));
    const { owner } = await blobs.head("a/b");
    expect(await new Response(await blobs.get("a/b")).text()).toBe(owner.repeat(300_000));
  });
});
