/**
 * Removes the notes that authors leave for each other: `++spans++`, then `%%` to the end of its line.
 * Marks that touch a word on the outside, as in "C++", are text.
 */
export function stripComments(text: string): string {
  // One pattern for a whole span would search to the end of the text again from each unclosed opening.
  const opening = /(?<![\w+])\+\+(?!\+)/g;
  const closing = /(?<!\+)\+\+(?![\w+])/g;
  let kept = "";
  let from = 0;
  for (let open = opening.exec(text); open; open = opening.exec(text)) {
    closing.lastIndex = opening.lastIndex;
    if (!closing.test(text)) break;
    kept += text.slice(from, open.index);
    from = opening.lastIndex = closing.lastIndex;
  }
  return (kept + text.slice(from)).replace(/%%[^\r\n]*/g, "");
}
