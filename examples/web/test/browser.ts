import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import axe from "axe-core";
import { chromium } from "playwright-core";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { startFakeOpenAi } from "../../../packages/bt-servant/src/voice/testing/fake-openai.ts";
import { startWorker } from "../../worker/test/worker.ts";

const NAMES = ["chromium", "chromium-browser", "google-chrome"];
const NO_BROWSER = "No Chromium was found on PATH or in CHROMIUM_PATH";
const PATIENCE_MS = 30_000;

export const PHONE = { viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true };

const executablePath =
  process.env.CHROMIUM_PATH ||
  (process.env.PATH ?? "")
    .split(delimiter)
    .flatMap((folder) => NAMES.map((name) => join(folder, name)))
    .find(existsSync);

/** Tests that share one real worker and one Chromium. `define` gets them once they have started. */
export function inBrowser(name, define, { env, args } = {}) {
  if (!executablePath && process.env.REQUIRE_BROWSER === "1") return test(name, () => expect.fail(`${NO_BROWSER}.`));
  if (!executablePath) {
    process.stderr.write(`${NO_BROWSER}, so the browser tests of ${name} are skipped.\n`);
    return describe.skip(name, () => define({}));
  }

  const site = {
    /** A page in a profile of its own. A script error or a breach of the security policy fails the test. */
    async open(address, options = {}) {
      const context = await site.browser.newContext({ reducedMotion: "reduce", ...options });
      context.setDefaultTimeout(PATIENCE_MS);
      const page = await context.newPage();
      const faults = [];
      page.on("pageerror", (error) => faults.push(error.message));
      page.on("console", (line) => line.text().includes("Content Security Policy") && faults.push(line.text()));
      onTestFinished(async () => {
        await context.close();
        expect(faults).toEqual([]);
      });
      await page.goto(new URL(address, site.worker.origin).href);
      return page;
    },
    /** Gives a new user a token, and the path of their routes. */
    async newUser(org = "river", userId = `user ${crypto.randomUUID().slice(0, 8)}`) {
      const path = `/api/v1/orgs/${org}/users/${encodeURIComponent(userId)}`;
      return { userId, path, token: (await site.worker.api.post(`${path}/tokens`, {})).json.token };
    },
    /** An answer that stops after its first words until `finish` is called. */
    halfway() {
      const { promise, resolve } = Promise.withResolvers();
      onTestFinished(() => resolve());
      const script = site.worker.claude.script({
        text: ["First half. ", "Second half."],
        holdAfterFirstChunk: promise,
      });
      return { script, finish: resolve };
    },
  };

  describe(name, () => {
    beforeAll(async () => {
      site.speech = await startFakeOpenAi();
      const flags = ["--use-fake-device-for-media-stream", "--use-fake-ui-for-media-stream", "--disable-quic"];
      await Promise.all([
        startWorker({ args, env: { OPENAI_API_KEY: "test", OPENAI_BASE_URL: site.speech.baseUrl, ...env } }).then(
          (worker) => (site.worker = worker),
        ),
        chromium.launch({ executablePath, args: flags }).then((browser) => (site.browser = browser)),
      ]);
    });
    afterAll(() => Promise.all([site.browser?.close(), site.worker?.stop(), site.speech?.close()]));
    define(site);
  });
}

/** Retries `read` until the assertion that follows passes. */
export const eventually = (read) => expect.poll(read, { timeout: PATIENCE_MS });

export const button = (scope, name) => scope.getByRole("button", { name, exact: true });

export async function ask(page, message) {
  await page.getByRole("textbox", { name: "Message" }).fill(message);
  await button(page, "Send").click();
}

/** Fails on any violation that axe finds, however minor, and on a page wider than its screen. */
export async function expectAccessible(page) {
  if (!(await page.evaluate(() => "axe" in window))) await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() => window.axe.run({ resultTypes: ["violations"] }));
  expect(violations.map(({ id, nodes }) => `${id}: ${nodes.map(({ html }) => html.slice(0, 200))}`)).toEqual([]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(
    page.viewportSize().width,
  );
}
