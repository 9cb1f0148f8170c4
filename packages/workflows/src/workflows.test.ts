import { defineFragment, instantiate } from "@fragno-dev/core";
import { withDatabase } from "@fragno-dev/db";
import { column, idColumn, schema } from "@fragno-dev/db/schema";
import Database from "better-sqlite3";
import * as fc from "fast-check";
import { describe, expect, test, vi } from "vitest";
import { z } from "zod";
import { migrate } from "./database/index.ts";
import { createTestClock, createWorkflowsTestHarness } from "./harness.ts";
import { sqliteAdapter } from "./hosts/node.ts";
import { defineWorkflow, NonRetryableError } from "./index.ts";

const notesSchema = schema((s) =>
  s.addTable("note", (t) =>
    t
      .addColumn("id", idColumn())
      .addColumn("text", column("string"))
      .createIndex("idx_text", ["text"], { unique: true }),
  ),
);
const notesDefinition = defineFragment("notes")
  .extend(withDatabase(notesSchema))
  .providesBaseService(({ defineService }) =>
    defineService({
      add(text) {
        return this.serviceTx(notesSchema)
          .mutate(({ uow }) => {
            if (text === "refused") throw new Error("No such note is allowed.");
            uow.create("note", { text });
          })
          .build();
      },
    }),
  )
  .build();

/** One database; each `boot` is a process on it. */
function world() {
  const database = new Database(":memory:");
  const clock = createTestClock();
  const rows = (table) => database.prepare(`select * from "${table}"`).all();
  return {
    clock,
    rows,
    notes: () => rows("note_notes").map((row) => row.text),
    async boot(define, config = {}) {
      const databaseAdapter = sqliteAdapter(database);
      const notes = instantiate(notesDefinition).withOptions({ databaseAdapter }).build();
      await migrate(notes);
      const workflows = [define(notes.services)].flat();
      const harness = await createWorkflowsTestHarness({ workflows, clock, ...config }, { databaseAdapter });
      return Object.assign(harness, { notes: notes.services });
    },
  };
}

const flow = (run, options = {}) => defineWorkflow({ name: "flow", ...options }, run);
const after = (_effect, value) => value;
const forever = () => new Promise(() => {});

async function advance(harness, duration) {
  harness.clock.advanceBy(duration);
  await harness.runUntilIdle();
}

async function runOne(define, options) {
  const w = world();
  const harness = await w.boot(define);
  const id = await harness.createInstance("flow", options);
  await harness.runUntilIdle();
  return { w, harness, id, status: () => harness.getStatus("flow", id) };
}

describe("steps", () => {
  test("events, sleeps and schemas carry an instance to its output", async () => {
    const schemas = { schema: z.object({ amount: z.number() }), outputSchema: z.object({ paid: z.number() }) };
    const { harness, id, status } = await runOne(
      () =>
        flow(async (event, step) => {
          const approval = await step.waitForEvent("approval", { type: "approval", timeout: "15 min" });
          await step.sleep("cool down", "2 s");
          await step.sleepUntil("month end", event.timestamp.getTime() + 10_000);
          return { paid: event.payload.amount * approval.payload.share };
        }, schemas),
      { params: { amount: 100 } },
    );
    await harness.sendEvent("flow", id, { type: "other" });
    await harness.sendEvent("flow", id, { type: "approval", payload: { share: 0.5 } });
    await harness.runUntilIdle();
    await advance(harness, 9999);
    expect(await status()).toMatchObject({ status: "waiting" });
    await advance(harness, 1);
    expect(await status()).toMatchObject({ status: "complete", output: { paid: 50 } });
    await expect(harness.createInstance("flow", { params: { amount: "x" } })).rejects.toThrow(/params\.amount/);
  });

  test("an event that comes after the timeout is too late", async () => {
    const { harness, status } = await runOne(() =>
      flow((_, step) => step.waitForEvent("wait", { type: "go", timeout: "1 min" })),
    );
    await advance(harness, "1 min");
    expect(await status()).toMatchObject({ status: "errored", error: { name: "TimeoutError" } });
  });

  test.each([
    ["constant", [1000, 1000, 1000]],
    ["linear", [1000, 2000, 3000]],
    ["exponential", [1000, 2000, 4000]],
  ])("%s backoff waits %j, then the step fails", async (backoff, waits) => {
    const body = vi.fn(() => Promise.reject(new Error("down")));
    const { harness, status } = await runOne(() =>
      flow((_, step) => step.do("call", { retries: { limit: 3, delay: "1 s", backoff } }, body)),
    );
    for (const [tries, wait] of waits.entries()) {
      await advance(harness, wait - 1);
      expect(body).toHaveBeenCalledTimes(tries + 1);
      await advance(harness, 1);
    }
    expect(await status()).toMatchObject({ status: "errored", error: { message: "down" } });
    expect(body).toHaveBeenCalledTimes(4);
  });

  test("an error can ask for a longer wait, or for no retry", async () => {
    const errors = [
      Object.assign(new Error("busy"), { retryAfterMs: 5000 }),
      new NonRetryableError("no", { code: "X" }),
    ];
    const body = vi.fn((tx) => Promise.reject(errors[tx.failures.length]));
    const { harness, status } = await runOne(() =>
      flow((_, step) => step.do("call", { retries: { limit: 9, delay: 10 } }, body)),
    );
    await advance(harness, 4999);
    expect(body).toHaveBeenCalledTimes(1);
    await advance(harness, 1);
    expect(await status()).toMatchObject({ status: "errored", error: { code: "X" } });
  });

  test("a timeout aborts the try, and its writes are dropped", async () => {
    const w = world();
    const started = Promise.withResolvers();
    const harness = await w.boot((notes) =>
      flow((_, step) =>
        step.do("slow", { timeout: "5 s" }, (tx) => {
          tx.serviceCalls(() => [notes.add("late")]);
          started.resolve(tx.signal);
          return forever();
        }),
      ),
    );
    const id = await harness.createInstance("flow");
    const signal = await started.promise;
    await advance(harness, "5 s");
    expect([signal.aborted, w.notes()]).toEqual([true, []]);
    expect(await harness.getStatus("flow", id)).toMatchObject({ error: { name: "TimeoutError" } });
  });

  test("steps started together run together, and a sleep beside them ends on time", async () => {
    const [first, second, slept] = [1, 2, 3].map(() => Promise.withResolvers());
    const harness = await world().boot(() =>
      flow((_, step) =>
        Promise.all([
          step.do("a", () =>
            after(
              first.resolve(),
              second.promise.then(() => slept.promise),
            ),
          ),
          step.do("b", () =>
            after(
              second.resolve(),
              first.promise.then(() => "b"),
            ),
          ),
          step.sleep("nap", "1 s").then(() => slept.resolve("a")),
        ]),
      ),
    );
    const id = await harness.createInstance("flow");
    await vi.waitFor(async () => expect((await harness.getStatus("flow", id)).steps).toHaveLength(2), {
      timeout: 30_000,
    });
    await advance(harness, "1 s");
    expect((await harness.getStatus("flow", id)).output).toEqual(["a", "b", null]);
  });

  test.each(["refused", "twice"])("a write that is %s fails its step without a retry", async (text) => {
    const body = vi.fn();
    const { w, status } = await runOne((notes) =>
      flow(async (_, step) => {
        await step.do("first", (tx) => tx.serviceCalls(() => [notes.add("twice")]));
        return step
          .do("second", { retries: { limit: 3, delay: 0 } }, (tx) => body(tx.serviceCalls(() => [notes.add(text)])))
          .catch(() => "caught");
      }),
    );
    expect([(await status()).output, body.mock.calls.length, w.notes()]).toEqual(["caught", 1, ["twice"]]);
  });

  test("a name used in a loop is a new step each time", async () => {
    const { status } = await runOne(() =>
      flow(async (_, step) => [await step.do("n", () => 1), await step.do("n", () => 2)]),
    );
    expect((await status()).output).toEqual([1, 2]);
  });
});

describe("crashes", () => {
  test("finished steps are not repeated, and deferred ones are", async () => {
    const w = world();
    const ran = [];
    const stuck = Promise.withResolvers();
    const define = (last) => (notes) =>
      flow(async (_, step) => {
        for (const name of ["kept", "deferred"]) {
          await step.do(name, (tx) => {
            ran.push(name);
            tx.serviceCalls(() => [notes.add(name)]);
            if (name === "deferred") tx.defer();
          });
        }
        return step.do("last", last);
      });
    const id = await (await w.boot(define(() => after(stuck.resolve(), forever())))).createInstance("flow");
    await stuck.promise;
    const restarted = await w.boot(define(() => "done"));
    await restarted.runUntilIdle();
    expect([ran, w.notes()]).toEqual([
      ["kept", "deferred", "deferred"],
      ["kept", "deferred"],
    ]);
    expect((await restarted.getStatus("flow", id)).output).toBe("done");
  });

  test("an instance that keeps dying is given up, and its queue moves on", async () => {
    const w = world();
    const deaths = vi.fn(forever);
    const define = (notes) =>
      flow((event, step) => step.do("work", event.payload === "poison" ? deaths : () => "fine"), {
        onFailure: (_, failure, tx) => tx.serviceCalls(() => [notes.add(failure.reason)]),
      });
    let harness = await w.boot(define);
    for (const id of ["poison", "next"]) await harness.createInstance("flow", { id, params: id, queueKey: "q" });
    for (let lives = 1; lives <= 4; lives++) {
      await vi.waitFor(() => expect(deaths).toHaveBeenCalledTimes(lives), { timeout: 30_000 });
      harness = await w.boot(define);
      await harness.runner.tick();
    }
    await harness.runUntilIdle();
    expect([w.notes(), (await harness.getStatus("flow", "next")).output]).toEqual([["gave-up"], "fine"]);
  });

  test("with a lease, a live owner keeps its instance and a silent one loses it", async () => {
    const w = world();
    const late = Promise.withResolvers();
    const define = (who, body) => (notes) =>
      flow((_, step) =>
        step.do("work", (tx) =>
          after(
            tx.serviceCalls(() => [notes.add(who)]),
            body,
          ),
        ),
      );
    const one = await w.boot(define("one", late.promise), { lease: "10 s" });
    const two = await w.boot(define("two"), { lease: "10 s" });
    await one.createInstance("flow");
    for (let beats = 0; beats < 3; beats++) {
      w.clock.advanceBy("6 s");
      await one.runner.tick();
      await two.runUntilIdle();
    }
    expect(w.notes()).toEqual([]);
    await advance(two, "10 s");
    late.resolve();
    await one.runUntilIdle();
    expect(w.notes()).toEqual(["two"]);
  });

  test("stopping hands work back without counting a recovery", async () => {
    const w = world();
    const config = { maxRecoveries: 0, lease: "1 h" };
    const one = await w.boot(() => flow((_, step) => step.do("work", forever)), config);
    const id = await one.createInstance("flow");
    await one.runner.stop();
    const two = await w.boot(() => flow((_, step) => step.do("work", () => "done")), config);
    await two.runUntilIdle();
    expect((await two.getStatus("flow", id)).output).toBe("done");
  });
});

describe("queues", () => {
  test("an instance commits with the caller's rows, or not at all", async () => {
    const w = world();
    const { transact, services, notes } = await w.boot(() => flow(async () => {}));
    await expect(transact(() => [services.create("flow"), notes.add("refused")])).rejects.toThrow();
    expect(w.rows("instance_workflows")).toEqual([]);
    const create = () => transact(() => [services.create("flow", { id: "same" })]);
    const results = await Promise.all([create(), create()]);
    expect(results.map(([result]) => result.created).sort()).toEqual([false, true]);
  });

  test("whatever is done to them, a key's instances run one at a time, in order, and all end", async () => {
    const action = fc.tuple(fc.constantFrom("create", "create", "pause", "resume", "terminate", "wait"), fc.nat(7));
    const property = fc.asyncProperty(fc.array(action, { maxLength: 25 }), async (actions) => {
      const log = [];
      const harness = await world().boot(() =>
        flow(async ({ instanceId }, step) => {
          await step.do("begin", () => log.push(Number(instanceId)));
          await step.sleep("rest", "1 s");
          await step.do("end", () => log.push(Number(instanceId)));
        }),
      );
      const steer = (verb, id) => harness.transact(() => [harness.services[verb]("flow", `${id}`)]).catch(() => {});
      let count = 0;
      for (const [verb, target] of actions) {
        if (verb === "create") await harness.createInstance("flow", { id: `${count++}`, queueKey: "q" });
        else if (verb === "wait") await advance(harness, "1 s");
        else await steer(verb, target);
      }
      for (let id = 0; id < count; id++) await steer("resume", id);
      for (let round = 0; round <= count; round++) await advance(harness, "1 s");
      expect(log).toEqual(log.toSorted((a, b) => a - b));
      for (let id = 0; id < count; id++) {
        const { status } = await harness.getStatus("flow", `${id}`);
        if (status !== "terminated") expect([status, log.filter((n) => n === id).length]).toEqual(["complete", 2]);
      }
    });
    await fc.assert(property, { seed: 7, numRuns: 60 });
  });

  test("finished instances are pruned with their steps", async () => {
    const { w, harness } = await runOne(() => flow((_, step) => step.do("a", () => 1), { retention: "1 day" }));
    const counts = () => [w.rows("instance_workflows").length, w.rows("step_workflows").length];
    await advance(harness, "23 h");
    expect(counts()).toEqual([1, 1]);
    await advance(harness, "1 h");
    expect(counts()).toEqual([0, 0]);
  });
});

describe("routes", () => {
  async function api(config = { authorize: () => true }) {
    const harness = await world().boot(() => flow((_, step) => step.waitForEvent("go", { type: "go" })), config);
    return async (method, path, body) => {
      const init = { method, body: typeof body === "string" ? body : JSON.stringify(body) };
      const response = await harness.fragment.handler(new Request(`http://test/api/workflows${path}`, init));
      await harness.runUntilIdle();
      return { http: response.status, ...(await response.json()) };
    };
  }

  test("create, list, inspect and steer instances", async () => {
    const call = await api();
    for (const id of ["a b", "c", "d"]) await call("POST", "/flow/instances", { id });
    const page = await call("GET", "/flow/instances?limit=2");
    const rest = await call("GET", `/flow/instances?cursor=${page.cursor}`);
    expect([...page.instances, ...rest.instances].map(({ id }) => id)).toEqual(["d", "c", "a b"]);

    await call("POST", "/flow/instances/a%20b/pause");
    await call("POST", "/flow/instances/a%20b/events", { type: "go", payload: 1 });
    expect(await call("GET", "/flow/instances/a%20b")).toMatchObject({ status: "paused" });
    await call("POST", "/flow/instances/a%20b/resume");
    expect(await call("GET", "/flow/instances/a%20b")).toMatchObject({ status: "complete", steps: [{ name: "go" }] });

    await call("POST", "/flow/instances/c/terminate");
    expect(await call("GET", "/flow/instances/c")).toMatchObject({ status: "terminated" });
    expect(await call("POST", "/flow/instances/c/events", { type: "go" })).toMatchObject({ http: 409 });
  });

  test("refuse bad input and, by default, everyone", async () => {
    const call = await api();
    expect(await call("POST", "/flow/instances", { id: 5 })).toMatchObject({
      http: 400,
      message: expect.stringContaining("body.id"),
    });
    expect(await call("POST", "/flow/instances", "{")).toMatchObject({ http: 400 });
    expect(await call("GET", "/nope/instances")).toMatchObject({ http: 404 });
    expect(await (await api({}))("GET", "")).toMatchObject({ http: 403 });
  });
});

test("onPassEnd runs when a pass waits, returns or fails, and before onFailure", async () => {
  const log = [];
  const harness = await world().boot(() =>
    defineWorkflow({ name: "flow", onFailure: () => log.push("onFailure") }, async ({ instanceId }, step) => {
      step.onPassEnd(() => log.push(instanceId));
      await step.sleep("rest", "1 s");
      if (instanceId === "fails") throw new Error("No.");
    }),
  );
  for (const id of ["returns", "fails"]) {
    await harness.createInstance("flow", { id });
    await harness.runUntilIdle();
    await advance(harness, "1 s");
  }
  expect(log).toEqual(["returns", "returns", "fails", "fails", "onFailure"]);
});

test("a process that does not know a workflow leaves its instance for one that does", async () => {
  const w = world();
  const define = () => flow(async () => "done");
  const id = await (await w.boot(define)).createInstance("flow", { delay: "1 s" });
  const onError = vi.fn();
  await advance(await w.boot(() => [], { onError }), "1 s");
  const newer = await w.boot(define);
  await advance(newer, "1 min");
  expect([onError.mock.calls.length, (await newer.getStatus("flow", id)).output]).toEqual([1, "done"]);
});
