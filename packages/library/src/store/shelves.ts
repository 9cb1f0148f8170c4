import { commit, type HandlerContext } from "@bt-servant/workflows/database";
import type { TxResult } from "@fragno-dev/db";
import type { FullTextIndex } from "./full-text.ts";
import type { storeServices } from "./services.ts";

type Services = typeof storeServices;
export type Store = { [TName in keyof Services]: OmitThisParameter<Services[TName]> };

/** One org's library, as one request or tool call sees it. */
export interface Shelves {
  org: string;
  index: FullTextIndex;
  /** Runs one service call in a transaction. Await each before starting the next. */
  run<TResult, TRetrieved>(call: (store: Store) => TxResult<TResult, TRetrieved>): Promise<TResult>;
}

export const openShelves = (context: HandlerContext, store: Store, index: FullTextIndex, org: string): Shelves => ({
  org,
  index,
  run: (call) => commit(context, () => call(store)),
});
