const NOT_SCRIPTURE_TYPES = new Set(["book", "note", "sidebar", "figure", "ms"]);
const NOT_SCRIPTURE_MARKERS = /^(?:i\w+|mte?\d?|ms\d?|mr|s[1-4]?|sr|sp|r|rq|d|qa|cl|cd|h|toc\d|rem|usfm|va|vp|ca|cp)$/;

/** The verses of an expected USJ tree: notes, headings and markers removed, and white space made one space. */
export function versesOfUsj(tree) {
  const verses = [];
  let chapter = 0;
  const write = (text) => {
    if (verses.at(-1)?.chapter === chapter) verses.at(-1).text += text;
  };
  function walk(node) {
    if (typeof node === "string") return write(node);
    if (node.type === "chapter") chapter = Number(node.number);
    if (node.type === "verse") verses.push({ chapter, verse: node.number, text: "" });
    if (NOT_SCRIPTURE_TYPES.has(node.type) || NOT_SCRIPTURE_MARKERS.test(node.marker ?? "")) return;
    if (node.type === "para" || node.type === "table:cell") write(" ");
    for (const child of node.content ?? []) walk(child);
  }
  walk(tree);
  return verses.map((verse) => ({ ...verse, text: verse.text.replace(/\s+/g, " ").trim() }));
}
