import type { Mode } from "bt-servant/react";
import { Plus } from "lucide-react";
import { Confirm } from "../../ui/confirm.tsx";
import { Input, TextArea } from "../../ui/field.tsx";
import { Loaded, Notice, Problem } from "../../ui/status.tsx";
import { admin } from "../client.ts";
import { Page, Published, Table } from "../layout.tsx";
import { NameDialog } from "../name-dialog.tsx";
import { Preview } from "../preview.tsx";
import { goTo, linkTo, useRoute } from "../route.ts";
import { SaveBar } from "../save-bar.tsx";
import { SLOTS, Tier } from "../slots.tsx";
import { useDraft } from "../use-draft.ts";

const BLANK = SLOTS.map(([, heading]) => `## ${heading}\n\n`).join("");

/** Opens the mode that a write gave back. */
function open<T extends { mode: Mode } | undefined>(result: T): T {
  if (result) goTo("modes", { name: result.mode.name });
  return result;
}

export function Modes() {
  const modes = admin.useModes();
  const save = admin.useSaveMode();
  const name = useRoute().params.get("name");
  const all = modes.data?.modes ?? [];
  const taken = all.flatMap((mode) => [mode.name, ...(mode.aliases ?? [])]);
  const mode = all.find((mode) => mode.name === name);
  if (mode) return <ModeEditor key={mode.name} mode={mode} taken={taken} />;

  return (
    <Page
      title="Modes"
      about="A mode gives the assistant one job, such as checking a draft. Translators pick from the published ones."
      actions={
        modes.data && (
          <NameDialog
            title="New mode"
            about="Translators can type #name to switch to it."
            action="Create draft"
            className="button primary"
            taken={taken}
            error={save.error}
            onName={(name) => save.mutate({ path: { name }, body: { document: BLANK } }).then(open)}
          >
            <Plus />
            New mode
          </NameDialog>
        )
      }
    >
      <Loaded from={modes}>
        {() => (
          <Table
            label="Modes"
            rows={all}
            empty="No modes yet. A new one starts as a draft that only admins can try."
            columns={{
              Mode: ({ name, label }) => (
                <a href={linkTo("modes", { name })}>
                  <bdi>{label || name}</bdi>
                </a>
              ),
              Tag: ({ name }) => <code>#{name}</code>,
              Description: ({ description }) => <bdi>{description}</bdi>,
              Status: ({ published }) => <Published published={published} />,
            }}
          />
        )}
      </Loaded>
    </Page>
  );
}

function ModeEditor({ mode, taken }: { mode: Mode; taken: string[] }) {
  const { name, label = "", description = "", document, requires_group = false, published, locked } = mode;
  const path = { name };
  const draft = useDraft(`mode:${name}`, { label, description, document, requires_group });
  const slots = admin.usePrompt({ query: { mode: name } }).data?.slots;
  const [save, clone, rename, remove] = [
    admin.useSaveMode(),
    admin.useCloneMode(),
    admin.useRenameMode(),
    admin.useDeleteMode(),
  ];

  async function onSave(published: boolean) {
    const { label, description, ...rest } = draft.value;
    const body = { ...rest, label: label || null, description: description || null, published };
    if (await save.mutate({ path, body })) draft.settle();
  }

  async function onDelete() {
    if (!(await remove.mutate({ path }))) return;
    draft.discard();
    goTo("modes");
  }

  return (
    <Page
      title={label || name}
      parent="modes"
      about={
        <>
          <Published published={published} /> <code>#{name}</code>
        </>
      }
      actions={
        <>
          {!draft.isDirty && (
            <NameDialog
              title="Duplicate mode"
              about="The copy is a draft, so you can change it safely."
              action="Duplicate"
              taken={taken}
              error={clone.error}
              onName={(newName) => clone.mutate({ path, body: { newName } }).then(open)}
            >
              Duplicate
            </NameDialog>
          )}
          {!locked && !draft.isDirty && (
            <NameDialog
              title="Rename mode"
              about="The old name keeps working."
              action="Rename"
              taken={taken}
              error={rename.error}
              onName={(newName) => rename.mutate({ path, body: { newName } }).then(open)}
            >
              Rename
            </NameDialog>
          )}
          {!locked && (
            <Confirm
              action="Delete"
              question={`Delete #${name}?`}
              consequence="Its text is deleted for good, and those who use it go back to no mode."
              onConfirm={onDelete}
            />
          )}
        </>
      }
    >
      <div className="editor">
        <div className="stack">
          {locked && <Notice>This mode is given in the server’s code. Duplicate it to make changes.</Notice>}
          <Input label="Label" maxLength={100} readOnly={locked} {...draft.bind("label")} />
          <Input label="Description" maxLength={500} readOnly={locked} {...draft.bind("description")} />
          <TextArea
            label="Document"
            className="input document"
            rows={12}
            readOnly={locked}
            {...draft.bind("document")}
            hint="Text under a heading replaces that part of the prompt. A part left empty comes from the org, or is built in."
          />
          <label className="row">
            <input
              type="checkbox"
              disabled={locked}
              checked={draft.value.requires_group}
              onChange={(event) => draft.edit({ requires_group: event.target.checked })}
            />
            For group chats only
          </label>
          <Problem error={save.error ?? remove.error} />
          {!locked && <SaveBar draft={draft} published={published} saving={save.loading} onSave={onSave} />}
          {slots && (
            <section className="card stack tight">
              <h2>Where each part comes from</h2>
              {SLOTS.map(([slot, heading]) => (
                <p key={slot} className="row apart">
                  {heading}
                  <Tier tier={slots[slot].tier} />
                </p>
              ))}
            </section>
          )}
        </div>
        <Preview mode={name} isStale={draft.isDirty} />
      </div>
    </Page>
  );
}
