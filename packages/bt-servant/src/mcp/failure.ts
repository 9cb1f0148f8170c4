import { ServantError } from "../http/errors.ts";
import { oneLine } from "../text/clean.ts";
import { cutChars } from "../text/cut.ts";

/** A JSON-RPC error, or an HTTP status that is not a success. */
export interface Refusal {
  status: number;
  rpcCode?: number;
}

/** A failed exchange. Only those that are the server's fault, rather than one tool's, count against it. */
export class McpFailure extends ServantError {
  readonly blame: "server" | "request";
  readonly refusal: Refusal | undefined;

  constructor(
    blame: McpFailure["blame"],
    message: string,
    options: { code?: "MCP_RESPONSE_TOO_LARGE" | "TIMEOUT_ERROR"; refusal?: Refusal } = {},
  ) {
    super(options.code ?? "MCP_ERROR", message);
    this.blame = blame;
    this.refusal = options.refusal;
  }
}

/** What others throw can quote the URL or a header, so their words are not passed on. */
export const asFailure = (error: unknown): McpFailure =>
  error instanceof McpFailure ? error : new McpFailure("server", "The MCP server's answer was not understood.");

/** A server's own words, fit to go into an error. */
export const excerpt = (text: string): string => cutChars(oneLine(text), 1000);
