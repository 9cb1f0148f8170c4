import { useState } from "react";
import { Conversation } from "../conversation/conversation.tsx";
import { Confirm } from "../ui/confirm.tsx";
import { type Failure, Problem } from "../ui/status.tsx";
import { admin, preview, useOrg } from "./client.ts";
import { Empty } from "./layout.tsx";

/** A chat that runs a mode or a language as it was last saved, published or not. */
export function Preview({
  mode = "default",
  language = "default",
  isStale,
}: {
  mode?: string;
  language?: string;
  isStale?: boolean;
}) {
  const chat = preview.useChat();
  const session = admin.useSession().data;
  const org = useOrg();
  const [error, setError] = useState<Failure>();
  const send = (text: string) => chat.send(`#${mode} @${language} ${text}`);
  const turns = chat.turns.map((turn) => ({ ...turn, message: turn.message.replace(/^#\S+ @\S+ /, "") }));
  return (
    <section className="preview" aria-label="Preview">
      <header className="row apart">
        <h2>Preview</h2>
        {turns.length > 0 && (
          <Confirm
            action="Clear"
            question="Clear the preview?"
            consequence="Its messages are deleted for all of this org’s admins."
            onConfirm={() => chat.clear().then(() => setError(undefined), setError)}
          />
        )}
        {isStale && <p className="small muted">Save to try your latest edits.</p>}
        <Problem error={error} />
      </header>
      {session && (
        <Conversation chat={{ ...chat, turns, send }} session={{ ...session, org, voice_input: false }}>
          <Empty>Ask as a translator would. Drafts work here, and nowhere else.</Empty>
        </Conversation>
      )}
    </section>
  );
}
