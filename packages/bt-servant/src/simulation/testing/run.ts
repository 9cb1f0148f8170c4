import { createBtServant } from "../../servant.ts";
import { apiClient } from "../../testing/client.ts";
import { emptyDisk } from "./disk.ts";
import { alarmHost, LEASE_MS, leaseHost } from "./hosts.ts";
import { createLife } from "./life.ts";
import { createOutside, SINK_URL } from "./outside.ts";
import { randomFrom } from "./random.ts";
import { scenarioFor } from "./scenario.ts";
import { createTimeline } from "./timeline.ts";

const ENGINE_KEY = "simulated-engine-key";
const USER = "/api/v1/orgs/river/users/ana";
const PATIENCE_MS = 3 * 3_600_000;
const QUIET_MS = 100_000;

/**
 * Plays a seed's scenario and gives all that was seen. Commits and outside calls are numbered as they are
 * reached, and at each number in `at` the process is killed or, with `stall`, held until it has lost its lease.
 */
export async function play({ seed, at = [], stall = false }) {
  const [scenario, timeline, random] = [scenarioFor(seed), createTimeline(), randomFrom("run", seed)];
  const startedAt = timeline.now();
  const [events, lives, messageIds] = [[], [], []];
  let onEvent = () => {};
  function log(event) {
    events.push({ ms: timeline.now() - startedAt, ...event });
    onEvent();
  }
  const disk = await emptyDisk(log, { stallsBeforeWrites: stall });
  const outside = createOutside({ scenario, log, random });
  let points = 0;

  /** The worst moment for a stalled process to wake is while its peer is in the middle of the same work. */
  async function takeover() {
    await timeline.sleep(LEASE_MS * 0.7);
    await Promise.race([new Promise((resolve) => (onEvent = resolve)), timeline.sleep(LEASE_MS)]);
    await timeline.sleep(random.between(0, 300));
  }

  function reach(life, where) {
    if (!at.includes(++points)) return;
    if (stall) life.stall(where, takeover());
    else life.kill(where);
  }

  function boot(lease) {
    const life = createLife({ timeline, log, reach });
    lives.push(life);
    const logger = (level, event, fields) => level === "error" && log({ type: "logged", event, fields });
    const config = { ...outside.configFor(life), engineKey: ENGINE_KEY, clock: life.clock, logger };
    return { life, servant: createBtServant(config, { databaseAdapter: disk.connect(life), lease }) };
  }

  async function converse() {
    const host = (scenario.host === "alarms" ? alarmHost : leaseHost)({ timeline, boot, random });

    /** Like a gateway, it sends a request again when the connection breaks. */
    async function send(request) {
      for (;;) {
        const { life, servant, resumed } = host.route() ?? {};
        const answer = async () => {
          await resumed;
          return servant.handler(request.clone()).finally(life.running);
        };
        const response = life && (await Promise.race([life.died, answer()]));
        if (response) return response;
        await timeline.sleep(1000);
      }
    }
    const api = apiClient(send, { origin: "https://servant.example", token: ENGINE_KEY });

    async function post(message) {
      const { status, json } = await api.post("/api/v1/chat/callback", {
        ...{ client_id: "simulation", org: "river", user_id: "ana", ...outside.contentOf(message) },
        message_key: String(message),
        progress_callback_url: SINK_URL,
        progress_mode: scenario.messages[message].mode,
      });
      log({ type: "answered", message, status, messageId: json.message_id });
      return json.message_id;
    }

    async function cancel(message) {
      const { status } = await api.post(`${USER}/turns/${messageIds[message]}/cancel`);
      log({ type: "cancelled", message, status });
    }

    let requestsLeft = 0;
    async function later(ms, request) {
      requestsLeft += 1;
      await timeline.sleep(ms);
      await request();
      requestsLeft -= 1;
    }
    void later(0, async () => {
      for (const [message, { sentAfterMs, repeatedAfterMs, cancelledAfterMs }] of scenario.messages.entries()) {
        await timeline.sleep(sentAfterMs);
        messageIds[message] = await post(message);
        if (repeatedAfterMs !== undefined) void later(repeatedAfterMs, () => post(message));
        if (cancelledAfterMs !== undefined) void later(cancelledAfterMs, () => cancel(message));
      }
    });

    // No request is made while waiting, as one would resume work that the alarm had lost.
    const hasWork = () => disk.rows("instance_workflows").some(({ workflow }) => workflow !== "bt-servant.clean-up");
    while ((requestsLeft > 0 || hasWork()) && timeline.now() - startedAt < PATIENCE_MS) await timeline.sleep(2000);
    if (host.alarmAt || stall) await timeline.sleep(QUIET_MS);
    const idle = {
      requestsLeft,
      alarmAt: host.alarmAt?.(),
      instances: disk.rows("instance_workflows"),
      steps: disk.rows("step_workflows"),
      queues: disk.rows("queue_workflows"),
      conversations: disk.rows("conversation_bt-servant"),
    };

    at = [];
    const read = async (path) => (await api.get(path)).json;
    return {
      ...{ scenario, events: [...events], points, messageIds, idle, rejections: outside.rejections },
      turns: (await read(`${USER}/turns`)).turns,
      history: (await read(`${USER}/history`)).entries,
      usage: (await read("/api/v1/admin/orgs/river/usage?days=1")).total,
    };
  }

  return timeline.drive(randomFrom("jitter", seed).next, () =>
    converse().finally(() => {
      for (const life of lives) life.kill("the end");
    }),
  );
}
