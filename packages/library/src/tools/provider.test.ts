import { afterEach, beforeEach, expect, onTestFinished, test, vi } from "vitest";
import { libraryTools } from "../index.ts";
import { notes, usfm } from "../testing/fixtures.ts";
import { startLibrary } from "../testing/library.ts";
import { startWorkerd } from "../testing/workerd.ts";

let { library, add, close, org, provider, reach } = {};
beforeEach(async () => {
  ({ library, add, close, org } = await startLibrary());
  reach = vi.fn(() => library);
  provider = libraryTools(reach);
});
afterEach(() => close());

const names = async (orgVersion) => (await provider.list({ org, orgVersion })).map(({ name }) => name);
const call = (name, input) => provider.call(name, input, { conversation: { org } });

test("only the tools that have something to give are listed", async () => {
  expect([await names(1), await provider.notes({ org, orgVersion: 1 })]).toEqual([[], undefined]);
  await add("en_tn", "tn_TIT.tsv", notes(["1:1", "a"]), { language: "en" });
  expect(await names(2)).toEqual(["library_resources", "library_notes", "library_search"]);
  expect(await provider.notes({ org, orgVersion: 2 })).toContain("- en_tn (en): notes for Titus");
});

test("a listing costs no call until the org changes or a minute passes", async () => {
  vi.useFakeTimers({ toFake: ["Date"] });
  onTestFinished(() => vi.useRealTimers());
  await names(1);
  await add("a", "a.usfm", usfm("TIT", "a"));
  await provider.notes({ org, orgVersion: 1 });
  expect([await names(1), reach.mock.calls.length]).toEqual([[], 1]);
  vi.advanceTimersByTime(60_000);
  expect(await names(1)).toContain("library_passage");
});

test("a missing passage is an answer, and a wrong argument an error that shows the right ones", async () => {
  await add("a", "a.usfm", usfm("TIT", "x"));
  expect(await call("library_passage", { reference: "Ruth 1", collection: null })).toEqual({
    passages: [],
    notice: expect.stringContaining("only for Titus"),
  });
  await expect(call("library_passage", { book: "Titus" })).rejects.toThrow(
    "Call library_passage({ reference, collection })",
  );
  await expect(call("constructor", {})).rejects.toThrow("no tool named");
});

test("findPassage gives every wording, under the names that an answer might use", async () => {
  await add("en_ult", "a.usfm", usfm("TIT", "One,", "two."), { label: "Literal Text" });
  await add("sample", "a.usfm", usfm("TIT", "Made up."));
  expect(await provider.findPassage(org, "Tito 1:1-2")).toEqual([
    { source: "en_ult", aliases: ["Literal Text", "ult"], reference: "Titus 1:1-2", text: "One, two." },
    { source: "sample", aliases: [], reference: "Titus 1:1", text: "Made up." },
  ]);
  expect(await provider.findPassage(org, "no reference")).toEqual([]);
});

test("a Durable Object's stub serves as the reader", async () => {
  const workerd = await startWorkerd();
  onTestFinished(workerd.close);
  await workerd.client(org).add("a", "a.usfm", usfm("TIT", "x"));
  const remote = (input) => workerd.provider("call", "library_passage", input, { conversation: { org } });
  expect(await workerd.provider("notes", { org, orgVersion: 1 })).toContain("Scripture for Titus");
  expect(await remote({ reference: "Tite 1,1", collection: ["a"] })).toMatchObject({
    passages: [{ verses: [{ text: "x" }] }],
  });
  expect(await remote({ reference: "x" })).toEqual({ thrown: expect.stringContaining("is not a Bible reference") });
  expect(await workerd.provider("findPassage", org, "Titus 1:1")).toMatchObject([{ text: "x" }]);
});
