import { Form, Input, Select } from "../../ui/field.tsx";
import { Loaded, Notice, Problem } from "../../ui/status.tsx";
import { admin, useOrg } from "../client.ts";
import { Page } from "../layout.tsx";
import { signedIn, signIn } from "../sign-in.ts";

export function Settings() {
  const config = admin.useConfig();
  const save = admin.useSaveConfig();
  const isEngine = admin.useSession().data?.role === "engine";
  const org = useOrg();

  const onSave = (field: (name: string) => string) =>
    save.mutate({
      body: {
        check_quotations: field("check") === "true",
        max_history_storage: Number(field("kept")),
        max_history_llm: Number(field("seen")),
        daily_token_budget: Number(field("budget")) || null,
        daily_token_budget_per_conversation: Number(field("eachBudget")) || null,
      },
    });

  return (
    <Page title="Settings" about="Changes apply from the next message.">
      <div className="narrow stack">
        <Loaded from={config}>
          {({ config }) => (
            <Form key={JSON.stringify(config)} className="card stack" onSave={onSave}>
              <Select label="Quotations of Scripture" name="check" defaultValue={String(config.check_quotations)}>
                <option value="true">Check each against its source</option>
                <option value="false">Do not check</option>
              </Select>
              <div className="columns">
                <Input
                  label="Messages kept"
                  name="kept"
                  type="number"
                  required
                  min={1}
                  max={100}
                  hint="In each conversation."
                  defaultValue={config.max_history_storage}
                />
                <Input
                  label="Messages the model sees"
                  name="seen"
                  type="number"
                  required
                  min={1}
                  max={50}
                  hint="More costs more tokens."
                  defaultValue={config.max_history_llm}
                />
                <Input
                  label="Tokens a day for the org"
                  name="budget"
                  type="number"
                  min={1}
                  placeholder="No limit"
                  defaultValue={config.daily_token_budget ?? ""}
                />
                <Input
                  label="Tokens a day for each conversation"
                  name="eachBudget"
                  type="number"
                  min={1}
                  placeholder="No limit"
                  defaultValue={config.daily_token_budget_per_conversation ?? ""}
                />
              </div>
              <Problem error={save.error} />
              {save.data && <Notice tone="good">Saved.</Notice>}
              <div className="row">
                <button type="submit" className="button primary" disabled={save.loading}>
                  Save settings
                </button>
              </div>
            </Form>
          )}
        </Loaded>
        {isEngine && (
          <Form
            className="card inline"
            onSave={(field) => signedIn && signIn({ ...signedIn, org: field("org") || undefined })}
          >
            <Input label="Org to manage" name="org" maxLength={256} defaultValue={org} />
            <button type="submit" className="button">
              Switch org
            </button>
          </Form>
        )}
      </div>
    </Page>
  );
}
