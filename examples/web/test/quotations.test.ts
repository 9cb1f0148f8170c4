import { expect, test } from "vitest";
import { splitAnswer } from "../src/conversation/quotations.ts";

const wept = { reference: "John 11:35", source: "en_web", quote: "Jesus wept.", status: "exact" };

function marks(answer, citations) {
  const { parts, others } = splitAnswer(answer, citations);
  const shown = parts.map((part) =>
    typeof part === "string" ? part.trim() : part.isCorrection ? "correction" : part.citation?.status,
  );
  return { shown, others: others.map(([, { status }]) => status) };
}

test("a quotation ends at its attribution, even with no blank line after it", () => {
  const { shown } = marks("See:\n> Jesus wept.\n> — John 11:35 (en_web)\nIt is short.", [wept]);
  expect(shown).toEqual(["See:", "exact", "It is short."]);
});

test("other words never borrow a citation's mark", () => {
  expect(marks("> Jesus wept loudly.\n> — John 11:35 (en_web)", [wept])).toEqual({
    shown: [undefined],
    others: ["exact"],
  });
});

test("nor do the same words under another reference", () => {
  expect(marks("> Jesus wept.\n> — Mark 1:1 (draft)", [wept]).shown).toEqual([undefined]);
});

test("emphasis in an attribution makes no difference", () => {
  expect(marks("> Jesus wept.\n> — **John 11:35** (WEB)", [{ ...wept, source: "WEB" }]).shown).toEqual(["exact"]);
});

test("of two citations with the same letters, the worse one shows", () => {
  const citations = [wept, { ...wept, quote: "Jesus, wept.", status: "differs" }];
  expect(marks("> Jesus, wept.\n> — John 11:35 (en_web)", citations).shown).toEqual(["differs"]);
});

test("a correction of punctuation alone is told from what it corrects", () => {
  const citation = { ...wept, quote: "Jesus, wept.", status: "differs", expected: "Jesus wept." };
  const answer = "> Jesus, wept.\n> — John 11:35 (en_web)\nCorrection:\n\n> Jesus wept.\n> — John 11:35 (en_web)";
  expect(marks(answer, [citation]).shown).toEqual(["differs", "Correction:", "correction"]);
});

test("a quotation in running text is listed, and an ordinary blockquote is left alone", () => {
  const answer = "“Jesus wept.” (John 11:35, WEB)\n\n> Keep it simple.";
  expect(marks(answer, [wept])).toEqual({ shown: [answer], others: ["exact"] });
});
