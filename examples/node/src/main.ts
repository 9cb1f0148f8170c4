import { join } from "node:path";
import { createLibrary, libraryEndpoints, libraryTools, lookupResponder } from "@bt-servant/library";
import { createWhatsApp, whatsAppFromEnv } from "@bt-servant/whatsapp";
import { serve } from "@hono/node-server";
import { serveStatic } from "@hono/node-server/serve-static";
import { configFromEnv, createBtServant, type Servant } from "bt-servant";
import { drainable, fileBlobs, openDatabase, publicFetch, startDispatcher, threadSandbox } from "bt-servant/node";
import { Hono } from "hono";
import { dataDir, graceMs, hostname, localKey, port, welcome } from "./launch.ts";

const config = configFromEnv(process.env, { model: lookupResponder() });
const whatsAppConfig = whatsAppFromEnv(process.env);
const database = await openDatabase(process.env.DATABASE_URL || join(dataDir, "bt-servant.sqlite"));
const sandbox = threadSandbox();

const servant: Servant = createBtServant(
  {
    ...config,
    engineKey: config.engineKey ?? localKey(),
    sandbox,
    blobs: fileBlobs(join(dataDir, "audio")),
    fetch: config.settings?.allowPrivateUrls ? fetch : publicFetch(),
    tools: [libraryTools(() => library)],
    mounts: [{ endpoints: libraryEndpoints, handler: (request) => library.handler(request) }],
  },
  database,
);
const library = createLibrary({ access: servant.services.access }, database);
const whatsApp = whatsAppConfig && createWhatsApp(whatsAppConfig, servant, database);
await database.migrate(servant, library, whatsApp);

const app = new Hono();
if (whatsApp) app.all("/meta-whatsapp", (c) => whatsApp.handler(c.req.raw));
app.on("GET", ["/", "/assets/*"], serveStatic({ root: join(import.meta.dirname, "../dist") }));
app.all("*", (c) => servant.handler(c.req.raw));

const door = drainable(app.fetch);
const dispatcher = startDispatcher(servant.workflows.runner);
const server = serve({ fetch: door.fetch, hostname, port, overrideGlobalObjects: false }, (address) =>
  welcome(servant, address.port),
);

await new Promise((stop) => process.on("SIGTERM", stop).on("SIGINT", stop));
const closed = new Promise((resolve) => server.close(resolve));
await Promise.all([door.drain(graceMs), dispatcher.stop(graceMs)]);
await Promise.all([servant.close(), sandbox.close()]);
await database.close();
// The last answers get a moment to leave. A connection that is merely kept alive is not waited for.
await Promise.race([closed, new Promise((resolve) => setTimeout(resolve, 1000))]);
process.exit(0);
