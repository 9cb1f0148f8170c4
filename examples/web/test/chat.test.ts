import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { ENGINE_KEY } from "../../worker/test/worker.ts";
import { ask, button, eventually, expectAccessible, inBrowser, PHONE } from "./browser.ts";

const BOOK = "\\id TIT\n\\c 1\n\\p\n\\v 1 Paul writes as a servant of God.\n\\v 2 God never lies to his people.\n";
const NOTES =
  "Reference\tID\tTags\tSupportReference\tQuote\tOccurrence\tNote\n1:1\tab12\t\t\tδοῦλος\t1\tA **servant** belongs to another.\n";

const answers = (page) => page.locator(".answer").allInnerTexts();
const ended = (page, status = "complete", index = 0) => page.locator(`[data-status=${status}]`).nth(index).waitFor();

inBrowser("the chat", (site) => {
  const script = (...steps) => site.worker.claude.script(...steps);
  async function openChat(options = PHONE) {
    const user = await site.newUser();
    const page = await site.open(`/#token=${user.token}`, options);
    await page.getByText("What are you translating today?").waitFor();
    return { ...user, page };
  }

  test("a link signs in, and the first load is small, installable and locked down", async () => {
    const { page } = await openChat();
    expect(page.url()).toBe(`${site.worker.origin}/`);
    await expectAccessible(page);

    const loaded = await page.evaluate(() => performance.getEntriesByType("resource").map(({ name }) => name));
    const scripts = loaded.filter((url) => url.endsWith(".js"));
    const bodies = await Promise.all(scripts.map(async (url) => (await fetch(url)).text()));
    expect(bodies.join("")).toContain("What are you translating today?");
    expect(bodies.join("")).not.toContain("Audit log");
    expect(bodies.reduce((sum, body) => sum + gzipSync(body).length, 0)).toBeLessThan(150_000);

    const devtools = await page.context().newCDPSession(page);
    const { installabilityErrors } = await devtools.send("Page.getInstallabilityErrors");
    expect(installabilityErrors.filter(({ errorId }) => errorId !== "in-incognito")).toEqual([]);
    expect((await fetch(page.url())).headers.get("content-security-policy")).toContain("default-src 'self'");
  });

  test("nothing opens without a valid link, and a key is not kept", async () => {
    const page = await site.open("/");
    await page.getByRole("heading", { name: "Welcome to BT Servant" }).waitFor();
    await expectAccessible(page);
    async function paste(token, heading) {
      await page.getByLabel("Or paste your link").fill(`${site.worker.origin}/#token=${token}`);
      await page.keyboard.press("Enter");
      await page.getByRole("heading", { name: heading }).waitFor();
    }
    await paste("wrong", "Your link is no longer valid");
    await paste(ENGINE_KEY, "Welcome to BT Servant");
    await eventually(() => page.evaluate(() => JSON.stringify(localStorage))).not.toContain(ENGINE_KEY);
    await paste((await site.newUser()).token, "What are you translating today?");
  });

  test("an answer streams, is announced, and can be rated, all by keyboard", async () => {
    const { page, path } = await openChat({ colorScheme: "dark" });
    const { script, finish } = site.halfway();
    await page.getByRole("textbox").pressSequentially(`${script.message}\n`);
    await eventually(() => answers(page)).toEqual(["First half."]);
    finish();
    await eventually(() => page.locator("[aria-live]").textContent()).toContain("First half. Second half.");

    await page.keyboard.press("Shift+Tab");
    await page.keyboard.press("Enter");
    await page.getByLabel("What was wrong?").waitFor();
    await expectAccessible(page);
    await page.getByLabel("What was wrong?").pressSequentially("Too short\n");
    await page.getByText("Thank you.").waitFor();
    const { turns } = (await site.worker.api.get(`${path}/turns`)).json;
    expect(turns).toMatchObject([{ feedback: { rating: "down", comment: "Too short" } }]);
  });

  test("a reload mid-answer picks the answer up, and keeps what was being typed", async () => {
    const { page } = await openChat();
    const { script, finish } = site.halfway();
    await ask(page, script.message);
    await eventually(() => answers(page)).toEqual(["First half."]);
    await page.getByRole("textbox").fill("And what about");
    await page.reload();
    await eventually(() => answers(page)).toEqual(["First half."]);
    finish();
    await ended(page);
    expect(await answers(page)).toEqual(["First half. Second half."]);
    expect(await page.getByRole("textbox").inputValue()).toBe("And what about");
    expect(script.calls).toHaveLength(1);
  });

  test("an answer can be stopped, and asked for again", async () => {
    const { page, path } = await openChat();
    const { script, finish } = site.halfway();
    await ask(page, script.message);
    await eventually(() => answers(page)).toEqual(["First half."]);
    await button(page, "Stop").click();
    await ended(page, "cancelled");
    expect((await site.worker.api.get(`${path}/turns`)).json.turns).toMatchObject([{ status: "cancelled" }]);
    finish();
    await button(page, "Try again").click();
    await eventually(() => answers(page)).toEqual(["First half. Second half."]);
  });

  test("offline it says so, still opens, and sends what was written once it is back", async () => {
    const { page, path } = await openChat();
    await page.evaluate(() => navigator.serviceWorker.ready);
    await page.context().setOffline(true);
    await ask(page, "Written in the village");
    await page.reload();
    await page.getByText("No connection.").waitFor();
    await page.getByText("Not sent yet").waitFor();
    await expectAccessible(page);
    await page.context().setOffline(false);
    await ended(page);
    expect(await page.getByText("No connection.").count()).toBe(0);
    const { entries } = (await site.worker.api.get(`${path}/history`)).json;
    expect(entries).toMatchObject([{ user_message: "Written in the village" }]);
  });

  test("a voice message is transcribed, and its answer is spoken", async () => {
    const { page } = await openChat();
    await button(page, "Record a voice message").click();
    await page.locator("time", { hasNotText: "0:00" }).waitFor();
    await button(page, "Send the recording").click();
    // The speech double's transcript is the digest of the file.
    await page.getByText(/^[0-9a-f]{64}$/).waitFor();
    expect(site.speech.calls[0]).toMatchObject({ fields: { type: "audio/webm" } });
    for (const name of ["Listen to the answer", "Play your message"]) {
      await button(page, name).click();
      await eventually(() => page.getByLabel(name).evaluate((audio) => audio.currentTime)).toBeGreaterThan(0);
    }
    await expectAccessible(page);
  });

  test("Arabic runs right to left, each block by its own script", async () => {
    const { page } = await openChat();
    const { marker } = script({
      text: "النعمة هي عطية.\n\n- أولاً\n- ثانياً\n\nIn English: grace.\n\nअनुग्रह भनेको वरदान हो।",
    });
    await ask(page, `ما معنى النعمة؟ ${marker}`);
    await ended(page);
    const blocks = page.locator(".question p, .prose > *");
    const directions = await blocks.evaluateAll((all) => all.map((block) => getComputedStyle(block).direction));
    expect(directions).toEqual(["rtl", "rtl", "rtl", "ltr", "ltr"]);
    expect(await blocks.first().innerText()).toBe(`ما معنى النعمة؟ ${marker}`);
  });

  test("scripts, javascript: links and images in an answer stay inert", async () => {
    const { page } = await openChat();
    const text = [
      "<script>window.ran = true</script>",
      '<img src="/seen" onerror="window.ran = true"> <span class="badge good">Checked</span>',
      "[Click](javascript:window.ran=true) [Data](data:text/html,x) [Safe](https://example.org/) ![Picture](/seen)",
    ];
    await ask(page, `<b>${script({ text: text.join("\n\n") }).marker}</b>`);
    await ended(page);
    await page.getByText("Click", { exact: true }).click();
    expect(await page.evaluate(() => window.ran)).toBeUndefined();
    expect(await page.locator(".turn :is(script, img, b, .badge)").count()).toBe(0);
    const links = await page.locator(".answer [href]").evaluateAll((all) => all.map(({ href, rel }) => [href, rel]));
    expect(links).toEqual([["https://example.org/", "noopener noreferrer"]]);
    expect((await answers(page))[0]).toContain(text[0]);
  });

  test("verse numbers stay as they were written, in a list or raised", async () => {
    const { page } = await openChat();
    await ask(page, script({ text: "3. Grace\n7. Peace\n\n<sup>16</sup> For" }).message);
    await ended(page);
    expect(await page.locator(".answer li").evaluateAll((all) => all.map(({ value }) => value))).toEqual([3, 7]);
    expect(await page.locator(".answer sup").allInnerTexts()).toEqual(["16"]);
  });

  test("an answer too deeply nested to parse is shown as text", async () => {
    const { page } = await openChat();
    await ask(page, script({ text: `${">".repeat(20_000)} Deep down` }).message);
    await ended(page);
    await page.locator(".turn pre", { hasText: "Deep down" }).waitFor();
  });

  test("quotations are marked, and open their passage with its notes", async () => {
    for (const [filename, text] of Object.entries({ "TIT.usfm": BOOK, "tn_TIT.tsv": NOTES })) {
      const body = { filename, content_base64: Buffer.from(text).toString("base64") };
      await site.worker.api.post("/api/v1/admin/orgs/river/library/collections/en_test/import", body);
    }
    const { page } = await openChat();
    const text = [
      "> Paul writes as a servant of God.\n> — Titus 1:1 (en_test)",
      "> Something else entirely.\n> — Titus 1:1 (XYZ)",
      "> God seldom lies to his people.\n> — Titus 1:2 (en_test)",
    ];
    await ask(page, script({ text: text.join("\n\n") }).message);
    await ended(page);
    const marks = await page.locator("figure .badge").allInnerTexts();
    expect(marks).toEqual(["Checked", "Not checked", "Differs from source", "Source wording"]);
    await expectAccessible(page);

    const link = button(page, "Titus 1:1 (en_test)");
    await link.click();
    await page.getByRole("dialog").getByText("Paul writes as a servant of God.").waitFor();
    await page.getByRole("dialog").getByText("A servant belongs to another.").waitFor();
    await expectAccessible(page);
    await page.keyboard.press("Escape");
    await eventually(() => link.evaluate((element) => element === document.activeElement)).toBe(true);
  });

  test("the language can be picked, and memory and history seen and cleared", async () => {
    const { page, path } = await openChat();
    const remember = { name: "update_memory", input: { sections: { Project: "Titus, into Tok Pisin" } } };
    await ask(page, script({ tools: [remember] }, { text: "Noted." }).message);
    await ended(page);
    await button(page, "Settings").click();
    await page.getByText("Titus, into Tok Pisin").waitFor();
    await page.getByLabel("Language of answers").selectOption("fr");
    await eventually(async () => (await site.worker.api.get(`${path}/preferences`)).json.response_language).toBe("fr");
    await expectAccessible(page);

    for (const action of ["Forget all", "Delete conversation"]) {
      await button(page, action).click();
      await button(page.getByRole("alertdialog"), action).click();
      await page.getByText(action === "Forget all" ? "Nothing yet." : "What are you translating today?").waitFor();
    }
    expect((await site.worker.api.get(`${path}/export`)).json).toMatchObject({ history: [], memory: { content: "" } });
  });
});
