import {
  ChartColumn,
  Drama,
  FileText,
  KeyRound,
  Languages as LanguagesIcon,
  Library as LibraryIcon,
  LogOut,
  MailWarning,
  MessagesSquare,
  Plug,
  ScrollText,
  Settings2,
  ThumbsUp,
} from "lucide-react";
import { useEffect } from "react";
import { Door, Logo } from "../ui/door.tsx";
import { Form, Input } from "../ui/field.tsx";
import { Notice, Problem, Waiting } from "../ui/status.tsx";
import { admin, useOrg } from "./client.ts";
import { Access } from "./pages/access.tsx";
import { Audit } from "./pages/audit.tsx";
import { Conversations } from "./pages/conversations.tsx";
import { Feedback } from "./pages/feedback.tsx";
import { Languages } from "./pages/languages.tsx";
import { Library } from "./pages/library.tsx";
import { Modes } from "./pages/modes.tsx";
import { Prompt } from "./pages/prompt.tsx";
import { Servers } from "./pages/servers.tsx";
import { Settings } from "./pages/settings.tsx";
import { Usage } from "./pages/usage.tsx";
import { Webhooks } from "./pages/webhooks.tsx";
import { linkTo, useRoute } from "./route.ts";
import { signedIn, signIn } from "./sign-in.ts";

const SECTIONS = {
  Activity: [
    ["usage", "Usage", ChartColumn, Usage],
    ["conversations", "Conversations", MessagesSquare, Conversations],
    ["feedback", "Feedback", ThumbsUp, Feedback],
    ["undelivered", "Undelivered", MailWarning, Webhooks],
  ],
  Assistant: [
    ["modes", "Modes", Drama, Modes],
    ["languages", "Languages", LanguagesIcon, Languages],
    ["prompt", "Prompt", FileText, Prompt],
    ["library", "Library", LibraryIcon, Library],
    ["servers", "MCP servers", Plug, Servers],
  ],
  Org: [
    ["access", "Access", KeyRound, Access],
    ["settings", "Settings", Settings2, Settings],
    ["audit", "Audit log", ScrollText, Audit],
  ],
} as const;

export const App = () => (signedIn ? <SignedIn /> : <SignIn />);

const SignIn = ({ wasRefused = false }) => (
  <Door title="BT Servant console">
    <Form onSave={(field) => signIn({ key: field("key") })}>
      <Input
        label="Org key or engine key"
        name="key"
        type="password"
        required
        pattern="\s*[!-~]+\s*"
        hint="It is kept in this tab only, until you close it."
      />
      {wasRefused && <Notice tone="bad">That key does not open the console.</Notice>}
      <button type="submit" className="button primary">
        Sign in
      </button>
    </Form>
  </Door>
);

function SignedIn() {
  const { data, error } = admin.useSession();
  if (error?.code === "AUTHENTICATION_ERROR" || data?.role === "user") return <SignIn wasRefused />;
  if (data) return <Console />;
  return (
    <Door title="BT Servant console">{error ? <Problem error={error} /> : <Waiting>Signing you in…</Waiting>}</Door>
  );
}

function Console() {
  const { page } = useRoute();
  const org = useOrg();
  const [current, , , Current] =
    Object.values(SECTIONS)
      .flat()
      .find(([id]) => id === page) ?? SECTIONS.Activity[0];
  // On a phone the links are one row that scrolls.
  useEffect(() => {
    document.querySelector(`nav [href="${linkTo(current)}"]`)?.scrollIntoView({ block: "nearest", inline: "center" });
  }, [current]);
  return (
    <div className="console">
      <header>
        <p className="brand">
          <Logo />
          <span>
            BT Servant<bdi className="small muted">{org}</bdi>
          </span>
        </p>
        <nav aria-label="Console">
          {Object.entries(SECTIONS).map(([section, pages]) => (
            <ul key={section} className="plain" aria-label={section}>
              {pages.map(([id, label, Icon]) => (
                <li key={id}>
                  <a href={linkTo(id)} aria-current={id === current ? "page" : undefined}>
                    <Icon />
                    {label}
                  </a>
                </li>
              ))}
            </ul>
          ))}
        </nav>
        <button type="button" className="button quiet compact" onClick={() => signIn(undefined)}>
          <LogOut />
          Sign out
        </button>
      </header>
      <main>
        <Current />
      </main>
    </div>
  );
}
