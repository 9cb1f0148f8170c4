import { expect, test } from "vitest";
import { markdown } from "../src/conversation/markdown-parser.ts";
import { splitAnswer } from "../src/conversation/quotations.ts";

test.each([
  ["3:16~18, 4:1~3", "3:16~18, 4:1~3"],
  ["~~gone~~", "<del>gone</del>"],
  ["1. a\n3. b\n7. c", '<li value="1">a</li><li value="3">b</li><li value="7">c</li>'],
  ["- a", "<li>a</li>"],
  ["[1]: shepherd", "[1]: shepherd"],
  ["| a |\n|---|\n| b | extra |", "extra"],
  ["| a |\n|---|\n| b |", "<td>b</td>"],
  ["<sup>16</sup> For", "<sup>16</sup> For"],
  ['a <sup class="x">', "&#60;sup class"],
])("%j is shown with %j", (text, html) => {
  expect(markdown.parse(text)).toContain(html);
});

test("splitting an answer keeps its glosses", () => {
  const answer = "[1]: shepherd\n\n[1]: pastor";
  expect(splitAnswer(answer, []).parts).toEqual([answer]);
});
