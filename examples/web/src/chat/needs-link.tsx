import { Door } from "../ui/door.tsx";
import { Form, Input } from "../ui/field.tsx";

/** An installed app has no address bar, so a new link can be pasted here. */
export const NeedsLink = ({ hasExpired = false }) => (
  <Door title={hasExpired ? "Your link is no longer valid" : "Welcome to BT Servant"}>
    <p className="muted">
      {hasExpired
        ? "Ask your team’s admin for a new one. Your conversation, and anything not yet sent, will still be here."
        : "An assistant for Bible translators. To start, open the link that your team’s admin sent you."}
    </p>
    <Form onSave={(field) => location.replace(new URL(field("link")).hash)}>
      <Input
        label="Or paste your link"
        name="link"
        type="url"
        required
        pattern=".*#token=.+"
        title="The whole link, with the part after #token="
      />
      <button type="submit" className="button primary">
        Open the chat
      </button>
    </Form>
    <p className="small muted">
      Are you an admin? <a href="/console">Go to the console</a>
    </p>
  </Door>
);
