import { ThumbsDown, ThumbsUp } from "lucide-react";
import { Badge, Loaded } from "../../ui/status.tsx";
import { admin } from "../client.ts";
import { nameOf } from "../format.ts";
import { Page, Table, usePaging, When } from "../layout.tsx";
import { linkToConversation } from "./conversations.tsx";

export function Feedback() {
  const { query, buttons } = usePaging();
  return (
    <Page title="Feedback" about="How translators rated their answers.">
      <Loaded from={admin.useFeedback({ query })}>
        {({ feedback, next_cursor }) => (
          <>
            <Table
              label="Ratings"
              rows={feedback}
              empty="No answer has been rated yet."
              columns={{
                Rating: ({ rating }) =>
                  rating === "up" ? (
                    <Badge tone="good">
                      <ThumbsUp />
                      Good
                    </Badge>
                  ) : (
                    <Badge tone="bad">
                      <ThumbsDown />
                      Poor
                    </Badge>
                  ),
                Comment: ({ comment }) => <bdi>{comment}</bdi>,
                From: ({ conversation }) => <bdi>{nameOf(conversation)}</bdi>,
                When: ({ created_at }) => <When at={created_at} />,
                Answer: ({ conversation, message_id }) => (
                  <a href={linkToConversation(conversation, message_id)}>Open</a>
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
