import type { Citation, Session } from "bt-servant/react";
import { Settings2 } from "lucide-react";
import { useEffect, useState } from "react";
import { Conversation } from "../conversation/conversation.tsx";
import { Door, Logo } from "../ui/door.tsx";
import { Problem, Waiting } from "../ui/status.tsx";
import { servant } from "./client.ts";
import { NeedsLink } from "./needs-link.tsx";
import { Passage } from "./passage.tsx";
import { Settings } from "./settings.tsx";
import { rememberSession, restoreEarlierSignIn, signedIn } from "./sign-in.ts";
import { Welcome } from "./welcome.tsx";

const isRefused = (error?: { code: string }) => error?.code === "AUTHENTICATION_ERROR";

export const App = () => (signedIn ? <SignedIn /> : <NeedsLink />);

function SignedIn() {
  const { data, error } = servant.useSession();
  useEffect(() => data && rememberSession(data), [data]);
  useEffect(() => {
    if (isRefused(error)) restoreEarlierSignIn();
  }, [error]);
  const session = data ?? signedIn?.session;
  if (isRefused(error)) return <NeedsLink hasExpired />;
  if (!session)
    return <Door title="BT Servant">{error ? <Problem error={error} /> : <Waiting>Signing you in…</Waiting>}</Door>;
  return session.role === "user" ? <Chat session={session} /> : <NeedsLink />;
}

function Chat({ session }: { session: Session }) {
  const chat = servant.useChat();
  const selected = servant.useSelectedMode().data?.mode;
  const mode = servant.useModes().data?.modes.find(({ name }) => name === selected);
  const [passage, setPassage] = useState<Citation>();
  const [showsSettings, setShowsSettings] = useState(false);
  if (isRefused(chat.error) || chat.turns.some((turn) => isRefused(turn.error))) return <NeedsLink hasExpired />;

  return (
    <div className="chat">
      <header>
        <h1 className="brand">
          <Logo />
          BT Servant
        </h1>
        {mode && (
          <button
            type="button"
            className="badge good mode"
            aria-label={`Mode: ${mode.label}`}
            onClick={() => setShowsSettings(true)}
          >
            <bdi>{mode.label}</bdi>
          </button>
        )}
        <button
          type="button"
          className="button quiet icon"
          aria-label="Settings"
          title="Settings"
          aria-haspopup="dialog"
          onClick={() => setShowsSettings(true)}
        >
          <Settings2 />
        </button>
      </header>
      <main>
        <Conversation chat={chat} session={session} onOpenPassage={setPassage}>
          <Welcome onAsk={chat.send} />
        </Conversation>
      </main>
      {passage && <Passage citation={passage} onClose={() => setPassage(undefined)} />}
      {showsSettings && <Settings session={session} onClear={chat.clear} onClose={() => setShowsSettings(false)} />}
    </div>
  );
}
