import { instantiate } from "@fragno-dev/core";
import { migrate } from "@fragno-dev/db";
import type { GenericSQLAdapter } from "@fragno-dev/db/adapters/generic-sql";
import type { Access } from "bt-servant/kit";
import { libraryDefinition } from "./definition.ts";
import { findPassage } from "./look-up/passage.ts";
import { libraryRoutes } from "./routes.ts";
import { fullTextIndex } from "./store/full-text.ts";
import { openShelves, type Shelves } from "./store/shelves.ts";
import type { LibraryReader } from "./tools/provider.ts";
import { runTool } from "./tools/run-tool.ts";

/** What the library needs from its host. */
export interface LibraryConfig {
  /** Says who a request is from. Pass the assistant's, so that the same keys and tokens open both. */
  access: Access;
}

/** Where the library keeps its rows and serves its routes. */
export interface LibraryOptions {
  /** An adapter on SQLite, a Durable Object or PostgreSQL. */
  databaseAdapter: GenericSQLAdapter;
  /** `/api/v1` unless given. */
  mountRoute?: string;
}

/** The library fragment, ready to mount. */
export interface Library extends LibraryReader {
  fragment: ReturnType<typeof instantiateLibrary>;
  /** Answers the routes of `libraryEndpoints`. */
  handler(request: Request): Promise<Response>;
  /** Makes or updates the tables and the full-text index. Fragno's own `migrate` does not make the index. */
  migrate(): Promise<void>;
}

const instantiateLibrary = ({ access }: LibraryConfig, options: LibraryOptions) =>
  instantiate(libraryDefinition)
    .withConfig({ index: fullTextIndex(options.databaseAdapter) })
    .withServices({ access })
    .withRoutes([libraryRoutes])
    .withOptions({ mountRoute: "/api/v1", ...options })
    .build();

/**
 * Makes the fragment that holds an org's Scripture and translation helps.
 *
 * @example
 * const library = createLibrary({ access }, { databaseAdapter });
 * await library.migrate();
 * const tools = libraryTools(() => library);
 */
export function createLibrary(config: LibraryConfig, options: LibraryOptions): Library {
  const fragment = instantiateLibrary(config, options);
  const index = fullTextIndex(options.databaseAdapter);
  const within = <TResult>(org: string, work: (shelves: Shelves) => Promise<TResult>) =>
    fragment.inContext(function () {
      return work(openShelves(this, fragment.services.store, index, org));
    });
  return {
    fragment,
    handler: (request) => fragment.handler(request),
    migrate: () => migrate(fragment).then(index.migrate),
    runTool: (org, name, input) => within(org, (shelves) => runTool(shelves, name, input)),
    findPassage: (org, reference) => within(org, (shelves) => findPassage(shelves, reference)),
  };
}
