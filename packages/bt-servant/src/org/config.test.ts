import { describe, expect, test } from "vitest";
import { DEFAULT_SLOTS } from "../prompt/defaults.ts";
import { SLOT_NAMES } from "../prompt/slots.ts";
import { VERSION } from "../settings.ts";
import { startAdmin } from "./testing/admin.ts";

describe("config", () => {
  const defaults = {
    max_history_storage: 50,
    max_history_llm: 5,
    check_quotations: true,
    daily_token_budget: null,
    daily_token_budget_per_conversation: null,
  };

  test("has defaults, merges what is given, clears a budget with null, and resets", async () => {
    const { get, put, remove } = await startAdmin();
    expect(await get("config")).toEqual({ org: "river", config: defaults });
    await put("config", { max_history_storage: 80, daily_token_budget: 5e9, unknown: 1 });
    const changed = { ...defaults, max_history_storage: 80, check_quotations: false };
    expect((await put("config", { check_quotations: false })).config).toEqual({ ...changed, daily_token_budget: 5e9 });
    await put("config", { daily_token_budget: null });
    expect((await get("config")).config).toEqual(changed);
    expect(await remove("config")).toEqual({ org: "river", config: defaults, message: expect.any(String) });
    expect((await get("config")).config).toEqual(defaults);
  });

  test("refuses a bad value by name, and changes nothing", async () => {
    const { get, put } = await startAdmin();
    const { config } = await put("config", { max_history_storage: 3, max_history_llm: 1 });
    const bad = [
      ...[0, 101, 1.5, null, "9"].map((value) => ({ max_history_storage: value })),
      ...[0, 51, null].map((value) => ({ max_history_llm: value })),
      { daily_token_budget: 0 },
      { check_quotations: null },
      // Above the stored limit; and below the default of the key that is left out.
      { max_history_llm: 4 },
      { max_history_storage: 2 },
    ];
    for (const body of bad) expect((await put("config", body, 400)).error).toContain(Object.keys(body)[0]);
    expect((await put("config", "{", 400)).error).toBe("body: is not valid JSON");
    expect((await get("config")).config).toEqual(config);
  });

  test("limits what the next turns store and see", async () => {
    const { rig, put } = await startAdmin();
    const scripts = [await rig.turn()];
    await put("config", { max_history_storage: 3, max_history_llm: 1 });
    while (scripts.length < 4) scripts.push(await rig.turn());
    expect((await rig.history()).map((entry) => entry.user_message)).toEqual(scripts.slice(1).map((s) => s.message));
    const { transcript } = scripts[3].calls[0];
    expect(scripts.map(({ marker }) => transcript.includes(marker))).toEqual([false, false, true, true]);
  });
});

describe("prompt overrides", () => {
  test("merge slot by slot; a blank one is stored but does not override", async () => {
    const { get, put, remove } = await startAdmin();
    await put("prompt-overrides", { identity: "A\u0000 {{version}}", methodology: "B", closing: "C" });
    await put("prompt-overrides", { methodology: " ", closing: null });
    expect(await get("prompt-overrides")).toEqual({
      org: "river",
      overrides: { identity: "A {{version}}", methodology: " " },
      resolved: { ...DEFAULT_SLOTS, identity: "A {{version}}" },
    });
    expect(await remove("prompt-overrides")).toMatchObject({ overrides: {}, resolved: DEFAULT_SLOTS });
    expect((await get("prompt-overrides")).overrides).toEqual({});
  });

  test("take the seven slots only, of up to 8,000 characters", async () => {
    const { get, put } = await startAdmin();
    for (const body of [{ closing: "Z", other: "A" }, { identity: 1 }, { identity: "x".repeat(8001) }, []]) {
      await put("prompt-overrides", body, 400);
    }
    expect((await get("prompt-overrides")).overrides).toEqual({});
    await put("prompt-overrides", { identity: "x".repeat(8000) });
  });

  test("a turn takes each slot from user, mode, org or default, and the console is told which", async () => {
    const { get, put, prompt } = await startAdmin();
    const tagged = (tier, count) => Object.fromEntries(SLOT_NAMES.slice(0, count).map((s) => [s, `<${tier}:${s}>`]));
    await put("prompt-overrides", tagged("org", 3));
    await put("modes/coach", { overrides: { ...tagged("mode", 2), tool_guidance: " " }, aliases: ["mentor"] });
    await put("users/ana/mode", { mode: "coach" });
    await put("users/ana/prompt-overrides", tagged("user", 1));
    const system = await prompt();
    expect(system.match(/<\w+:\w+>/g)).toEqual(["<user:identity>", "<mode:methodology>", "<org:tool_guidance>"]);
    expect(system).toContain(DEFAULT_SLOTS.closing);

    expect(await get("prompt?mode=mentor")).toMatchObject({
      mode: "coach",
      slots: {
        identity: { text: "<mode:identity>", tier: "mode" },
        tool_guidance: { text: "<org:tool_guidance>", tier: "org" },
        closing: { text: DEFAULT_SLOTS.closing, tier: "default" },
      },
    });
    expect(await get("prompt?mode=")).toMatchObject({ mode: null, slots: { identity: { tier: "org" } } });
    await get("prompt?mode=unknown", 404);
  });

  test("a turn fills in the version and drops comments, which stay stored", async () => {
    const { get, put, prompt } = await startAdmin();
    const identity = "I am <{{version}}> {{other}}++for\nauthors++.%% only";
    await put("prompt-overrides", { identity });
    expect(await prompt()).toContain(`I am <${VERSION}> {{other}}.\n`);
    expect((await get("prompt-overrides")).overrides).toEqual({ identity });
  });

  test("admins who write at once lose nothing", async () => {
    const { get, put } = await startAdmin();
    await Promise.all([
      ...SLOT_NAMES.map((slot) => put("prompt-overrides", { [slot]: slot })),
      put("config", { max_history_llm: 2 }),
      put("config", { daily_token_budget: 9 }),
    ]);
    expect(Object.keys((await get("prompt-overrides")).overrides).sort()).toEqual(SLOT_NAMES.toSorted());
    expect((await get("config")).config).toMatchObject({ max_history_llm: 2, daily_token_budget: 9 });
  });

  test("stay with their org, whatever its name", async () => {
    const { rig, prompt } = await startAdmin();
    const orgs = ["River Valley Team", "a/b", "__proto__", "River"];
    for (const org of orgs) {
      const path = `/api/v1/admin/orgs/${encodeURIComponent(org)}/prompt-overrides`;
      expect((await rig.api.put(path, { identity: `<<${org}>>` })).json.org).toBe(org);
    }
    for (const org of orgs) expect((await prompt("", { org })).match(/<<.*>>/g)).toEqual([`<<${org}>>`]);
    expect(await prompt()).not.toContain("<<");
  });
});
