import { useState } from "react";
import { Confirm } from "../../ui/confirm.tsx";
import { Select, TextArea } from "../../ui/field.tsx";
import { Loaded, Problem } from "../../ui/status.tsx";
import { admin } from "../client.ts";
import { Page } from "../layout.tsx";
import { Preview } from "../preview.tsx";
import { linkTo } from "../route.ts";
import { SLOTS, Tier } from "../slots.tsx";
import { useDraft } from "../use-draft.ts";

export function Prompt() {
  const [mode, setMode] = useState("");
  const modes = admin.useModes().data?.modes ?? [];
  const prompt = admin.usePrompt({ query: { mode } });
  const { error } = admin.useSavePrompt();
  return (
    <Page
      title="Prompt"
      about="Each part comes from the first of these that sets it: the conversation, its mode, the org, the built-in text."
      actions={
        modes.length > 0 && (
          <Select label="As seen in" value={mode} onChange={(event) => setMode(event.target.value)}>
            <option value="">No mode</option>
            {modes.map(({ name, label }) => (
              <option key={name} value={name}>
                {label || name}
              </option>
            ))}
          </Select>
        )
      }
    >
      <div className="editor">
        <div className="stack tight">
          <Problem error={error} />
          <Loaded from={prompt}>
            {({ slots }) =>
              SLOTS.map(([slot, heading]) => {
                const { text, tier } = slots[slot];
                return (
                  <details key={slot} className="card fold" open={slot === "identity"}>
                    <summary>
                      <span className="grow">{heading}</span>
                      <Tier tier={tier} />
                    </summary>
                    {tier === "mode" ? (
                      <div className="stack tight">
                        <pre dir="auto">{text}</pre>
                        <a href={linkTo("modes", { name: mode })}>Edit it in the mode</a>
                      </div>
                    ) : (
                      <SlotEditor key={text} slot={slot} text={text} isOwn={tier === "org"} />
                    )}
                  </details>
                );
              })
            }
          </Loaded>
        </div>
        <Preview mode={mode || undefined} />
      </div>
    </Page>
  );
}

function SlotEditor({ slot, text, isOwn }: { slot: (typeof SLOTS)[number][0]; text: string; isOwn: boolean }) {
  const draft = useDraft(`slot:${slot}`, { text });
  const save = admin.useSavePrompt();
  const put = async (value: string | null) => (await save.mutate({ body: { [slot]: value } })) && draft.settle();
  return (
    <div className="stack">
      <TextArea
        label="Text for the whole org"
        className="input document"
        rows={8}
        maxLength={8000}
        {...draft.bind("text")}
      />
      <div className="row">
        <button
          type="button"
          className="button primary compact"
          disabled={!draft.isDirty || save.loading}
          onClick={() => put(draft.value.text)}
        >
          Save for everyone
        </button>
        {draft.isDirty && (
          <Confirm
            action="Discard edits"
            question="Discard your edits?"
            consequence="The last saved text comes back."
            onConfirm={draft.discard}
          />
        )}
        {isOwn && (
          <Confirm
            action="Use the built-in text"
            question="Go back to the built-in text?"
            consequence="The org’s own text for this part is deleted."
            onConfirm={() => put(null)}
          />
        )}
      </div>
    </div>
  );
}
