// Made-up text in the shapes of real resources.
export const usfm = (book: string, ...verses: string[]) =>
  `\\id ${book}\n\\c 1\n\\p\n${verses.map((text, i) => `\\v ${i + 1} ${text}\n`).join("")}`;

export const aligned = (word: string, lemma: string, strong: string, rendering: string) =>
  `\\zaln-s |x-strong="${strong}" x-lemma="${lemma}" x-occurrence="1" x-content="${word}"\\*${rendering
    .split(" ")
    .map((one) => `\\w ${one}|x-occurrence="1"\\w*`)
    .join("\n")}\\zaln-e\\*`;

export const tsv = (...rows: string[][]) => rows.map((cells) => `${cells.join("\t")}\n`).join("");

export const notes = (...rows: [reference: string, note: string][]) =>
  tsv(
    ["Reference", "ID", "Tags", "SupportReference", "Quote", "Occurrence", "Note"],
    ...rows.map(([reference, note], i) => [reference, `n${i}`, "", "", "λόγος", "1", note]),
  );
