// biome-ignore lint/suspicious/noControlCharactersInRegex: these are the characters to remove
const CONTROL_CHARACTERS = /[\u0000-\u0008\u000b\u000c\u000e-\u001f\u007f]/g;

/** Removes control characters but tab and line ends, and mends half characters, which the model API refuses. */
export const cleanText = (text: string): string => text.replace(CONTROL_CHARACTERS, "").toWellFormed();

/** For a name that goes into a prompt, where a line break could pass for the start of an instruction. */
export const oneLine = (text: string): string =>
  cleanText(text)
    .replace(/[\s\u0085]+/g, " ")
    .trim();
