import { Loaded, Problem } from "../../ui/status.tsx";
import { admin } from "../client.ts";
import { nameOf } from "../format.ts";
import { Page, Table, usePaging, When } from "../layout.tsx";
import { linkToConversation } from "./conversations.tsx";

export function Webhooks() {
  const { query, buttons } = usePaging();
  const redeliver = admin.useRedeliver();
  return (
    <Page title="Undelivered" about="Answers that a gateway never accepted, after every retry.">
      <Problem error={redeliver.error} />
      <Loaded from={admin.useFailedWebhooks({ query })}>
        {({ webhooks, next_cursor }) => (
          <>
            <Table
              label="Undelivered answers"
              rows={webhooks}
              empty="No delivery has been given up."
              columns={{
                For: ({ conversation, message_id }) => (
                  <a href={linkToConversation(conversation, message_id)}>
                    <bdi>{nameOf(conversation)}</bdi>
                  </a>
                ),
                Gateway: ({ origin }) => origin,
                Why: ({ error }) => error,
                When: ({ created_at }) => <When at={created_at} />,
                Actions: ({ conversation, message_id }) =>
                  redeliver.data?.message_id === message_id ? (
                    "On its way"
                  ) : (
                    <button
                      type="button"
                      className="button compact"
                      disabled={redeliver.loading}
                      onClick={() =>
                        redeliver.mutate({ path: { conversation: conversation.path, messageId: message_id } })
                      }
                    >
                      Send again
                    </button>
                  ),
              }}
            />
            {buttons(next_cursor)}
          </>
        )}
      </Loaded>
    </Page>
  );
}
