import type { ListedMcpServer } from "bt-servant/react";
import { Plus, RefreshCw } from "lucide-react";
import { useState } from "react";
import { Confirm } from "../../ui/confirm.tsx";
import { Form, Input, Select } from "../../ui/field.tsx";
import { Sheet } from "../../ui/sheet.tsx";
import { Badge, Loaded, Notice, Problem } from "../../ui/status.tsx";
import { admin } from "../client.ts";
import { dateTime, duration, plural } from "../format.ts";
import { Empty, Page } from "../layout.tsx";

const HEALTH = {
  ok: <Badge tone="good">Healthy</Badge>,
  failing: <Badge tone="warn">Failing</Badge>,
  down: <Badge tone="bad">Down</Badge>,
  unknown: <Badge>Not yet reached</Badge>,
};

export function Servers() {
  // Asking each server can take seconds, so what is already known is shown meanwhile.
  const known = admin.useMcpServers();
  const checked = admin.useMcpServers({ query: { discover: "true" } });
  const remove = admin.useDeleteMcpServer();
  const [editing, setEditing] = useState<Partial<ListedMcpServer>>();
  const list = checked.data && !checked.loading ? checked : known;

  return (
    <Page
      title="MCP servers"
      about="Outside services whose tools the assistant may call."
      actions={
        <>
          <button type="button" className="button" disabled={checked.loading} onClick={admin.refresh}>
            <RefreshCw />
            {checked.loading ? "Checking…" : "Check now"}
          </button>
          <button type="button" className="button primary" onClick={() => setEditing({})}>
            <Plus />
            Add server
          </button>
        </>
      }
    >
      <Problem error={remove.error} />
      <Loaded from={list}>
        {({ servers }) =>
          servers.length === 0 ? (
            <Empty>No servers yet. The library’s own tools need none.</Empty>
          ) : (
            servers.map((server) => {
              const { id, name, url, enabled, locked, health, tools } = server;
              return (
                <section key={id} className="card stack tight">
                  <div className="row">
                    <h2>
                      <bdi>{name || id}</bdi>
                    </h2>
                    {enabled ? HEALTH[health.status] : <Badge>Off</Badge>}
                    <div className="row end grow">
                      {locked ? (
                        <Badge>Set in code</Badge>
                      ) : (
                        <>
                          <button
                            type="button"
                            className="button compact"
                            aria-label={`Edit ${id}`}
                            onClick={() => setEditing(server)}
                          >
                            Edit
                          </button>
                          <Confirm
                            action="Remove"
                            label={`Remove ${id}`}
                            question={`Remove ${id}?`}
                            consequence="The assistant loses its tools from the next message."
                            onConfirm={() => remove.mutate({ path: { serverId: id } })}
                          />
                        </>
                      )}
                    </div>
                  </div>
                  <p className="small muted">
                    {[
                      url,
                      health.latency_ms !== null && duration(health.latency_ms),
                      health.checked_at && `checked ${dateTime(health.checked_at)}`,
                    ]
                      .filter(Boolean)
                      .join(" · ")}
                  </p>
                  {health.status !== "ok" && health.last_error && <Notice tone="warn">{health.last_error}</Notice>}
                  {tools.length > 0 && (
                    <details>
                      <summary>{plural(tools.length, "tool")}</summary>
                      <dl className="tools">
                        {tools.map(({ name, description, allowed }) => (
                          <div key={name}>
                            <dt>
                              <code>{name}</code> {!allowed && <Badge>Not allowed</Badge>}
                            </dt>
                            <dd className="small muted">{description}</dd>
                          </div>
                        ))}
                      </dl>
                    </details>
                  )}
                </section>
              );
            })
          )
        }
      </Loaded>
      {editing && (
        <ServerForm
          server={editing}
          taken={known.data?.servers.map(({ id }) => id) ?? []}
          onClose={() => setEditing(undefined)}
        />
      )}
    </Page>
  );
}

function ServerForm({
  server,
  taken,
  onClose,
}: {
  server: Partial<ListedMcpServer>;
  taken: string[];
  onClose(): void;
}) {
  const save = admin.useSaveMcpServer();

  async function onSave(field: (name: string) => string) {
    const body = {
      id: field("id"),
      url: field("url"),
      name: field("name") || undefined,
      enabled: field("enabled") === "true",
      priority: field("priority") ? Number(field("priority")) : undefined,
      allowedTools: field("allowedTools")
        .split(/[\s,]+/)
        .filter(Boolean),
      authToken: field("authToken") || undefined,
      transport: server.transport,
    };
    if (await save.mutate({ body })) onClose();
  }

  return (
    <Sheet title={server.id ? `Edit ${server.id}` : "Add a server"} onClose={onClose}>
      <Form onSave={onSave}>
        <Input
          label="Id"
          name="id"
          required
          pattern="[\w\-]{1,64}"
          hint="Letters, digits, _ or -"
          readOnly={Boolean(server.id)}
          defaultValue={server.id}
          onChange={({ target }) =>
            target.setCustomValidity(taken.includes(target.value) ? "That id is already in use." : "")
          }
        />
        <Input label="Address" name="url" type="url" required placeholder="https://" defaultValue={server.url} />
        <Input label="Name" name="name" maxLength={128} defaultValue={server.name} />
        <Input
          label="Bearer token"
          name="authToken"
          type="password"
          autoComplete="new-password"
          hint={server.authToken ? "Leave it as it is to keep the stored one." : "If the server needs one."}
          defaultValue={server.authToken}
        />
        <Input
          label="Allowed tools"
          name="allowedTools"
          hint="Separated by commas. Empty allows all."
          defaultValue={server.allowedTools?.join(", ")}
        />
        <Input
          label="Priority"
          name="priority"
          type="number"
          min={0}
          max={100}
          step="any"
          hint="Lower comes first."
          defaultValue={server.priority}
        />
        <Select label="State" name="enabled" defaultValue={String(server.enabled ?? true)}>
          <option value="true">On</option>
          <option value="false">Off</option>
        </Select>
        <Problem error={save.error} />
        <button type="submit" className="button primary" disabled={save.loading}>
          Save server
        </button>
      </Form>
    </Sheet>
  );
}
