import { fileError, lineAt } from "./resource.ts";

const BYTE_ORDER_MARKS: [string, number[]][] = [
  ["utf-8", [0xef, 0xbb, 0xbf]],
  ["utf-32le", [0xff, 0xfe, 0, 0]],
  ["utf-32be", [0, 0, 0xfe, 0xff]],
  ["utf-16le", [0xff, 0xfe]],
  ["utf-16be", [0xfe, 0xff]],
];

/** The Unicode form that the bytes show themselves to be in. Without a mark, UTF-16 shows by its zero bytes. */
function evidentEncoding(bytes: Uint8Array): string | undefined {
  const marked = BYTE_ORDER_MARKS.find(([, mark]) => mark.every((byte, i) => bytes[i] === byte));
  if (marked) return marked[0];
  const sample = bytes.subarray(0, 2000);
  const zeros = (parity: number) => sample.filter((byte, i) => byte === 0 && i % 2 === parity).length;
  const [even, odd] = [zeros(0), zeros(1)];
  if (Math.max(even, odd) < sample.length / 20) return undefined;
  if (odd > even * 4) return "utf-16le";
  return even > odd * 4 ? "utf-16be" : undefined;
}

/** USFM names its encoding in `\ide`, in forms such as "CP-1252" and "1252 - Western European". */
function declaredEncoding(bytes: Uint8Array): string | undefined {
  const declared = /\\ide +([^\r\n\\]+)/.exec(Buffer.from(bytes.subarray(0, 2000)).toString("latin1"))?.[1];
  const page = /\b(?:cp|windows)?-?(125\d|874)\b/i.exec(declared ?? "")?.[1];
  return page ? `windows-${page}` : /^iso-8859-\d+/i.exec(declared ?? "")?.[0];
}

function tryDecode(bytes: Uint8Array, encoding: string): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

/**
 * Gives a file's text with `\n` line ends. `encoding` is used only for a file that is not Unicode, so it can
 * be given for a folder of mixed files.
 */
export function decodeText(filename: string, bytes: Uint8Array, encoding?: string): string {
  const evident = evidentEncoding(bytes);
  if (evident?.startsWith("utf-32")) throw fileError(filename, undefined, "it is in UTF-32. Save it as UTF-8.");
  const legacy = evident ? undefined : (encoding ?? declaredEncoding(bytes));
  const decoded = tryDecode(bytes, evident ?? "utf-8") ?? (legacy && tryDecode(bytes, legacy));
  if (decoded === undefined) {
    if (legacy) throw fileError(filename, undefined, `it cannot be read in the encoding "${legacy}".`);
    const lossy = new TextDecoder(evident ?? "utf-8").decode(bytes).replace(/\r\n?/g, "\n");
    throw fileError(
      filename,
      lineAt(lossy, lossy.indexOf("\ufffd")),
      `it is not valid ${(evident ?? "utf-8").toUpperCase()} text. Save it as UTF-8, or name its encoding, such as windows-1252.`,
    );
  }
  const text = decoded.replace(/\r{1,2}\n|[\r\u0085]/g, "\n");
  // Some editors pad a file with zero bytes or end it with Ctrl-Z.
  let end = text.length;
  while (text[end - 1] === "\0" || text[end - 1] === "\x1a") end--;
  const zero = text.indexOf("\0");
  if (zero !== -1 && zero < end)
    throw fileError(filename, lineAt(text, zero), "it holds a zero byte, so it is not a text file.");
  const conflict = /^<{7} /m.exec(text);
  if (conflict && /^>{7} /m.test(text)) {
    throw fileError(
      filename,
      lineAt(text, conflict.index),
      "it holds a merge conflict. Choose one of the two versions.",
    );
  }
  return text.slice(0, end).replace(/\ufeff|(?![\t\n\v\f])\p{Cc}/gu, "");
}
