import { expect, onTestFinished, test } from "vitest";
import { startMcpServer } from "../../../packages/bt-servant/src/testing/mcp-server.ts";
import { ENGINE_KEY } from "../../worker/test/worker.ts";
import { ask, button, eventually, expectAccessible, inBrowser, PHONE } from "./browser.ts";

const ADMIN = "/api/v1/admin/orgs/river";
const BOOK = "\\id JON\n\\c 1\n\\p\n\\v 1 A message came to Jonah by the harbour.\n\\v 2 Go to Nineveh.\n";

const file = (name, text) => ({ name, mimeType: "text/plain", buffer: Buffer.from(text) });
const visit = (page, name) => page.getByRole("navigation").getByRole("link", { name }).click();

async function confirm(page, opener, action = opener) {
  await button(page, opener).click();
  await button(page.getByRole("alertdialog"), action).click();
}

inBrowser(
  "the console",
  (site) => {
    const script = (...steps) => site.worker.claude.script(...steps);
    async function openConsole(name, options = {}, key = ENGINE_KEY) {
      const page = await site.open(`/console#key=${key}`, options);
      await visit(page, name);
      return page;
    }
    const openChat = async () => site.open(`/#token=${(await site.newUser()).token}`);

    test("a book is imported, found, and then asked about", async () => {
      const page = await openConsole("Library");
      await page.getByLabel("Collection", { exact: true }).fill("en_harbour");
      await page.locator("[type=file]").setInputFiles([file("JON.usfm", BOOK), file("broken.usfm", "No markers")]);
      await page.getByText("1 file imported, 1 failed.").waitFor();
      await page.getByRole("cell", { name: "1 book (2 verses)" }).waitFor();
      await page.getByLabel("Words to find").pressSequentially("harbour\n");
      await page.getByRole("heading", { name: "Jonah 1:1" }).waitFor();
      await expectAccessible(page);

      const lookUp = { name: "execute_code", input: { code: 'return library_passage({ reference: "Jonah 1:1" })' } };
      const quote = ({ toolResults }) => ({
        text: `> ${/A message[^"\\]*/.exec(toolResults[0])}\n> — Jonah 1:1 (en_harbour)`,
      });
      const chat = await openChat();
      await ask(chat, script({ tools: [lookUp] }, quote).message);
      await chat.locator("figure.exact", { hasText: "A message came to Jonah by the harbour." }).waitFor();
    });

    test("a mode is drafted, tried, published, and then used", async () => {
      const page = await openConsole("Modes");
      await button(page, "New mode").click();
      await page.getByLabel("Short name").fill("coach");
      await button(page, "Create draft").click();
      await page.getByLabel("Label").fill("Draft coach");
      await page.getByLabel("Document").fill("## Identity\n\nYou coach drafters.");
      await page.reload();
      await button(page, "Save draft").click();
      await eventually(() => page.locator("p", { hasText: /^Identity/ }).textContent()).toBe("IdentityMode");

      const tried = script({ text: "Previewed." });
      await ask(page, tried.message);
      await page.locator(".answer", { hasText: "Previewed." }).waitFor();
      expect(tried.calls[0].system).toContain("You coach drafters.");
      expect((await site.worker.api.get("/api/v1/orgs/river/modes")).json.modes).toEqual([]);
      await expectAccessible(page);
      await button(page, "Publish").click();
      await button(page, "Unpublish").waitFor();

      const chat = await openChat();
      await button(chat, "Settings").click();
      await chat.getByLabel("Mode", { exact: true }).selectOption({ label: "Draft coach" });
      await button(chat, "Close").click();
      await button(chat, "Mode: Draft coach").waitFor();
      const used = script();
      await ask(chat, used.message);
      await used.reached();
      expect(used.calls[0].system).toContain("You coach drafters.");
    });

    test("a prompt slot and a language reach the model", async () => {
      const page = await openConsole("Prompt", { colorScheme: "dark" });
      const identity = page.locator("details").first();
      await identity.getByRole("textbox").fill("You serve the River team.");
      await button(identity, "Save for everyone").click();
      await identity.getByText("Org", { exact: true }).waitFor();
      await expectAccessible(page);

      await visit(page, "Languages");
      await button(page, "New language").click();
      await page.getByLabel("Short name").pressSequentially("tok-pisin\n");
      await page.getByLabel("Document").fill("Write plain Tok Pisin.");
      await button(page, "Save draft").click();
      await page.getByText("Saved", { exact: true }).waitFor();
      const tried = script();
      await ask(page, tried.message);
      await tried.reached();
      expect(tried.calls[0].system).toContain("You serve the River team.");
      expect(tried.calls[0].system).toContain("Write plain Tok Pisin.");
    });

    test("the engine key stays in its tab, and an org key invites but cannot manage keys", async () => {
      const page = await openConsole("Access");
      await page.getByLabel("Who it is for").pressSequentially("River admin\n");
      const key = await page.getByLabel("New key").inputValue();
      await expectAccessible(page);
      expect(page.url() + JSON.stringify(await page.context().storageState())).not.toContain(ENGINE_KEY);

      const admin = await site.open("/console", PHONE);
      await admin.getByLabel("Org key or engine key").fill(key);
      await button(admin, "Sign in").click();
      await visit(admin, "Access");
      await admin.getByLabel("Name or id").pressSequentially("Zoë / team 2\n");
      const chat = await site.open(await admin.getByLabel("Link").inputValue());
      await button(chat, "Settings").click();
      await chat.getByText("Signed in as Zoë / team 2 in river").waitFor();
      expect(await admin.getByText("Org keys").count()).toBe(0);
      await expectAccessible(admin);

      await button(page, "Revoke River admin").click();
      await expectAccessible(page);
      await button(page, "Cancel").click();
      expect((await site.worker.api.get(`${ADMIN}/keys`)).json.keys).toHaveLength(1);
      await confirm(page, "Revoke River admin", "Revoke");
      await page.getByText("No org keys yet.").waitFor();
      await visit(page, "Audit log");
      await page.getByRole("row", { name: /DELETE keys\// }).waitFor();
    });

    test("an MCP server shows its health and tools", async () => {
      const server = await startMcpServer({ tools: [{ name: "find_term", description: "Finds a term." }] });
      onTestFinished(() => server.close());
      const page = await openConsole("MCP servers");
      await button(page, "Add server").click();
      await page.getByLabel("Id", { exact: true }).fill("terms");
      await page.getByLabel("Address").fill(server.url);
      await button(page, "Save server").click();
      await page.getByText("Healthy").waitFor();
      await page.getByText("1 tool").click();
      await page.getByText("Finds a term.").waitFor();
      await expectAccessible(page);
      await confirm(page, "Remove terms", "Remove");
      await page.getByText("No servers yet.").waitFor();
    });

    test("a group's rated turn shows in usage and feedback, opens as a timeline, and can be erased", async () => {
      const { api } = site.worker;
      const group = `${ADMIN}/groups/team:1`;
      const { message } = script(
        { tools: [{ name: "execute_code", input: { code: "return 6 * 7" } }] },
        { text: "Done." },
      );
      const body = { client_id: "telegram", user_id: "ana", chat_type: "group", chat_id: "team:1", message };
      const { message_id } = (await api.post("/api/v1/chat", body)).json;
      await api.post(`${group}/turns/${message_id}/feedback`, { rating: "down", comment: "<b>Wrong term</b>" });
      await eventually(async () => (await api.get(`${ADMIN}/feedback`)).json.feedback).toHaveLength(1);

      const page = await openConsole("Usage");
      await eventually(() => page.locator("canvas").count()).toBe(4);
      await page.getByRole("cell", { name: "execute_code" }).waitFor();
      await expectAccessible(page);
      await visit(page, "Feedback");
      await page.getByRole("row", { name: "<b>Wrong term</b>" }).getByRole("link").click();
      await page.locator("summary", { hasText: "execute_code" }).click();
      await page.locator("details[open] pre", { hasText: "42" }).waitFor();
      await expectAccessible(page);
      await button(page, "Close").click();
      await confirm(page, "Erase");
      await page.getByRole("heading", { name: "Conversations" }).waitFor();
      expect((await api.get(`${group}/history`)).json.entries).toEqual([]);
    });

    test("settings are saved, and the engine key can manage another org", async () => {
      const page = await openConsole("Settings");
      await page.getByLabel("Org to manage").fill("hill");
      await button(page, "Switch org").click();
      await page.getByRole("banner").getByText("hill").waitFor();
      await page.getByLabel("Tokens a day for the org").pressSequentially("5000\n");
      await page.getByText("Saved.").waitFor();
      await expectAccessible(page);
      expect((await site.worker.api.get("/api/v1/admin/orgs/hill/config")).json.config.daily_token_budget).toBe(5000);
    });
  },
  { env: { DEFAULT_ORG: "river" } },
);
