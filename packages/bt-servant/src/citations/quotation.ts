import type { Attribution } from "./attribution.ts";

/** Words that an answer gives as Scripture. */
export interface Quotation extends Attribution {
  /** The words as written, without the marks around them. */
  quote: string;
  /** In a blockquote, not in running text. */
  block: boolean;
  /** The text just before it, which may say that it is only a suggestion. */
  leadIn: string;
}
