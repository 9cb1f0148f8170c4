import { describe, expect, test } from "vitest";
import { range, startAdmin, statuses } from "./testing/admin.ts";

const names = ({ modes }) => modes.map((mode) => mode.name);
const aliases = (count, prefix = "alias") => range(count).map((i) => `${prefix}-${i}`);

describe("saving", () => {
  test("a document comes back unchanged, as a draft, under the path's name", async () => {
    const { get, put } = await startAdmin();
    const document = "Notes\r\n## Tool Guidance  \n<!-- ranking:start -->\n++x++ %% y\n\n\n";
    const mode = { name: "coach", format: "markdown", document, published: false };
    const saved = await put("modes/coach", { name: "other", document: `\u0007${document}` });
    expect(saved).toEqual({ org: "river", mode, message: expect.any(String) });
    expect(await get("modes/coach")).toEqual({ org: "river", mode });
    expect((await put("modes/coach", { document: "" })).mode.document).toBe("");
  });

  test("slots are published, merge, and come back with a generated document", async () => {
    const { put } = await startAdmin();
    await put("modes/coach", { label: "Coach", overrides: { identity: " A ", methodology: "B" } });
    const overrides = { identity: " A ", closing: "Z" };
    expect((await put("modes/coach", { overrides: { closing: "Z", methodology: null } })).mode).toEqual({
      name: "coach",
      label: "Coach",
      published: true,
      format: "markdown",
      overrides,
      originalSlots: overrides,
      document:
        "## Identity\n\nA\n\n## Teaching Methodology\n\n## Tool Guidance\n\n## Instructions\n\n" +
        "## Client Instructions\n\n## Memory Instructions\n\n## Closing\n\nZ\n\n",
    });
  });

  test("a document and slots replace each other, and leave the mode published", async () => {
    const { put } = await startAdmin();
    await put("modes/coach", { overrides: { identity: "A" } });
    const document = "## Closing\nZ";
    const { mode } = await put("modes/coach", { document });
    expect(mode).toEqual({ name: "coach", format: "markdown", document, published: true });
    expect((await put("modes/coach", { overrides: { methodology: "B" } })).mode.overrides).toEqual({
      methodology: "B",
    });
  });

  test("absent and null fields are kept; empty ones are cleared and left out; false is kept", async () => {
    const { put } = await startAdmin();
    const full = { document: "", label: "L", description: "D", published: true, requires_group: true, aliases: ["a"] };
    await put("modes/coach", full);
    expect((await put("modes/coach", { document: "", label: null })).mode).toMatchObject(full);
    expect((await put("modes/coach", { document: "", aliases: ["b"] })).mode.aliases).toEqual(["b"]);
    const off = { document: "", published: false, requires_group: false };
    const { mode } = await put("modes/coach", { ...off, label: "", description: "", aliases: [] });
    expect(mode).toEqual({ name: "coach", format: "markdown", ...off });
  });

  test("bad input names its cause and changes nothing", async () => {
    const { get, put } = await startAdmin();
    await put("modes/story", { document: "", aliases: ["tale"] });
    await put("modes/coach", { document: "x".repeat(64_000), aliases: aliases(20) });
    const before = await get("modes");
    const bad = [
      [{ document: undefined }, "exactly one"],
      [{ overrides: {} }, "exactly one"],
      [{ document: "x".repeat(64_001) }, "document"],
      [{ document: undefined, overrides: { other: "" } }, "overrides"],
      [{ label: "x".repeat(101) }, "label"],
      [{ description: "x".repeat(501) }, "description"],
      [{ published: null }, "published"],
      [{ requires_group: null }, "requires_group"],
      ...[aliases(21), ["a", "a"], ["Not A Slug"], ["coach"]].map((list) => [{ aliases: list }, "aliases"]),
      [{ aliases: ["story"] }, '"story" is already the name of a mode'],
      [{ aliases: ["tale"] }, 'an alias of the mode "story"'],
    ];
    for (const [body, cause] of bad) {
      expect((await put("modes/coach", { document: "", ...body }, 400)).error).toContain(cause);
    }
    for (const name of ["Coach", "-a", "a".repeat(65), "tale"]) await put(`modes/${name}`, { document: "" }, 400);
    expect(await get("modes")).toEqual(before);
  });

  test("the list keeps the order of creation; GET takes an alias and DELETE does not", async () => {
    const { get, put, remove } = await startAdmin();
    expect(await get("modes")).toEqual({ org: "river", modes: [] });
    for (const name of ["c", "a", "b", "c"]) await put(`modes/${name}`, { document: name, aliases: [`old-${name}`] });
    expect((await get("modes/old-a")).mode.name).toBe("a");
    await remove("modes/old-a", 404);
    expect(names(await remove("modes/c"))).toEqual(["a", "b"]);
    await get("modes/c", 404);
    await remove("modes/c", 404);
    await put("modes/c", { document: "c" });
    expect((await get("modes")).modes.map((mode) => mode.document)).toEqual(["a", "b", "c"]);
  });
});

describe("rename, clone and retire", () => {
  async function withTwoModes() {
    const admin = await startAdmin();
    const coach = { label: "Coach", description: "D", requires_group: true, published: true, aliases: ["mentor"] };
    await admin.put("modes/coach", { ...coach, document: "C" });
    await admin.put("modes/story", { document: "S", aliases: ["tale"] });
    return admin;
  }

  test("renaming keeps the place and the old name, and swaps with an alias", async () => {
    const { get, post } = await withTwoModes();
    const { mode } = await post("modes/mentor/_rename", { newName: "guide" });
    expect(mode).toMatchObject({ name: "guide", aliases: ["mentor", "coach"], document: "C", published: true });
    expect(names(await get("modes"))).toEqual(["guide", "story"]);
    await post("modes/guide/_rename", { newName: "mentor" });
    expect((await get("modes")).modes[0]).toMatchObject({ name: "mentor", aliases: ["coach", "guide"] });
  });

  test("a clone is a draft without aliases", async () => {
    const { get, post } = await withTwoModes();
    const copied = { description: "D", requires_group: true, published: false, format: "markdown", document: "C" };
    expect((await post("modes/mentor/_clone", { newName: "a" })).mode).toEqual({
      ...copied,
      name: "a",
      label: "Coach",
    });
    expect((await post("modes/coach/_clone", { newName: "b", newLabel: "B" })).mode.label).toBe("B");
    expect(names(await get("modes"))).toEqual(["coach", "story", "a", "b"]);
  });

  test("retiring hands all of a mode's names to the target", async () => {
    const { get, post } = await withTwoModes();
    const { mode } = await post("modes/mentor/_retire", { forwardTo: "tale" });
    expect(mode).toMatchObject({ name: "story", document: "S", aliases: ["tale", "coach", "mentor"] });
    expect((await get("modes")).modes).toEqual([mode]);
  });

  test("a refusal is a sentence, and changes nothing", async () => {
    const { get, put, post } = await withTwoModes();
    await put("modes/full", { document: "", aliases: aliases(20) });
    const before = await get("modes");
    const refused = [
      ["coach/_rename", { newName: "Bad Name" }, 400],
      ["coach/_rename", { newName: "coach" }, 400],
      ["coach/_rename", "{", 400],
      ["full/_rename", { newName: "fuller" }, 400],
      ["gone/_rename", { newName: "a" }, 404],
      ["coach/_rename", { newName: "story" }, 409],
      ["coach/_rename", { newName: "tale" }, 409],
      ["coach/_clone", { newName: "" }, 400],
      ["gone/_clone", { newName: "a" }, 404],
      ["coach/_clone", { newName: "coach" }, 409],
      ["coach/_clone", { newName: "mentor" }, 409],
      ["coach/_retire", { forwardTo: "mentor" }, 400],
      ["coach/_retire", { forwardTo: 1 }, 400],
      ["coach/_retire", { forwardTo: "full" }, 400],
      ["gone/_retire", { forwardTo: "coach" }, 404],
      ["coach/_retire", { forwardTo: "gone" }, 404],
    ];
    for (const [path, body, status] of refused)
      expect((await post(`modes/${path}`, body, status)).error).toMatch(/\w \w/);
    expect(await get("modes")).toEqual(before);
  });
});

describe("admins at the same moment", () => {
  test("fill the 20 places and no more, and a full org can still change its modes", async () => {
    const { rig, get, put, post } = await startAdmin();
    const saves = range(25).map((i) => rig.api.put(rig.admin(`modes/mode-${i}`), { document: "" }));
    expect(await statuses(saves)).toEqual([...Array(20).fill(200), ...Array(5).fill(400)]);
    const saved = (await Promise.all(saves)).flatMap(({ json }) => json.mode?.name ?? []);
    expect(names(await get("modes")).sort()).toEqual(saved.sort());
    await post(`modes/${saved[0]}/_clone`, { newName: "more" }, 400);
    await put(`modes/${saved[0]}`, { document: "changed" });
    await post(`modes/${saved[0]}/_rename`, { newName: "renamed" });
  });

  test("cannot both take one alias, or retire two modes into each other", async () => {
    const { rig, get, put } = await startAdmin();
    for (const name of ["a", "b"]) await put(`modes/${name}`, { document: "" });
    const claim = (name) => rig.api.put(rig.admin(`modes/${name}`), { document: "", aliases: ["wanted"] });
    expect(await statuses([claim("a"), claim("b")])).toEqual([200, 400]);
    const retire = (name, forwardTo) => rig.api.post(rig.admin(`modes/${name}/_retire`), { forwardTo });
    expect(await statuses([retire("a", "b"), retire("b", "a")])).toEqual([200, 400]);
    expect((await get("modes")).modes).toHaveLength(1);
  });
});

describe("modes given in code", () => {
  const coach = { name: "coach", aliases: ["mentor"], document: "## Identity\n<from code>" };

  test("apply, can be cloned, and cannot be changed", async () => {
    const { get, put, post, remove, prompt } = await startAdmin({ modes: (org) => (org === "river" ? [coach] : []) });
    await put("modes/story", { document: "" });
    expect((await get("modes")).modes).toMatchObject([{ ...coach, published: true, locked: true }, { name: "story" }]);
    expect(await prompt("#mentor ")).toContain("<from code>");
    expect(await prompt("#mentor ", { org: "hill" })).not.toContain("<from code>");

    await put("modes/coach", { document: "" }, 409);
    await remove("modes/coach", 409);
    await post("modes/mentor/_rename", { newName: "a" }, 409);
    await post("modes/story/_rename", { newName: "mentor" }, 409);
    await post("modes/coach/_retire", { forwardTo: "story" }, 409);
    await post("modes/story/_retire", { forwardTo: "coach" }, 409);
    await post("modes/coach/_clone", { newName: "ours" });
    expect((await put("modes/ours", { document: "" })).mode.locked).toBeUndefined();
  });

  test("hide stored modes and aliases of the same name, without losing them", async () => {
    const modes = [];
    const { rig, get, put, prompt } = await startAdmin({ modes });
    await put("modes/coach", { overrides: { identity: "<stored>" } });
    await put("modes/story", { document: "", aliases: ["mentor", "tale"] });
    const before = await get("modes");
    modes.push(coach);
    await rig.restart();
    expect((await get("modes")).modes).toMatchObject([coach, { name: "story", aliases: ["tale"] }]);
    expect(await prompt("#coach ")).toContain("<from code>");
    modes.pop();
    expect(await get("modes")).toEqual(before);
  });

  test.each([
    [[{ ...coach, name: "Coach" }], /"Coach", given in code: name/],
    [[coach, { name: "mentor", overrides: {} }], /"mentor" is used twice/],
  ])("are checked like saved ones", async (modes, message) => {
    await expect(startAdmin({ modes })).rejects.toThrow(message);
    const { get } = await startAdmin({ modes: () => modes });
    expect((await get("modes", 500)).error).toMatch(message);
  });
});
