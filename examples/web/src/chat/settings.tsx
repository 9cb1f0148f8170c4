import type { Session } from "bt-servant/react";
import { useState } from "react";
import { Markdown } from "../conversation/markdown.tsx";
import { Confirm } from "../ui/confirm.tsx";
import { Select } from "../ui/field.tsx";
import { Sheet } from "../ui/sheet.tsx";
import { type Failure, Loaded, Problem } from "../ui/status.tsx";
import { servant } from "./client.ts";
import { LanguagePicker } from "./language-picker.tsx";
import { signOut } from "./sign-in.ts";

function ModePicker() {
  const modes = servant.useModes().data?.modes ?? [];
  const saved = servant.useSelectedMode().data?.mode ?? "";
  const [select, clear] = [servant.useSelectMode(), servant.useClearMode()];
  const [picked, setPicked] = useState<string>();
  if (modes.length === 0) return null;

  async function pick(mode: string) {
    setPicked(mode);
    if (!(await (mode ? select.mutate({ body: { mode } }) : clear.mutate({})))) setPicked(undefined);
  }

  const value = picked ?? saved;
  const hint = modes.find(({ name }) => name === value)?.description;
  return (
    <div className="stack tight">
      <Select label="Mode" hint={hint} value={value} onChange={(event) => pick(event.target.value)}>
        <option value="">General help</option>
        {modes.map(({ name, label }) => (
          <option key={name} value={name}>
            {label}
          </option>
        ))}
      </Select>
      <Problem error={select.error ?? clear.error} />
    </div>
  );
}

function Memory() {
  const memory = servant.useMemory();
  const clear = servant.useClearMemory();
  const sections = Object.entries(memory.data?.entries ?? {});
  return (
    <section className="stack tight">
      <div className="row apart">
        <h3>What is remembered</h3>
        {sections.length > 0 && (
          <Confirm
            action="Forget all"
            question="Forget everything?"
            consequence="These notes are deleted for good. Your conversation stays."
            onConfirm={() => clear.mutate({})}
          />
        )}
      </div>
      <Problem error={clear.error} />
      <Loaded from={memory}>
        {() =>
          sections.length === 0 ? (
            <p className="muted">
              Nothing yet. BT Servant notes things such as your project and the terms you have chosen.
            </p>
          ) : (
            sections.map(([name, { content }]) => (
              <article key={name} className="card">
                <h4 dir="auto">{name}</h4>
                <Markdown text={content} />
              </article>
            ))
          )
        }
      </Loaded>
    </section>
  );
}

export function Settings({
  session,
  onClear,
  onClose,
}: {
  session: Session;
  onClear(): Promise<void>;
  onClose(): void;
}) {
  const [error, setError] = useState<Failure>();
  return (
    <Sheet title="Settings" onClose={onClose}>
      <ModePicker />
      <LanguagePicker />
      <Memory />
      <section className="stack tight">
        <h3>Your account</h3>
        <p className="muted">
          Signed in as <bdi>{session.user_id}</bdi> in <bdi>{session.org}</bdi>. Its admins can read this conversation.
        </p>
        <Problem error={error} />
        <div className="row">
          <Confirm
            action="Delete conversation"
            question="Delete this conversation?"
            consequence="Its messages and recordings are deleted for good. What is remembered stays."
            onConfirm={() => onClear().then(onClose, setError)}
          />
          <Confirm
            action="Sign out"
            question="Sign out on this device?"
            consequence="You will need your link to come back."
            onConfirm={signOut}
          />
        </div>
      </section>
    </Sheet>
  );
}
