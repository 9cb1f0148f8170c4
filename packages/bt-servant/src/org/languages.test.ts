import { expect, test } from "vitest";
import { range, startAdmin, statuses } from "./testing/admin.ts";

test("a language starts as a draft, keeps what is left out, and can be deleted twice", async () => {
  const { get, put, remove } = await startAdmin();
  expect(await get("languages")).toEqual({ org: "river", languages: [] });
  const draft = { name: "hindi", document: "A %% note", published: false };
  expect((await put("languages/hindi", { document: "A\u0001 %% note" })).language).toEqual(draft);
  await put("languages/hindi", { document: "B", label: "हिन्दी", published: true });
  const { language: tamil } = await put("languages/tamil", { document: "" });
  await put("languages/hindi", { document: "C" });
  const hindi = { name: "hindi", document: "C", label: "हिन्दी", published: true };
  expect(await get("languages/hindi")).toEqual({ org: "river", language: hindi });
  expect((await get("languages")).languages).toEqual([hindi, tamil]);
  for (const _ of range(2)) expect((await remove("languages/hindi")).languages).toEqual([tamil]);
  await get("languages/hindi", 404);
});

test("bad input names its field", async () => {
  const { get, put } = await startAdmin();
  const bad = [{ document: undefined }, { document: "x".repeat(64_001) }, { label: "x".repeat(101) }, { published: 1 }];
  for (const body of bad) {
    expect((await put("languages/hindi", { document: "", ...body }, 400)).error).toContain(Object.keys(body)[0]);
  }
  expect((await put("languages/Hindi", { document: "" }, 400)).error).toContain("name");
  expect((await get("languages")).languages).toEqual([]);
});

test("the largest documents fill the 20 places and no more, even when saved at once", async () => {
  const { rig, get, put } = await startAdmin();
  const document = "ह".repeat(64_000);
  const saves = range(21).map((i) => rig.api.put(rig.admin(`languages/l-${i}`), { document }));
  expect(await statuses(saves)).toEqual([...Array(20).fill(200), 400]);
  const { languages } = await get("languages");
  expect(languages.filter((language) => language.document === document)).toHaveLength(20);
  await put(`languages/${languages[0].name}`, { document: "" });
});

test("the default must exist, and cannot be deleted", async () => {
  const { get, put, remove } = await startAdmin();
  expect(await get("languages-default")).toEqual({ org: "river", name: null });
  for (const body of [{ name: "hindi" }, {}]) await put("languages-default", body, 400);
  await put("languages/hindi", { document: "" });
  expect((await put("languages-default", { name: "hindi" })).name).toBe("hindi");
  expect((await get("languages-default")).name).toBe("hindi");
  expect((await get("languages")).defaultLanguage).toBe("hindi");
  await remove("languages/hindi", 409);
  expect((await put("languages-default", { name: null })).name).toBeNull();
  await remove("languages/hindi");
});

test("of choosing a default and deleting it at the same moment, only one succeeds", async () => {
  const { rig, put } = await startAdmin();
  await put("languages/hindi", { document: "" });
  const both = [
    rig.api.put(rig.admin("languages-default"), { name: "hindi" }),
    rig.api.delete(rig.admin("languages/hindi")),
  ];
  expect((await statuses(both)).filter((status) => status === 200)).toHaveLength(1);
});

test("the scaffold is five hinted sections until it is replaced", async () => {
  const { get, put, remove } = await startAdmin();
  const { scaffold } = await get("language-scaffold");
  expect(scaffold.document).toMatch(/^(## .+\n\n%% .+\n\n?){5}$/);
  await put("language-scaffold", { document: "x".repeat(64_001) }, 400);
  await put("language-scaffold", { document: "## Ours" });
  expect(await get("language-scaffold")).toEqual({ org: "river", scaffold: { document: "## Ours" } });
  expect((await remove("language-scaffold")).scaffold).toEqual(scaffold);
  expect((await get("language-scaffold")).scaffold).toEqual(scaffold);
});
