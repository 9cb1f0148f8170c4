import type { Language } from "bt-servant/react";
import { Plus } from "lucide-react";
import { Confirm } from "../../ui/confirm.tsx";
import { Input, Select, TextArea } from "../../ui/field.tsx";
import { Loaded, Problem } from "../../ui/status.tsx";
import { admin } from "../client.ts";
import { Page, Published, Table } from "../layout.tsx";
import { NameDialog } from "../name-dialog.tsx";
import { Preview } from "../preview.tsx";
import { goTo, linkTo, useRoute } from "../route.ts";
import { SaveBar } from "../save-bar.tsx";
import { useDraft } from "../use-draft.ts";

export function Languages() {
  const languages = admin.useLanguages();
  const scaffold = admin.useLanguageScaffold().data?.scaffold;
  const [save, setDefault] = [admin.useSaveLanguage(), admin.useSetDefaultLanguage()];
  const name = useRoute().params.get("name");
  const all = languages.data?.languages ?? [];
  const language = all.find((language) => language.name === name);
  if (language) return <LanguageEditor key={language.name} language={language} />;

  async function create(name: string) {
    const result = await save.mutate({
      path: { name },
      body: { document: scaffold?.document ?? "", published: false },
    });
    if (result) goTo("languages", { name });
    return result;
  }

  return (
    <Page
      title="Languages"
      about="Guidance on how to write in one language: its register, spelling and key terms."
      actions={
        languages.data && (
          <NameDialog
            title="New language"
            about="Translators can type @name to switch to it."
            action="Create draft"
            className="button primary"
            taken={all.map(({ name }) => name)}
            error={save.error}
            onName={create}
          >
            <Plus />
            New language
          </NameDialog>
        )
      }
    >
      <Loaded from={languages}>
        {({ defaultLanguage = "" }) => (
          <>
            <Table
              label="Languages"
              rows={all}
              empty="No guidance yet. The assistant answers in any language without it."
              columns={{
                Language: ({ name, label }) => (
                  <a href={linkTo("languages", { name })}>
                    <bdi>{label || name}</bdi>
                  </a>
                ),
                Tag: ({ name }) => <code>@{name}</code>,
                Status: ({ published }) => <Published published={published} />,
              }}
            />
            {all.length > 0 && (
              <div className="narrow stack">
                <Select
                  label="Default"
                  hint="For conversations that have picked none."
                  value={defaultLanguage}
                  onChange={(event) => setDefault.mutate({ body: { name: event.target.value || null } })}
                >
                  <option value="">None</option>
                  {all.map(({ name, label }) => (
                    <option key={name} value={name}>
                      {label || name}
                    </option>
                  ))}
                </Select>
                <Problem error={setDefault.error} />
              </div>
            )}
          </>
        )}
      </Loaded>
    </Page>
  );
}

function LanguageEditor({ language: { name, label = "", document, published } }: { language: Language }) {
  const path = { name };
  const draft = useDraft(`language:${name}`, { label, document });
  const [save, remove] = [admin.useSaveLanguage(), admin.useDeleteLanguage()];

  async function onSave(published: boolean) {
    if (await save.mutate({ path, body: { ...draft.value, label: draft.value.label || null, published } }))
      draft.settle();
  }

  async function onDelete() {
    if (!(await remove.mutate({ path }))) return;
    draft.discard();
    goTo("languages");
  }

  return (
    <Page
      title={label || name}
      parent="languages"
      about={
        <>
          <Published published={published} /> <code>@{name}</code>
        </>
      }
      actions={
        <Confirm
          action="Delete"
          question={`Delete @${name}?`}
          consequence="Its guidance is deleted for good."
          onConfirm={onDelete}
        />
      }
    >
      <Problem error={remove.error} />
      <div className="editor">
        <div className="stack">
          <Input label="Label" maxLength={100} {...draft.bind("label")} />
          <TextArea label="Document" className="input document" rows={18} {...draft.bind("document")} />
          <Problem error={save.error} />
          <SaveBar draft={draft} published={published} saving={save.loading} onSave={onSave} />
        </div>
        <Preview language={name} isStale={draft.isDirty} />
      </div>
    </Page>
  );
}
