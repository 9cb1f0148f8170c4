import { gzipSync } from "node:zlib";
import { beforeAll, expect, onTestFinished, test } from "vitest";
import { listen } from "../../../packages/bt-servant/src/testing/listen.ts";
import { ask, button, eventually, inBrowser } from "./browser.ts";
import { bundle } from "./bundle.ts";

const BROWSER_CODE =
  /\/dist\/(client\/|http\/endpoint\.js)|\/(@fragno-dev\/core|@nanostores\/\w+|nanostores|nanoevents|eventsource-parser)\/|entry\.js$|^\0/;

test.each(["react", "vue", "svelte", "solid", "vanilla"])(
  "all the %s hooks are under 25 KB, with no server code",
  async (name) => {
    const source = `export * from "bt-servant/${name}"; export * from "@bt-servant/library/${name}";`;
    const { code, modules } = await bundle(source, [/^(react|vue|svelte|solid-js)(\/|$)/]);
    expect(code).toContain("/chat/stream");
    expect(modules.filter((id) => !BROWSER_CODE.test(id))).toEqual([]);
    expect(gzipSync(code).length).toBeLessThan(25_000);
  },
);

// One script that starts whichever framework the address names.
const HOST_APP = `
  import { createLibraryClient } from "@bt-servant/library/vanilla";
  import * as solid from "bt-servant/solid";
  import * as svelte from "bt-servant/svelte";
  import { createElement } from "react";
  import { createRoot } from "react-dom/client";
  import { createEffect, createRoot as inSolid } from "solid-js";
  import { createApp } from "vue";
  import { ServantChat } from "./samples/servant-chat.tsx";
  import VueChat from "./samples/servant-chat.vue";

  const root = document.querySelector("main");
  const show = (turns) => (root.textContent = turns.map((turn) => turn.answer).join());
  window.start = {
    react: () => createRoot(root).render(createElement(ServantChat)),
    vue: () => void createApp(VueChat).mount(root),
    svelte(options, message) {
      const { turns, send } = svelte.createChatClient(options).useChat();
      turns.subscribe(show);
      send(message);
    },
    solid: (options, message) => inSolid(() => {
      const { turns, send } = solid.createChatClient(options).useChat();
      createEffect(() => show(turns()));
      send(message);
    }),
    async library(options) {
      const library = createLibraryClient(options);
      library.useCollections().subscribe(({ data }) => data && (root.textContent = "Holds: " + data.collections.map(({ name }) => name)));
      await library.useCreateCollection().mutate({ body: { name: "es_prueba" } });
    },
  };`;

inBrowser(
  "the hooks in a host app",
  (site) => {
    let code = "";
    beforeAll(async () => {
      ({ code } = await bundle(HOST_APP));
    });

    /** A host on an origin of its own, which hands out tokens and passes the API on. */
    async function openHost() {
      const { token } = await site.newUser();
      const host = await listen(async (request, signal) => {
        const { pathname, search } = new URL(request.url);
        if (pathname === "/token") return new Response(token);
        if (pathname === "/app.js") return new Response(code, { headers: { "content-type": "text/javascript" } });
        if (!pathname.startsWith("/api/")) {
          return new Response('<main></main><script type="module" src="/app.js"></script>', {
            headers: { "content-type": "text/html" },
          });
        }
        const headers = { ...Object.fromEntries(request.headers), "accept-encoding": "identity" };
        return fetch(site.worker.origin + pathname + search, {
          method: request.method,
          headers,
          body: (await request.text()) || undefined,
          signal,
        });
      });
      onTestFinished(host.close);
      return { page: await site.open(host.url), token };
    }

    test.each(["react", "vue"])("the %s sample streams an answer, and stops it", async (name) => {
      const { page } = await openHost();
      await page.evaluate((name) => window.start[name](), name);
      await ask(page, site.worker.claude.script({ text: "Whole." }).message);
      await ask(page, site.halfway().script.message);
      await eventually(() => page.locator("article p").allInnerTexts()).toEqual(["Whole.", "First half."]);
      await button(page, "Stop").click();
      await eventually(() => button(page, "Stop").isDisabled()).toBe(true);
    });

    test.each(["svelte", "solid"])("%s streams from another origin", async (name) => {
      const { page, token } = await openHost();
      const { script, finish } = site.halfway();
      const options = { baseUrl: site.worker.origin, token };
      await page.evaluate(([name, ...args]) => window.start[name](...args), [name, options, script.message]);
      await page.getByText("First half.").waitFor();
      finish();
      await page.getByText("First half. Second half.").waitFor();
    });

    test("the library's hooks refresh after a write", async () => {
      const { page } = await openHost();
      await page.evaluate((token) => window.start.library({ token }), site.worker.variables.ENGINE_API_KEY);
      await page.getByText("Holds: es_prueba").waitFor();
    });
  },
  { env: { CORS_ORIGINS: "*" } },
);
