import { commit, type HandlerContext } from "@bt-servant/workflows/database";
import { parseConversationKey } from "../conversation/address.ts";
import { MOUNT_ROUTE } from "../http/endpoint.ts";
import { route, type ServantRoute } from "../http/route.ts";
import type { Runtime } from "../runtime.ts";
import { type ConversationLink, operationsApi, type PageQuery } from "./api.ts";
import { DAY_MS, dayNumber, type RecordKind, type RecordRow } from "./records.ts";
import { dayOf } from "./reports.ts";
import { addTallies, EMPTY_TALLY, showTally } from "./usage.ts";

const iso = (time: number) => new Date(time).toISOString();

function linkTo({ conversation }: RecordRow): ConversationLink {
  const key = conversation ?? "";
  const address = parseConversationKey(key);
  const at = (...parts: string[]) =>
    `${MOUNT_ROUTE}/admin/orgs/${[address.org, ...parts].map(encodeURIComponent).join("/")}`;
  if ("userId" in address) return { key, kind: "user", user_id: address.userId, path: at("users", address.userId) };
  const { chatId, threadId } = address;
  return threadId === undefined
    ? { key, kind: "group", chat_id: chatId, path: at("groups", chatId) }
    : { key, kind: "thread", chat_id: chatId, thread_id: threadId, path: at("groups", chatId, "threads", threadId) };
}

const aboutTurn = (row: RecordRow<"feedback" | "webhook">) => ({
  created_at: iso(row.body.at),
  conversation: linkTo(row),
  message_id: row.body.messageId,
});

export function operationsRoutes(runtime: Runtime): ServantRoute[] {
  async function page<TKind extends RecordKind>(context: HandlerContext, org: string, kind: TKind, query: PageQuery) {
    const { limit, cursor } = query;
    const bounds = { limit: limit + 1, below: cursor === undefined ? undefined : Number(cursor) };
    const found = await commit(context, () => runtime.services.operations.list(org, kind, bounds));
    const rows = found.slice(0, limit) as RecordRow<TKind>[];
    return { rows, next_cursor: found.length > limit ? String(rows.at(-1)?.position) : null };
  }

  return [
    route(operationsApi.getUsage, runtime.access, async function ({ params: { org }, query }) {
      const today = dayNumber(runtime.clock.now());
      const bounds = { limit: query.days, above: today - query.days, below: today + 1 };
      const rows = await commit(this, () => runtime.services.operations.list(org, "usage", bounds));
      const stored = new Map((rows as RecordRow<"usage">[]).map(({ body }) => [body.day, body]));
      const days = Array.from({ length: query.days }, (_, i) => {
        const day = dayOf((bounds.above + 1 + i) * DAY_MS);
        return stored.get(day) ?? { day, users: 0, tally: EMPTY_TALLY };
      });
      return {
        org,
        days: days.map(({ day, users, tally }) => ({ day, users, ...showTally(tally) })),
        total: showTally(days.map(({ tally }) => tally).reduce(addTallies)),
      };
    }),

    route(operationsApi.listConversations, runtime.access, async function ({ params: { org }, query }) {
      const { rows, next_cursor } = await page(this, org, "conversation", query);
      const conversations = rows.flatMap((row) => {
        if (!row.body.activity) return [];
        const { at, status, clientId, turns, tokens } = row.body.activity;
        return { ...linkTo(row), last_active_at: iso(at), last_status: status, client_id: clientId, turns, tokens };
      });
      return { org, conversations, next_cursor };
    }),

    route(operationsApi.listFeedback, runtime.access, async function ({ params: { org }, query }) {
      const { rows, next_cursor } = await page(this, org, "feedback", query);
      const feedback = rows.map((row) => ({ ...aboutTurn(row), rating: row.body.rating, comment: row.body.comment }));
      return { org, feedback, next_cursor };
    }),

    route(operationsApi.listAudit, runtime.access, async function ({ params: { org }, query }) {
      const { rows, next_cursor } = await page(this, org, "audit", query);
      return {
        org,
        entries: rows.map(({ body: { at, ...write } }) => ({ created_at: iso(at), ...write })),
        next_cursor,
      };
    }),

    route(operationsApi.listWebhooks, runtime.access, async function ({ params: { org }, query }) {
      const { rows, next_cursor } = await page(this, org, "webhook", query);
      const webhooks = rows.map((row) => {
        const { origin, error, messageId } = row.body;
        const redeliver_path = `${linkTo(row).path}/turns/${encodeURIComponent(messageId)}/redeliver`;
        return { ...aboutTurn(row), origin, error, redeliver_path };
      });
      return { org, webhooks, next_cursor };
    }),
  ];
}
