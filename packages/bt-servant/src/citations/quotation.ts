import type { Attribution } from "./attribution.ts";

/** Words that an answer gives as Scripture. */
export interface Quotation extends Attribution {
  /** The words as written, without the marks around them. */
  quote: string;
  /** A blockquote with its attribution after it, or before it; or words between quote marks. */
  form: "signed" | "headed" | "inline";
  /** The text just before it, which may say that it is only a suggestion. */
  leadIn: string;
}
