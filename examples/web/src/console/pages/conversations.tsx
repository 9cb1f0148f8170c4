import type { ConversationLink } from "bt-servant/react";
import { Confirm } from "../../ui/confirm.tsx";
import { Loaded, Problem } from "../../ui/status.tsx";
import { admin } from "../client.ts";
import { count, duration, nameOf } from "../format.ts";
import { Page, Table, TurnStatus, usePaging, When } from "../layout.tsx";
import { goTo, linkTo, useRoute } from "../route.ts";
import { TurnTimeline } from "./turn-timeline.tsx";

const CONVERSATION_PATH = /^\/api\/v1\/admin\/orgs\/[^/?#]+\/(?:users|groups)\/([^/?#]+)(?:\/threads\/([^/?#]+))?$/;

export const linkToConversation = ({ path }: Pick<ConversationLink, "path">, turn?: string) =>
  linkTo("conversations", { path, ...(turn && { turn }) });

/** The name comes from the path, so that an address cannot show one conversation under another's name. */
function titleOf(path: string): string | undefined {
  try {
    const [, id, thread] = CONVERSATION_PATH.exec(path) ?? [];
    return id && decodeURIComponent(thread ? `${id}, thread ${thread}` : id);
  } catch {
    return undefined;
  }
}

export function Conversations() {
  const { params } = useRoute();
  const path = params.get("path") ?? "";
  const title = titleOf(path);
  return title ? <Turns conversation={path} title={title} messageId={params.get("turn")} /> : <List />;
}

function List() {
  const { query, buttons } = usePaging();
  return (
    <Page title="Conversations" about="The most recently active come first.">
      <Loaded from={admin.useConversations({ query })}>
        {({ conversations, next_cursor }) => (
          <>
            <Table
              label="Conversations"
              rows={conversations}
              empty="Nobody has written yet."
              columns={{
                Who: (row) => (
                  <a href={linkToConversation(row)}>
                    <bdi>{nameOf(row)}</bdi>
                  </a>
                ),
                Through: (row) => row.client_id,
                "Last active": (row) => <When at={row.last_active_at} />,
                "Last message": (row) => <TurnStatus status={row.last_status} />,
                Messages: (row) => count(row.turns),
                Tokens: (row) => count(row.tokens),
              }}
            />
            {buttons(next_cursor)}
          </>
        )}
      </Loaded>
    </Page>
  );
}

function Turns({ conversation, title, messageId }: { conversation: string; title: string; messageId: string | null }) {
  const path = { conversation };
  const turns = admin.useTurns({ path, query: { limit: "100" } });
  const erase = admin.useEraseConversation();
  return (
    <Page
      title={title}
      parent="conversations"
      about="Open a message to see each step of its answer."
      actions={
        <Confirm
          action="Erase"
          question="Erase this conversation?"
          consequence="Its history, memory, preferences and audio are deleted for good."
          onConfirm={async () => (await erase.mutate({ path })) && goTo("conversations")}
        />
      }
    >
      <Problem error={erase.error} />
      <Loaded from={turns}>
        {({ turns }) => (
          <Table
            label="Turns"
            rows={turns}
            empty="No turns are on record."
            columns={{
              Message: (turn) => (
                <a className="excerpt" dir="auto" href={linkToConversation({ path: conversation }, turn.message_id)}>
                  {turn.message || "Voice message"}
                </a>
              ),
              Sent: (turn) => <When at={turn.created_at} />,
              Took: (turn) => turn.duration_ms !== undefined && duration(turn.duration_ms),
              Status: (turn) => <TurnStatus status={turn.status} />,
            }}
          />
        )}
      </Loaded>
      {messageId && (
        <TurnTimeline
          conversation={conversation}
          messageId={messageId}
          onClose={() => goTo("conversations", { path: conversation })}
        />
      )}
    </Page>
  );
}
