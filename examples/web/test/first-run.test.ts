import { expect, test } from "vitest";
import { button, eventually, inBrowser } from "./browser.ts";

inBrowser(
  "a first run with no model",
  (site) => {
    test("the printed link opens a chat that says so, and can answer each of its suggestions", async () => {
      await eventually(() => site.worker.output).toContain("#token=");
      const page = await site.open(/Chat +(\S+)/.exec(site.worker.output)[1]);
      await page.getByText("No AI model is connected, so I can only look things up.").waitFor();
      await button(page, "Show me Titus 1:1").waitFor();
      expect(await button(page, "Record a voice message").count()).toBe(0);
      const suggestions = await page.locator(".suggestions button").allInnerTexts();
      expect(suggestions).toHaveLength(4);

      await button(page, "Show me Titus 1:1").click();
      await page.locator("figure.exact").waitFor();
      for (const message of suggestions.slice(1)) {
        const { json } = await site.worker.api.post("/api/v1/chat", { client_id: "test", user_id: "ana", message });
        expect(json.responses.join(), message).toMatch(/sample/);
      }
    });
  },
  { args: ["--welcome"], env: { ANTHROPIC_API_KEY: "", OPENAI_API_KEY: "" } },
);
