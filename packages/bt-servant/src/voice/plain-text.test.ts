import { expect, test } from "vitest";
import { plainText } from "./plain-text.ts";

test.each([
  ["# John 3\n\nFor **God** so _loved_ the `world`.", "John 3\nFor God so loved the world."],
  ["> <sup>16</sup> Love<br>one  \n> another\n\n---", "16 Love\none\nanother"],
  ["- one\n  - [x] two\n\n16. For God\n18. Whoever", "one\ntwo\n16. For God\n18. Whoever"],
  ["| Term | Sense |\n|---|---|\n| *hesed* | loyal love |", "Term, Sense\nhesed, loyal love"],
  [
    "See [the map](https://a.test/m_(1).png) ![a boat](https://a.test/b.png) at https://a.test/x_y.",
    "See the map at .",
  ],
  ["[notes][1]\n\n[1]: https://a.test", "notes"],
  ["```text\nIn the beginning\n```", "In the beginning"],
  ["Q&amp;A &#8220;a&#x201D; 2 \\* 3 < 7 &constructor;", "Q&A “a” 2 * 3 < 7 &constructor;"],
  ["神は**「愛」**です", "神は「愛」です"],
  // None of these is markup, and a listener must hear each word.
  ["He [Jesus] said <to them> {go} snake_case_name", "He [Jesus] said to them {go} snake_case_name"],
  ["He was <a prophet>.", "He was a prophet ."],
  ["요한복음 3:16~17과 4:1~2", "요한복음 3:16~17과 4:1~2"],
  ["[Selah]: pause", "[Selah]: pause"],
])("%j is spoken as %j", (markdown, spoken) => {
  expect(plainText(markdown)).toBe(spoken);
});
