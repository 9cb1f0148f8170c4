import { Confirm } from "../../ui/confirm.tsx";
import { Form, Input, Select } from "../../ui/field.tsx";
import { Loaded, Problem } from "../../ui/status.tsx";
import { admin } from "../client.ts";
import { dateTime, plural } from "../format.ts";
import { Page, Secret, Table, When } from "../layout.tsx";

const DAY_SECONDS = 86_400;

function Invite() {
  const { mutate, data, error, loading } = admin.useCreateToken();
  return (
    <section className="card stack">
      <h2>Invite a translator</h2>
      <p className="muted">
        Whoever has the link can read and write that person’s conversation until it expires. It cannot be withdrawn
        sooner.
      </p>
      <Form
        className="inline"
        onSave={(field) =>
          mutate({ path: { userId: field("user") }, body: { ttl_seconds: Number(field("days")) * DAY_SECONDS } })
        }
      >
        <Input label="Name or id" name="user" required maxLength={256} pattern=".*[^.\s].*" />
        <Select label="Valid for" name="days" defaultValue={7}>
          {[1, 7, 30].map((days) => (
            <option key={days} value={days}>
              {plural(days, "day")}
            </option>
          ))}
        </Select>
        <button type="submit" className="button primary" disabled={loading}>
          Make link
        </button>
      </Form>
      <Problem error={error} />
      {data && (
        <Secret label="Link" value={`${location.origin}/#token=${data.token}`}>
          Valid until {dateTime(data.expires_at)}. A new link for the same name opens the same conversation.
        </Secret>
      )}
    </section>
  );
}

function Keys() {
  const keys = admin.useKeys();
  const [create, revoke] = [admin.useCreateKey(), admin.useRevokeKey()];
  return (
    <section className="card stack">
      <h2>Org keys</h2>
      <p className="muted">
        An org key opens this console and the API for this org alone. Give admins one each, and keep the engine key for
        servers.
      </p>
      <Form
        className="inline"
        onSave={async (field, form) => (await create.mutate({ body: { label: field("label") } })) && form.reset()}
      >
        <Input label="Who it is for" name="label" required maxLength={100} />
        <button type="submit" className="button" disabled={create.loading}>
          Make key
        </button>
      </Form>
      <Problem error={create.error ?? revoke.error} />
      {create.data && (
        <Secret label="New key" value={create.data.key}>
          Copy it now. It is never shown again.
        </Secret>
      )}
      <Loaded from={keys}>
        {({ keys }) => (
          <Table
            label="Keys"
            rows={keys}
            empty="No org keys yet."
            columns={{
              For: ({ label, id }) => <bdi>{label || id}</bdi>,
              Made: ({ created_at }) => <When at={created_at} />,
              Actions: ({ id, label }) => (
                <Confirm
                  action="Revoke"
                  label={`Revoke ${label || id}`}
                  question={`Revoke ${label || id}?`}
                  consequence="Whoever uses this key is locked out."
                  onConfirm={() => revoke.mutate({ path: { id } })}
                />
              ),
            }}
          />
        )}
      </Loaded>
    </section>
  );
}

export function Access() {
  const isEngine = admin.useSession().data?.role === "engine";
  return (
    <Page title="Access" about="Nothing is open by default. Translators get in by a link, and admins with a key.">
      <div className="narrow stack">
        <Invite />
        {isEngine && <Keys />}
      </div>
    </Page>
  );
}
