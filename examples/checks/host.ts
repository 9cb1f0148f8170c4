import { createLibrary, libraryEndpoints, libraryTools, lookupResponder } from "@bt-servant/library";
import { serve } from "@hono/node-server";
import { configFromEnv, createBtServant, type Servant } from "bt-servant";
import { openDatabase, publicFetch, startDispatcher, threadSandbox } from "bt-servant/node";

const database = await openDatabase("data/bt-servant.sqlite");
const servant: Servant = createBtServant(
  {
    ...configFromEnv(process.env, { model: lookupResponder() }), // Claude, once ANTHROPIC_API_KEY is set
    sandbox: threadSandbox(),
    fetch: publicFetch(),
    tools: [libraryTools(() => library)],
    mounts: [{ endpoints: libraryEndpoints, handler: (request) => library.handler(request) }],
  },
  database,
);
const library = createLibrary({ access: servant.services.access }, database);
await database.migrate(servant, library);
startDispatcher(servant.workflows.runner);
serve({ fetch: servant.handler, hostname: "127.0.0.1", port: Number(process.env.PORT ?? 8787) });
