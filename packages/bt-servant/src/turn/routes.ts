import { commit } from "@bt-servant/workflows/database";
import type { Caller } from "../auth/caller.ts";
import { keyInPath } from "../conversation/address.ts";
import { finalDeliveryCall } from "../delivery/queue.ts";
import { ServantError } from "../http/errors.ts";
import { route, type ServantRoute } from "../http/route.ts";
import type { Runtime } from "../runtime.ts";
import { cleanText } from "../text/clean.ts";
import type { Turn, turnApi } from "./api.ts";
import { eventStream } from "./event-stream.ts";
import { follow } from "./follow.ts";
import { hasEnded, mustExist, showTurn, showTurns } from "./record.ts";
import { TURN_WORKFLOW, turnQueue } from "./request.ts";
import { traceOf } from "./trace.ts";

export function turnRoutes(runtime: Runtime, api: ReturnType<typeof turnApi<"/:org">>): ServantRoute[] {
  const { access, services, workflows, transact, clock } = runtime;
  const { turns } = services;

  /** A turn that has not ended has its status and steps in its workflow instance. */
  async function inspect(key: string, messageId: string, caller: Caller): Promise<Turn> {
    const [instance, { row }] = await transact(() => [
      workflows.get(TURN_WORKFLOW, messageId),
      turns.get(key, messageId),
    ]);
    const turn = mustExist(row);
    if (hasEnded(turn) || !instance || instance.status === "queued") return showTurn(turn, caller);
    const record = { ...turn.record, steps: traceOf(instance.steps, clock.now()) };
    return {
      ...showTurn({ ...turn, record }, caller),
      status: instance.status === "terminating" ? "cancelled" : "running",
    };
  }

  return [
    route(api.list, access, async ({ params, query, caller }) => {
      const key = keyInPath(params);
      const [list, queue] = await transact(() => [turns.list(key, query.limit), workflows.listQueue(turnQueue(key))]);
      return { turns: showTurns(list.turns, queue, caller).map((turn) => ({ ...turn, steps: [] })) };
    }),

    route(api.get, access, ({ params, caller }) => inspect(keyInPath(params), params.messageId, caller)),

    route(api.events, access, async function ({ params, headers }) {
      const [key, { messageId }] = [keyInPath(params), params];
      mustExist((await commit(this, () => turns.get(key, messageId))).row);
      const stream = eventStream(messageId, () => following.stop());
      const following = follow(runtime, { key, messageId, lastEventId: headers.get("last-event-id") }, stream.send);
      await following.watch(true);
      // A frame at once, so that a client behind a buffering proxy knows that it is connected.
      stream.send({ type: "keepalive" });
      return stream.respond();
    }),

    route(api.cancel, access, async function ({ params, caller }) {
      const [key, { messageId }] = [keyInPath(params), params];
      mustExist((await commit(this, () => turns.get(key, messageId))).row);
      await commit(this, () => workflows.terminate(TURN_WORKFLOW, messageId));
      await runtime.runner.settled(TURN_WORKFLOW, messageId);
      return inspect(key, messageId, caller);
    }),

    route(api.rate, access, async function ({ params, body, caller }) {
      const feedback = { rating: body.rating, comment: body.comment && cleanText(body.comment) };
      const { row } = await commit(this, () => turns.rate(keyInPath(params), params.messageId, feedback));
      return showTurn(mustExist(row), caller);
    }),

    route(api.redeliver, access, async function ({ params, caller }) {
      const [key, { messageId }] = [keyInPath(params), params];
      const { record } = mustExist((await commit(this, () => turns.get(key, messageId))).row);
      const { undelivered } = record;
      if (!undelivered) throw new ServantError("CONFLICT", "No webhook of this turn was given up.");
      const [{ row }] = await transact(() => [
        turns.clearUndelivered(key, messageId),
        finalDeliveryCall(runtime, key, undelivered.webhook, record),
      ]);
      return showTurn(mustExist(row), caller);
    }),
  ];
}
